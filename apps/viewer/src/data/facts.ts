import type { Explanation, Status, SubmissionResult, Verdict } from '@mm/grader';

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

export const passedBy = ({ tests }: SubmissionResult): number =>
  tests.filter(({ verdict }) => verdict === 'pass').length;

/** The points that are still to be marked and would change the score. */
export const pendingOf = ({ items, overridden, score }: SubmissionResult): number =>
  overridden || score === null
    ? 0
    : items.reduce((total, { points, maxPoints }) => total + (points === null ? maxPoints : 0), 0);

export interface ListedCause {
  explanation: Explanation;
  /** The names of the tests that it accounts for, the points that they lose, and the extra credit that they miss. */
  tests: string[];
  cost: number;
  extra: number;
}

/** Each distinct explanation, the one that costs most first. Missing features come after bugs. */
export function causesOf({ tests }: SubmissionResult): ListedCause[] {
  const causes = new Map<string, ListedCause>();
  for (const { name, maxPoints, extra, explanation: own, moreExplanations = [] } of tests) {
    for (const explanation of own ? [own, ...moreExplanations] : []) {
      const key = `${explanation.mistake} ${explanation.fault?.text} ${explanation.script}`;
      const cause = causes.get(key) ?? { explanation, tests: [], cost: 0, extra: 0 };
      causes.set(key, cause);
      if (explanation !== own) continue;
      cause.tests.push(name);
      cause[extra ? 'extra' : 'cost'] += maxPoints;
    }
  }
  const isMissing = ({ explanation }: ListedCause) => Number(explanation.isMissingFeature ?? 0);
  return [...causes.values()].sort((a, b) => isMissing(a) - isMissing(b) || b.cost - a.cost);
}

export const mistakesOf = (submission: SubmissionResult): string[] => [
  ...new Set(causesOf(submission).flatMap(({ explanation }) => explanation.mistake ?? [])),
];

/** The kinds of crash, hang and memory error among its causes. */
export const faultsOf = (submission: SubmissionResult): string[] => [
  ...new Set(causesOf(submission).flatMap(({ explanation }) => explanation.fault?.kind ?? [])),
];
