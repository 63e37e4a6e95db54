import type { Expected } from '../assignment/assignment.ts';
import type { TestFact } from '../model/facts.ts';
import { hashBytes } from '../model/hash.ts';
import { tail } from '../model/text/excerpt.ts';
import type { Limits, Outcome } from '../sandbox/protocol.ts';
import { abnormalEnding } from './abnormal-ending.ts';
import { compare } from './compare/compare.ts';

export const endOf = (bytes: Buffer): string | undefined => tail(bytes, 12, 1000) || undefined;

/** Holds an outcome against what is expected. `mustWrite` are files that only need to be there. */
export function judge(
  outcome: Outcome,
  expected: Expected,
  limits: Limits,
  mustWrite: readonly string[] = [],
): TestFact {
  const { stdout, stderr, code, files, ofSetup } = outcome;
  const abnormal = abnormalEnding(outcome, ofSetup?.limits ?? limits);
  if (ofSetup) {
    const reason = `the test's setup ${abnormal?.reason.replace(/^killed/, 'was killed') ?? `exited with status ${code}`}`;
    return {
      verdict: 'wrong-output',
      reason,
      stdout: endOf(stdout),
      stderr: endOf(stderr),
      isSetupFailure: true,
    };
  }
  const unwritten = [...(expected.files?.keys() ?? []), ...mustWrite].find((path) => !files.has(path));
  // A runaway program has failed already, and its flood of output could use up a pattern's time.
  const { difference, reason } =
    (abnormal && expected.rules ? undefined : firstDifference(outcome, expected)) ?? {};
  const wrongExit = expected.exit !== undefined && expected.exit !== code;
  if (!abnormal && !difference && !wrongExit && !unwritten) return { verdict: 'pass' };
  const reasons = [
    reason,
    unwritten && `the program did not write ${unwritten}`,
    wrongExit && `the exit status was ${code}, and should be ${expected.exit}`,
    expected.exit === undefined && code !== 0 && `the program exited with status ${code}`,
  ];
  return {
    ...(abnormal ?? { verdict: 'wrong-output', reason: reasons.filter(Boolean).join('; ') }),
    difference,
    stdout: expected.stdout && (expected.rules?.match ?? 'exact') === 'exact' ? undefined : endOf(stdout),
    stderr: endOf(stderr),
    stdoutHash: hashBytes(stdout),
  };
}

function firstDifference(outcome: Outcome, { files, rules, ...streams }: Expected) {
  for (const stream of ['stdout', 'stderr'] as const) {
    const found = streams[stream] && compare({ stream }, streams[stream], outcome[stream], rules);
    if (found) return found;
  }
  for (const [file, wanted] of files ?? []) {
    const written = outcome.files.get(file);
    const found = written && compare({ stream: 'file', file }, wanted, written, rules);
    if (found) return found;
  }
  return undefined;
}
