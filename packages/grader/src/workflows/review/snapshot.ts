import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { MarkedWork } from '../../marks/marked-work.ts';
import { InputError } from '../../model/errors.ts';
import type { Results } from '../../model/results.ts';
import { EDITED_FILE, markStudents } from '../../output/apply-marks.ts';
import {
  GRADED_CLASS,
  type GradedClass,
  type GradedWork,
  readGradedClass,
} from '../../output/graded-class.ts';
import { History } from '../../output/history.ts';
import type { OutputFolder } from '../../output/output-folder.ts';
import { readTyped, TYPED_FILES, type Typed } from '../../output/typed.ts';
import { groupStudents } from '../../score/group-students.ts';

/** An output folder as it was last read or changed. */
export interface Snapshot {
  /** They tell cheaply whether the files have changed since: that of the last run, and those of what is typed. */
  readonly stamps: { readonly graded: string; readonly typed: string };
  readonly graded: GradedClass;
  readonly typed: Typed;
  readonly results: Results;
  readonly markedWork: Map<string, MarkedWork>;
  readonly history: History;
}

/** Reads what has changed since `last`. If nothing has, the results are the same object. */
export async function readSnapshot(folder: OutputFolder, last?: Snapshot): Promise<Snapshot> {
  const stamps = stampsOf(folder.path);
  const sameRun = last?.stamps.graded === stamps.graded ? last : undefined;
  const graded = sameRun?.graded ?? readGradedClass(folder.path);
  if (graded.header.only)
    throw new InputError('only some tests were run, so these are not grades. Run mm grade without --only');
  const typed = await readTyped(folder, graded.sheet, sameRun?.typed);
  if (typed === sameRun?.typed) return { ...sameRun, stamps };
  const markedWork = sameRun?.markedWork ?? folder.readMarkedWork();
  const history = last?.history ?? new History(folder.path);
  const submissions = await markStudents(graded, typed, { markedWork, history, who: EDITED_FILE });
  const results = { ...graded.header, submissions, groups: groupStudents(submissions) };
  return { stamps, graded, typed, results, markedWork, history };
}

/** The snapshot after `who` has changed what is typed. Only the students in `ids` are scored again. */
export async function withTyped(
  last: Snapshot,
  typed: Typed,
  ids: readonly string[],
  who: string,
): Promise<Snapshot> {
  const changed = new Set(ids);
  const submissions = last.graded.submissions.filter(({ result }) => changed.has(result.id));
  const marked = await markStudents({ ...last.graded, submissions }, typed, { ...last, who });
  const byId = new Map(marked.map((result) => [result.id, result]));
  const all = last.results.submissions.map((result) => byId.get(result.id) ?? result);
  return { ...last, typed, results: { ...last.results, submissions: all } };
}

export function stampOf(folder: string, name: string): string {
  const file = statSync(join(folder, name), { throwIfNoEntry: false });
  return `${file?.ino} ${file?.size} ${file?.ctimeMs}`;
}

export const stampsOf = (folder: string): Snapshot['stamps'] => ({
  graded: stampOf(folder, GRADED_CLASS),
  typed: `${Object.values(TYPED_FILES).map((name) => stampOf(folder, name))}`,
});

export function workOf({ graded }: Snapshot, id: string): GradedWork {
  const found = graded.submissions.find(({ result }) => result.id === id);
  if (!found) throw new InputError(`no student has the id "${id}"`);
  return found;
}

/** The student, and those who handed in the same submission with them. */
export function teamOf(snapshot: Snapshot, id: string): string[] {
  const team = workOf(snapshot, id).result.student?.team;
  return team ? snapshot.graded.sheet.students.flatMap((each) => (each.team === team ? each.id : [])) : [id];
}
