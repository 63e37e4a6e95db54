import type { Status, SubmissionResult, Verdict } from '@mm/grader';

export const STATUSES: Record<Status, string> = {
  graded: 'Graded',
  'build-failed': 'Build failed',
  unreadable: 'Unreadable',
  'grader-error': 'Grader error',
};

export const VERDICTS: Record<Verdict, string> = {
  pass: 'Pass',
  'wrong-output': 'Wrong output',
  crash: 'Crash',
  timeout: 'Timeout',
  'output-limit': 'Output limit',
  'memory-limit': 'Memory limit',
  'not-run': 'Not run',
};

export const nameOf = ({ id, student }: SubmissionResult): string => student?.name || id;

export const countedTests = ({ tests }: SubmissionResult) => tests.filter(({ dropped }) => !dropped);

export const passedBy = (submission: SubmissionResult): number =>
  countedTests(submission).filter(({ verdict }) => verdict === 'pass').length;

/** The points that are still to be marked and would change the score. */
export const pendingOf = ({ items, overridden, score }: SubmissionResult): number =>
  overridden || score === null
    ? 0
    : items.reduce((total, { points, maxPoints }) => total + (points === null ? maxPoints : 0), 0);

export const mistakesOf = ({ causes = [] }: SubmissionResult): string[] => [
  ...new Set(causes.flatMap(({ mistake }) => mistake ?? [])),
];
