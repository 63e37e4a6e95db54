import type { SimilarPair } from '../../model/review-api.ts';
import type { SimilarOptions } from './similar-options.ts';

export type { SimilarOptions };

/** The pairs of an output folder's submissions that look alike, the most alike first. It writes nothing. */
export async function findSimilar(
  folder: string,
  options: SimilarOptions = {},
): Promise<{ pairs: SimilarPair[] }> {
  const { compareClass } = await import('./compare-class.ts');
  return { pairs: (await compareClass(folder, options)).pairs };
}
