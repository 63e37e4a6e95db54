import type { SubmissionResult } from '@mm/grader';
import type { ReviewedFile } from '@mm/grader/review-api';

/** Where the marker is in a submission. */
export interface Cursor {
  file: string;
  line: number;
}

export const deductionsOnLines = ({ items }: SubmissionResult) =>
  items.flatMap(({ name: item, deductions = [] }) =>
    deductions.flatMap(({ places, ...deduction }) =>
      places.map((place) => ({ item, ...deduction, ...place })),
    ),
  );

/** The comments or deductions that are on this file as it is now. */
export const notesOn = <Note extends { file: string; outdated?: boolean }>(
  { path }: ReviewedFile,
  notes: readonly Note[] = [],
): Note[] => notes.filter(({ file, outdated }) => !outdated && file === path);

/** The lines with a warning, a fault, a comment or a deduction, in order. */
export function flaggedLines(file: ReviewedFile, result: SubmissionResult): number[] {
  const all = [
    ...file.flags,
    ...notesOn(file, result.lineComments),
    ...notesOn(file, deductionsOnLines(result)),
  ];
  return [...new Set(all.map(({ line }) => line))].sort((a, b) => a - b);
}
