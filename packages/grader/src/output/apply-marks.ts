import { extendMarks } from '../marks/extend-marks.ts';
import { commentsOn, LINE_COMMENTS, readLineComments, type StoredComment } from '../marks/line-comments.ts';
import { trackMarkedWork } from '../marks/marked-work.ts';
import type { Sheet } from '../marks/marks-table.ts';
import { type Marks, readMarks } from '../marks/read-marks.ts';
import type { Results } from '../model/results.ts';
import { groupStudents } from '../score/group-students.ts';
import { withMarks } from '../score/with-marks.ts';
import type { GradedClass } from './graded-class.ts';
import type { OutputFolder } from './output-folder.ts';

/** All that the instructor has typed. */
export interface Typed {
  readonly marks: Marks;
  readonly comments: readonly StoredComment[];
}

/** Also gives marks.csv the rows and columns that it lacks. */
export async function readTyped(folder: OutputFolder, sheet: Sheet): Promise<Typed> {
  const csv = folder.read('marks.csv');
  const typed = {
    marks: csv ? readMarks(csv, sheet) : new Map(),
    comments: readLineComments(folder.read(LINE_COMMENTS)),
  };
  const extended = extendMarks(csv, sheet);
  if (extended) await folder.write('marks.csv', extended, true);
  return typed;
}

/** The results of a graded class with what was typed. It records which work the marks are for. */
export async function applyMarks(
  folder: OutputFolder,
  { header, submissions }: GradedClass,
  typed: Typed,
): Promise<Results> {
  const markedWork = folder.readMarkedWork();
  const marked = submissions.map(({ result, late, work }) => {
    const marks = typed.marks.get(result.id);
    const { record, notes } = trackMarkedWork(markedWork.get(result.id), work, marks);
    markedWork.set(result.id, record);
    // The scores of some tests are no grades, so nothing that was typed counts.
    if (header.only) return withMarks({ result, late });
    const noted = { ...result, notes: [...(result.notes ?? []), ...notes] };
    return {
      ...withMarks({ result: noted, late }, marks),
      lineComments: commentsOn(typed.comments, result.id, work ?? record.graded),
    };
  });
  await folder.writeMarkedWork(markedWork);
  return { ...header, submissions: marked, groups: groupStudents(marked) };
}
