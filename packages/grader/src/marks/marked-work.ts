import { hashOf } from '../model/hash.ts';
import type { Note } from '../model/results.ts';
import type { StudentMarks } from '../model/submission.ts';
import type { DeductionUse } from './deductions.ts';

/** Which work a student's marks are for. Each field is a hash. */
export interface MarkedWork {
  /** The work that was last graded, which is what the instructor has before them when they type. */
  readonly graded?: string;
  readonly marks?: string;
  /** The work that had last been graded when these marks were typed. */
  readonly marked?: string;
}

/** The record after this run, and a note if the marks are for other work. `work` is absent if it is not known. */
export function trackMarkedWork(
  before: MarkedWork = {},
  work: string | undefined,
  typed: StudentMarks = { items: new Map() },
  uses: readonly DeductionUse[] = [],
): { record: MarkedWork; notes: Note[] } {
  const graded = work ?? before.graded;
  if (typed.items.size === 0 && typed.override === undefined && uses.length === 0) {
    return { record: { graded }, notes: [] };
  }
  // A deduction for a whole group does not show that anyone has looked at this student's new work.
  const deducted = uses
    .filter(({ viaGroup }) => !viaGroup)
    .map(({ item, name, place }) => [item, name, place?.line]);
  const marks = hashOf([...typed.items].sort(), typed.override, typed.comment, ...deducted);
  const marked = (marks === before.marks ? before.marked : before.graded) ?? graded;
  const what = typed.override === undefined ? 'the hand marks were' : 'the override was';
  const text =
    `the work has changed since ${what} typed, and what was typed still counts. ` +
    'This note stays until the instructor changes a mark or the comment in that row of marks.csv';
  return {
    record: { graded, marks, marked },
    notes: marked === graded ? [] : [{ kind: 'work-changed', text }],
  };
}
