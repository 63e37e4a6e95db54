// What the server of mm review and its page send each other. It is not public: the two are always of one version.
import type { Group, SubmissionResult } from './results.ts';
import type { Sources } from './sources.ts';

export interface ReviewedClass {
  title: string;
  /** Whose address this is, and everyone who has one. Without `--markers`, there is nobody. */
  marker?: string;
  markers: string[];
  /** The items that are marked by hand. `column` is the heading in marks.csv. */
  items: { name: string; column: string; points: number; description?: string; extra?: boolean }[];
  /** These headings change if an item has the same name. */
  columns: { extension: string; daysLate: string; adjust: string };
  hasLatePolicy: boolean;
  /** In the order of their number keys, each with the number of students who have it. */
  deductions: (Deduction & { students: number })[];
  students: ListedStudent[];
  /** The line comments so far, the commonest first. */
  usedComments: string[];
  /** About what was typed and no longer counts. */
  warnings: string[];
  /** Whether a spreadsheet has marks.csv open, and so may save over what is typed here. */
  isOpenElsewhere: boolean;
}

export interface Deduction {
  item: string;
  /** Unique within the item. */
  name: string;
  points: number;
  description: string;
}

export interface ListedStudent {
  id: string;
  name?: string;
  team?: string;
  /** Stands for the student while names are hidden. It does not follow their order. */
  number: number;
  isMarked: boolean;
  /** Whose share they are in. */
  marker?: string;
}

/** Of the marks that one marker gave for one item. */
export interface ItemMean {
  marker: string;
  item: string;
  mean: number;
  count: number;
}

export interface ReviewedWork {
  result: SubmissionResult;
  /** Changes with a resubmission. */
  work?: string;
  /** What marks.csv has for this student, by column. */
  typed: Record<string, string>;
  isLate: boolean;
  /** The ids of this student and any teammates. */
  team: string[];
  /** The groups that this student shares with others. */
  groups: Group[];
  history: HistoryEntry[];
  files: ReviewedFile[];
  documents: { path: string; type: string; isKept: boolean }[];
}

export interface HistoryEntry {
  /** ISO 8601, in UTC. */
  time: string;
  who: string;
  /** The student. */
  id: string;
  /** A column of marks.csv, `ITEM: DEDUCTION`, or `comment on FILE:LINE`. */
  field: string;
  from: string;
  to: string;
}

/** Only the first files come with their text. The page asks for another's when it is opened. */
export interface ReviewedFile extends Partial<FileText> {
  path: string;
  /** `starter` is unchanged from the starter, and `library` is in a folder such as `vendor/`. */
  origin: 'own' | 'library' | 'starter';
  lineCount: number;
  flags: { line: number; kind: 'compiler' | 'seen' | 'suspected'; text: string }[];
}

export interface FileText {
  text: string;
  /** Lines count from 1. */
  starterLines: number[];
}

/** What a marker can do besides editing one text, which is a `Change`. */
export type Action =
  /** Makes a deduction, or changes the one that `was` if nobody else has. `points` are as typed. */
  | { kind: 'define'; item: string; points: string; description: string; was?: Omit<Deduction, 'item'> }
  /** Without a `name`, it says that the item has been read and there is nothing more to deduct. */
  | {
      kind: 'deduct';
      id: string;
      work?: string;
      item: string;
      name?: string;
      isApplied: boolean;
      at?: { file: string; line: number };
    }
  | { kind: 'deduct-group'; ids: string[]; item: string; name: string; isApplied: boolean }
  | { kind: 'comment-group'; ids: string[]; text: string };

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
