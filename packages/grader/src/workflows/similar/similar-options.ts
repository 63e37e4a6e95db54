export interface SimilarOptions {
  /** Earlier terms: output folders, or classes as they were downloaded. Their ids start with the folder's name. */
  readonly also?: readonly string[];
  readonly warn?: (message: string) => void;
}
