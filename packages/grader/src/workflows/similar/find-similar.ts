import type { SimilarPair } from '../../model/review-api.ts';

export interface SimilarOptions {
  /** Earlier terms: output folders, or classes as they were downloaded. Their ids start with the folder's name. */
  readonly also?: readonly string[];
  readonly warn?: (message: string) => void;
}

/** The pairs of an output folder's submissions that look alike, the most alike first. It writes nothing. */
export async function findSimilar(
  folder: string,
  options: SimilarOptions = {},
): Promise<{ pairs: SimilarPair[] }> {
  const { compareClass } = await import('./compare-class.ts');
  return { pairs: (await compareClass(folder, options)).pairs };
}
