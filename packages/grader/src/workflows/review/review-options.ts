import type { Pages } from '../../output/write-reports.ts';
import type { SimilarOptions } from '../similar/similar-options.ts';

export interface ReviewOptions extends SimilarOptions {
  /** The marking page's HTML. */
  readonly page: string;
  /** As for `gradeClass`. */
  readonly pages?: Pages;
  /** By default, any that is free. */
  readonly port?: number;
  /** Gives each of these their own address and their own share of the class. */
  readonly markers?: readonly string[];
  /** The HTTPS address at which a proxy on this machine offers `port`. The server still listens on loopback alone. */
  readonly publicUrl?: string;
}

export interface ReviewServer {
  /** With `markers`, the first one's address. */
  url: string;
  markers: { name: string; url: string }[];
  close(): Promise<void>;
}
