import { availableDeductions, deductionsByItem } from '../marks/deductions.ts';
import { historyFields } from '../marks/history-fields.ts';
import { commentsOn } from '../marks/line-comments.ts';
import { type MarkedWork, trackMarkedWork } from '../marks/marked-work.ts';
import type { Results, SubmissionResult } from '../model/results.ts';
import { groupStudents } from '../score/group-students.ts';
import { withLatenessMarks } from '../score/lateness-marks.ts';
import { withMarks } from '../score/with-marks.ts';
import type { GradedClass } from './graded-class.ts';
import { History } from './history.ts';
import type { OutputFolder } from './output-folder.ts';
import type { Typed } from './typed.ts';

/** Who the history names for a change that was not made on the marking page. */
export const EDITED_FILE = 'an edit to the files';

/** The results of a graded class with what was typed. It records which work the marks are for, and their history. */
export async function applyMarks(folder: OutputFolder, graded: GradedClass, typed: Typed): Promise<Results> {
  const markedWork = folder.readMarkedWork();
  const marked = await markStudents(graded, typed, {
    markedWork,
    history: new History(folder.path),
    who: EDITED_FILE,
  });
  await folder.writeMarkedWork(markedWork);
  return { ...graded.header, submissions: marked, groups: groupStudents(marked) };
}

interface Records {
  /** By student id. It is updated in place. */
  readonly markedWork: Map<string, MarkedWork>;
  readonly history: History;
  /** Who made any change that the history lacks. */
  readonly who: string;
}

/** The result of each of `graded.submissions`, which may be a part of the class. */
export async function markStudents(
  { header, sheet, submissions }: GradedClass,
  typed: Typed,
  { markedWork, history, who }: Records,
): Promise<SubmissionResult[]> {
  const available = availableDeductions(sheet, typed.deductions);
  const [commentsOf, usesOf] = [byStudent(typed.comments), byStudent(typed.deductions.applied)];
  const fields = new Map<string, ReadonlyMap<string, string>>();
  const marked = submissions.map((own) => {
    const { id } = own.result;
    const [marks, comments, uses] = [typed.marks.get(id), commentsOf.get(id) ?? [], usesOf.get(id) ?? []];
    const { record, notes } = trackMarkedWork(markedWork.get(id), own.work, marks, uses);
    markedWork.set(id, record);
    const deductions = deductionsByItem(uses, available, record.graded);
    fields.set(id, historyFields(sheet, marks, deductions, comments));
    // The scores of some tests are no grades, so nothing that was typed counts.
    if (header.only) return withMarks(own);
    const result = { ...own.result, notes: [...(own.result.notes ?? []), ...notes] };
    return {
      ...withMarks(withLatenessMarks({ result, late: own.late }, sheet.lateness, marks), marks, deductions),
      lineComments: commentsOn(comments, id, record.graded),
    };
  });
  await history.record(who, fields);
  return marked;
}

export function byStudent<T extends { id: string }>(all: readonly T[]): Map<string, T[]> {
  const lists = new Map<string, T[]>();
  for (const each of all) if (!lists.get(each.id)?.push(each)) lists.set(each.id, [each]);
  return lists;
}
