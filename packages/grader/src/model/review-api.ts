// What the server of mm review and its page send each other. It is not public: the two are always of one version.
import type { SubmissionResult } from './results.ts';
import type { Sources } from './sources.ts';

export interface ReviewedClass {
  title: string;
  /** The items that are marked by hand. `column` is the heading in marks.csv. */
  items: { name: string; column: string; points: number; description?: string; extra?: boolean }[];
  students: ListedStudent[];
  /** The line comments so far, the commonest first. */
  usedComments: string[];
  /** Whether a spreadsheet has marks.csv open, and so may save over what is typed here. */
  isOpenElsewhere: boolean;
}

export interface ListedStudent {
  id: string;
  name?: string;
  /** Stands for the student while names are hidden. It does not follow their order. */
  number: number;
  isMarked: boolean;
}

export interface ReviewedWork {
  result: SubmissionResult;
  /** Changes with a resubmission. */
  work?: string;
  /** What marks.csv has for this student, by column. */
  typed: Record<string, string>;
  isLate: boolean;
  files: ReviewedFile[];
}

export interface ReviewedFile {
  path: string;
  text: string;
  /** Lines count from 1. */
  starterLines: number[];
  flags: { line: number; kind: 'compiler' | 'seen' | 'suspected'; text: string }[];
}

/** A change is refused unless what it replaces is still `was`, and the student's `work` is the same. Empty text removes. */
export type Change = { id: string; work?: string; was: string; text: string } & (
  | { column: string }
  | { file: string; line: number; outdated?: boolean }
);

export interface SimilarPair {
  /** A team goes by its first member. */
  ids: [string, string];
  /** From 0 to 1. */
  similarity: number;
  /** The share of the smaller submission that is in the larger, from 0 to 1. */
  containment: number;
  /** The id of the smaller, when most of it is in the larger although the two are not much alike. */
  contained?: string;
  /** Everyone on each side, when one of them is a team. */
  members?: [string[], string[]];
}

export interface ComparedPair {
  sources: [Sources, Sources];
  matches: [Passage, Passage][];
}

/** From its first line to its last. */
export interface Passage {
  file: string;
  from: number;
  to: number;
}
