import type { Lateness, StudentMarks } from '../model/submission.ts';
import { latePenalty } from './late-penalty.ts';
import type { Unmarked } from './with-marks.ts';

/**
 * Works the late penalty out again if `extension` or `days late` was typed. `lateness` is absent in a folder that was
 * graded before those columns existed. What cannot be applied gets a note.
 */
export function withLatenessMarks(
  unmarked: Unmarked,
  lateness: Lateness | undefined,
  { extension, daysLate }: Partial<StudentMarks> = {},
): Unmarked {
  if (extension === undefined && daysLate === undefined) return unmarked;
  const { result } = unmarked;
  const ignored = (why: string) => {
    const note = {
      kind: 'lateness-ignored',
      text: `the extension or days late in marks.csv cannot count, as ${why}`,
    };
    return { ...unmarked, result: { ...result, notes: [...(result.notes ?? []), note] } };
  };
  if (!lateness) return ignored('an earlier version of mm graded this class. Run mm grade again');
  if (!lateness.late) return daysLate ? ignored('assignment.yaml has no "late"') : unmarked;
  if (typeof extension === 'string' && !lateness.due)
    return ignored('assignment.yaml has no "due" to compare the date with');
  return { result, late: latePenalty(result.student, lateness.due, lateness.late, { extension, daysLate }) };
}
