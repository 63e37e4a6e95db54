import type { ReviewOptions, ReviewServer } from './review-options.ts';

export type { ReviewOptions };

/** Serves an output folder for marking, on loopback. The address holds the secret that every request needs. */
export async function serveReview(folder: string, options: ReviewOptions): Promise<ReviewServer> {
  const { startServer } = await import('./server.ts');
  return startServer(folder, options);
}
