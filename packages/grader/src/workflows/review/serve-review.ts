import type { Pages } from '../../output/write-reports.ts';
import type { SimilarOptions } from '../similar/find-similar.ts';

export interface ReviewOptions extends SimilarOptions {
  /** The marking page's HTML. */
  readonly page: string;
  /** As for `gradeClass`. */
  readonly pages?: Pages;
  /** By default, any that is free. */
  readonly port?: number;
}

/** Serves an output folder for marking, on loopback. The address holds the secret that every request needs. */
export async function serveReview(
  folder: string,
  options: ReviewOptions,
): Promise<{ url: string; close(): Promise<void> }> {
  const { startServer } = await import('./server.ts');
  return startServer(folder, options);
}
