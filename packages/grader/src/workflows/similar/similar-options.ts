export interface SimilarOptions {
  /** Earlier terms: output folders, or classes as they were downloaded. Their ids start with the folder's name. */
  readonly also?: readonly string[];
  /** Files, folders or archives of code that was given out, which then counts for nothing. */
  readonly given?: readonly string[];
  readonly warn?: (message: string) => void;
}
