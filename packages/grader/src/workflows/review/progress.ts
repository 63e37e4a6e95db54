import type { DeductionUse } from '../../marks/deductions.ts';
import { itemLabel } from '../../marks/marks-table.ts';
import { sum } from '../../model/points.ts';
import type { ItemResult, SubmissionResult } from '../../model/results.ts';
import type { ItemMean } from '../../model/review-api.ts';
import { byStudent } from '../../output/apply-marks.ts';
import type { Snapshot } from './snapshot.ts';

/** The ids of the students who need no more marking. */
export function markedStudents({ results, typed }: Snapshot): Set<string> {
  const usesOf = byStudent(typed.deductions.applied);
  return new Set(
    results.submissions.filter((each) => isMarked(each, usesOf.get(each.id) ?? [])).map(({ id }) => id),
  );
}

/** Work that could not be graded needs an override, and work that has changed needs another look. */
function isMarked(
  { overridden, status, items, notes = [] }: SubmissionResult,
  uses: readonly DeductionUse[],
): boolean {
  if (notes.some(({ kind }) => kind === 'work-changed')) return false;
  const isPending = items.some((item) => item.kind === 'hand' && !isTyped(item) && !lastOwnUse(item, uses));
  return overridden === true || !(isPending || status === 'grader-error' || status === 'unreadable');
}

const isTyped = ({ points, deductions, overridden }: ItemResult) =>
  points !== null && (!deductions || overridden);

/** A deduction for a whole group gives the item points, but does not show that anyone has read this submission. */
const lastOwnUse = ({ name, points }: ItemResult, uses: readonly DeductionUse[]) =>
  points === null ? undefined : uses.findLast(({ item, viaGroup }) => item === name && !viaGroup);

/** A mark counts for whoever last typed it or applied one of its deductions, and a team's counts once. */
export function itemMeans({ results, typed, history }: Snapshot): ItemMean[] {
  const usesOf = byStudent(typed.deductions.applied);
  const given = new Map<string, { marker: string; item: string; marks: Map<string, number> }>();
  for (const { id, student, items } of results.submissions) {
    for (const item of items.filter(({ kind }) => kind === 'hand')) {
      const column = itemLabel(item.name);
      const marker = isTyped(item)
        ? history.of(id).findLast(({ field }) => field === column)?.who
        : lastOwnUse(item, usesOf.get(id) ?? [])?.by;
      if (marker === undefined) continue;
      const key = JSON.stringify([marker, item.name]);
      const entry = given.get(key) ?? { marker, item: item.name, marks: new Map() };
      given.set(key, entry);
      entry.marks.set(student?.team ? `team ${student.team}` : `student ${id}`, item.points ?? 0);
    }
  }
  return [...given.values()].map(({ marks, ...key }) => ({
    ...key,
    count: marks.size,
    mean: sum([...marks.values()]) / marks.size,
  }));
}
