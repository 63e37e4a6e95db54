import type { Test } from '../assignment/assignment.ts';
import { hashBytes } from '../hash.ts';
import type { Difference, Verdict } from '../results.ts';
import { abnormalEnding } from '../run/abnormal-ending.ts';
import type { Limits, Outcome } from '../sandbox/protocol.ts';
import { ending } from '../text/excerpt.ts';
import { differenceOf } from './difference.ts';

export interface TestFact {
  readonly verdict: Verdict;
  readonly reason?: string;
  readonly difference?: Difference;
  readonly stderr?: string;
  /** Of what a failing program printed, to hold against known mistakes. */
  readonly stdoutHash?: string;
}

const ONLY = {
  'final-newline': 'only the final newline differs',
  'line-endings': 'only the line endings differ',
  whitespace: 'only whitespace differs',
  'letter-case': 'only letter case differs',
};

export function judge(outcome: Outcome, expected: Test['expected'], limits: Limits): TestFact {
  const abnormal = abnormalEnding(outcome, limits);
  const difference =
    (expected.stdout && differenceOf('stdout', expected.stdout, outcome.stdout)) ??
    (expected.stderr && differenceOf('stderr', expected.stderr, outcome.stderr));
  const wrongExit = expected.exit !== undefined && expected.exit !== outcome.code;
  if (!abnormal && !difference && !wrongExit) return { verdict: 'pass' };
  const reasons = [
    difference && describe(difference),
    wrongExit && `the exit status was ${outcome.code}, and should be ${expected.exit}`,
    expected.exit === undefined && outcome.code !== 0 && `the program exited with status ${outcome.code}`,
  ];
  return {
    ...(abnormal ?? { verdict: 'wrong-output', reason: reasons.filter(Boolean).join('; ') }),
    difference,
    stderr: ending(outcome.stderr, 12, 1000) || undefined,
    stdoutHash: hashBytes(outcome.stdout),
  };
}

function describe({ stream, line, column, only }: Difference): string {
  const place = `${stream === 'stdout' ? 'the output' : 'stderr'} differs at line ${line}, column ${column}`;
  return only ? `${place}: ${ONLY[only]}` : place;
}
