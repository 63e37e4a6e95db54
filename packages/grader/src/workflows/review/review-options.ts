import type { Pages } from '../../output/write-reports.ts';
import type { SimilarOptions } from '../similar/similar-options.ts';

export interface ReviewOptions extends SimilarOptions {
  /** The marking page's HTML. */
  readonly page: string;
  /** As for `gradeClass`. */
  readonly pages?: Pages;
  /** By default, any that is free. */
  readonly port?: number;
}
