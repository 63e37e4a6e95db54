import { join } from 'node:path';
import { laterLabels, type Sheet } from '../marks/marks-table.ts';
import type { Marks } from '../marks/read-marks.ts';
import { readJson } from '../model/read-file.ts';
import { GRADED_CLASS, type GradedClass } from './graded-class.ts';
import { ownResults } from './own-reports.ts';

/** The hand-marked items that the folder's last run knew of. Undefined if there was none. */
export function earlierSheet(out: string): Pick<Sheet, 'items' | 'formerItems' | 'lateness'> | undefined {
  const sheet = readJson<GradedClass>(join(out, GRADED_CLASS))?.sheet;
  if (sheet) return sheet;
  // The folder has lost its .mm/, or the first release wrote it.
  const items = ownResults(out)?.submissions[0]?.items.filter(({ kind }) => kind === 'hand');
  return items && { items: items.map(({ name, maxPoints }) => ({ name, points: maxPoints })) };
}

export function formerItems(earlier: ReturnType<typeof earlierSheet>, items: Sheet['items']): string[] {
  const known = new Set([...(earlier?.formerItems ?? []), ...(earlier?.items.map(({ name }) => name) ?? [])]);
  return [...known].filter((name) => !items.some((item) => item.name === name));
}

/** Before these columns had a meaning, an instructor may have kept notes of their own under the same headings. */
export function newColumnWarnings(
  earlier: ReturnType<typeof earlierSheet>,
  sheet: Sheet,
  marks: Marks,
): string[] {
  if (!earlier || earlier.lateness) return [];
  const labels = laterLabels(sheet);
  return (['extension', 'daysLate', 'adjust'] as const)
    .filter((key) => [...marks.values()].some((typed) => typed[key] !== undefined))
    .map(
      (key) =>
        `the column "${labels[key]}" of marks.csv counts towards the scores. If it holds notes of your own, rename it`,
    );
}
