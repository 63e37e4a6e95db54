import type { Expected } from '../../assignment/assignment.ts';
import { hashBytes } from '../../model/hash.ts';
import type { Difference } from '../../model/results.ts';
import type { Failure, Mismatch, Passed, RunSummary } from '../../model/test-fact.ts';
import { tail } from '../../model/text/excerpt.ts';
import { compare } from '../compare/compare.ts';
import type { Run } from '../launchers/launcher.ts';
import { reportedIn } from '../measure.ts';
import type { Judge } from './judge.ts';
import { failureOfCase } from './unit-case.ts';

/** Compares the streams, the written files and the exit status with the test's, exactly or by its rules. For a unit-test case, reads the report. */
export const outputJudge: Judge = async (run, tests) =>
  tests.map(({ expected, writes }) => judgeOutput(run, expected, writes));

/** `mustWrite` are files that only need to exist. It throws if a pattern takes too long to match. */
export function judgeOutput(
  run: Run,
  expected: Expected,
  mustWrite: readonly string[] = [],
): Passed | Failure {
  if (run.stage === 'setup') return { kind: 'setup-failed', run: summarize(run) };
  if (run.ending.kind !== 'exit') {
    // A killed program has failed already, and a flood of output could use up a pattern's time.
    const difference = expected.rules ? undefined : firstDifference(run, expected);
    const mismatches = difference ? [{ kind: 'output', difference } as const] : [];
    return { kind: 'killed', run: summarize(run), mismatches, timeLimit: 'own' };
  }
  const outcome = expected.unitCase && failureOfCase(expected.unitCase, run.files);
  if (outcome) return { kind: 'case-failed', run: summarize(run), outcome };
  const mismatches: Mismatch[] = [];
  const difference = firstDifference(run, expected);
  if (difference) mismatches.push({ kind: 'output', difference });
  const path = [...(expected.files?.keys() ?? []), ...mustWrite].find((each) => !run.files.has(each));
  if (path) mismatches.push({ kind: 'missing-file', path });
  if (expected.exit !== undefined && expected.exit !== run.ending.status)
    mismatches.push({ kind: 'exit-status', actual: run.ending.status, expected: expected.exit });
  return mismatches.length === 0
    ? { kind: 'passed', reported: reportedIn(run) }
    : { kind: 'mismatched', run: summarize(run), mismatches };
}

/** For a caller that tries many runs, and has no use for a description of each failure. */
export function isPassing(run: Run, expected: Expected, mustWrite?: readonly string[]): boolean {
  if (run.ending.kind !== 'exit' || (!expected.rules && expected.stdout?.equals(run.stdout) === false))
    return false;
  return judgeOutput(run, expected, mustWrite).kind === 'passed';
}

export const lastLinesOf = (bytes: Buffer): string => tail(bytes, 12, 1000);

export const summarize = ({ ending, stdout, stderr, mayLackProgram }: Run): RunSummary => ({
  ending,
  stdout: lastLinesOf(stdout),
  stderr: lastLinesOf(stderr),
  stdoutHash: hashBytes(stdout),
  mayLackProgram,
});

function firstDifference(run: Run, { files, rules, ...streams }: Expected): Difference | undefined {
  for (const stream of ['stdout', 'stderr'] as const) {
    const found = streams[stream] && compare({ stream }, streams[stream], run[stream], rules);
    if (found) return found;
  }
  for (const [file, wanted] of files ?? []) {
    const written = run.files.get(file);
    const found = written && compare({ stream: 'file', file }, wanted, written, rules);
    if (found) return found;
  }
  return undefined;
}
