import type { Files } from './files.ts';
import type { Note, Student } from './results.ts';

/** One student's work. Its files are read only when its turn comes, so a class never sits in memory. */
export interface Submission {
  /** Unique within the class. */
  readonly id: string;
  readonly student?: Student;
  /** Set when the id only looks like a file's name. */
  readonly login?: string;
  /** See `SubmissionResult.upload`. */
  readonly upload?: string;
  readonly uploadName?: string;
  /** Throws an InputError, which makes this student `unreadable`, when the fault lies in what was handed in. */
  read(note?: AddNote): Promise<Files>;
}

/** `paths` are those of the entries that a note is about, as the submission's files are named. */
export type AddNote = (note: Note, paths?: readonly string[]) => void;

/** What the instructor typed for one student in marks.csv. */
export interface StudentMarks {
  items: ReadonlyMap<string, number>;
  override?: number;
  waiveLate?: boolean;
  /** The files to grade, by path or name. */
  files?: string[];
  comment?: string;
  /** Whole days, or a new due date. */
  extension?: number | string;
  daysLate?: number;
  adjust?: number;
}

/** The assignment's `due` and `late`. */
export interface Lateness {
  due?: { date: string; timeZone: string };
  late?: { percentPerDay: number; maxPercent: number; graceMinutes: number };
}
