import type { Group, SubmissionResult } from '@mm/grader';
import { mistakesOf, pendingOf } from '../data/facts.ts';

export interface Filter {
  readonly label: string;
  keeps(submission: SubmissionResult): boolean;
}

export const EVERYONE: Filter = { label: 'Everyone', keeps: () => true };
export const GRADER_ERRORS: Filter = {
  label: 'Grader errors',
  keeps: ({ status }) => status === 'grader-error',
};
export const PENDING: Filter = { label: 'Marks pending', keeps: (submission) => pendingOf(submission) > 0 };
export const NEEDS_A_LOOK: Filter = { label: 'Needs a look', keeps: ({ notes = [] }) => notes.length > 0 };

export const USUAL_FILTERS: readonly Filter[] = [
  EVERYONE,
  GRADER_ERRORS,
  NEEDS_A_LOOK,
  PENDING,
  {
    label: 'Not built or unreadable',
    keeps: ({ status }) => status === 'build-failed' || status === 'unreadable',
  },
  { label: 'With deductions', keeps: ({ adjustments }) => adjustments.length > 0 },
];

export const failing = (test: string): Filter => ({
  label: `Failed ${test}`,
  keeps: ({ tests }) =>
    tests.some(({ name, verdict }) => name === test && verdict !== 'pass' && verdict !== 'not-run'),
});

export function inGroup(label: string, { students }: Group): Filter {
  const ids = new Set(students);
  return { label, keeps: ({ id }) => ids.has(id) };
}

const folded = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Every word must be in the name, an id or a mistake, whatever its case and accents. */
export function matches(submission: SubmissionResult, search: string): boolean {
  const { id, student } = submission;
  const text = folded([id, student?.name, student?.siteId, ...mistakesOf(submission)].join(' '));
  return folded(search)
    .split(/\s+/)
    .every((word) => text.includes(word));
}
