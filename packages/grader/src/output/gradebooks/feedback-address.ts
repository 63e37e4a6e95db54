import type { SubmissionResult } from '../../model/results.ts';

/** Where in the zip a site looks for one submission's feedback. */
export interface FeedbackAddress {
  /** Whom the site will give it to, such as `user 48211`. No two submissions may share one. */
  readonly recipient: string;
  /** The path in the zip, up to the file's own name. */
  readonly prefix: string;
}

/** Gives undefined for work that the site would not know. */
export type AddressOf = (submission: SubmissionResult) => FeedbackAddress | undefined;
