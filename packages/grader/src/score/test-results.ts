import type { Assignment, Test } from '../assignment/assignment.ts';
import { expectsWholeOutput } from '../assignment/test-schema.ts';
import { describeFailure } from '../execute/judges/describe-failure.ts';
import type { Examined } from '../model/facts.ts';
import { rounded } from '../model/points.ts';
import type { TestResult } from '../model/results.ts';
import {
  differenceIn,
  type Failure,
  isFailure,
  shareOf,
  type TestFact,
  verdictOf,
} from '../model/test-fact.ts';
import { excerpt } from '../model/text/excerpt.ts';
import { printable } from '../model/text/visible.ts';
import { decidingScript } from './deciding-script.ts';
import { numbersOf } from './measures.ts';

/** Further failures keep their reason alone, which bounds a report whatever the number of tests. */
const DETAILED_FAILURES = 20;

/** A result for every test. `examined` is absent when none was run. */
export function testResults(
  { config, tests }: Assignment,
  examined?: Examined,
  reproduce?: (test: string) => string,
): TestResult[] {
  let failures = 0;
  return tests.map((test) => {
    const { script, fact } = decidingScript(test, examined?.tests ?? {});
    const result = pointsOf(test, fact);
    if (test.dropped) return { ...result, points: test.points, dropped: test.dropped };
    if (examined && config.measures && fact?.kind === 'passed')
      return { ...result, ...numbersOf(config.measures, examined, test), baselines: test.baselines?.() };
    if (fact?.kind === 'unjudged') return { ...result, pending: true, reason: printable(fact.error) };
    if (!isFailure(fact)) return result;
    return {
      ...result,
      description: test.description,
      reason: describeFailure(fact, script.expected),
      message: messageOf(fact) || undefined,
      outputHash: hasWrongStdout(script, fact) ? fact.run.stdoutHash : undefined,
      scriptName: script === test ? undefined : script.name,
      ...(failures++ < DETAILED_FAILURES && detailsOf(script, fact)),
      reproduce: test.hidden ? undefined : reproduce?.(test.name),
    };
  });
}

function messageOf(failure: Failure): string | undefined {
  if (failure.kind === 'rejected') return failure.message;
  return failure.kind === 'case-failed' && failure.outcome.status === 'failed'
    ? failure.outcome.message
    : undefined;
}

function pointsOf({ name, points, extra, hidden }: Test, fact?: TestFact): TestResult {
  return {
    name,
    verdict: verdictOf(fact),
    points: fact?.kind === 'passed' ? points : rounded(points * shareOf(fact)),
    maxPoints: points,
    extra: extra || undefined,
    hidden: hidden || undefined,
  };
}

/** When the fault may lie in a written file, stderr or the exit status, equal stdout does not mean an equal mistake. */
function hasWrongStdout({ writes = [] }: Test, failure: Failure): boolean {
  if (failure.kind === 'rejected') return writes.length === 0;
  return failure.kind === 'mismatched' && differenceIn(failure)?.stream === 'stdout';
}

function detailsOf({ script, run, expected }: Test, failure: Failure) {
  // A difference already shows output that is compared as a whole.
  const isShownAsDifference =
    failure.kind !== 'setup-failed' && expected.stdout && expectsWholeOutput(expected.rules);
  return {
    script: excerpt(script, 40, 2000),
    command: run,
    difference: differenceIn(failure),
    stdout: (!isShownAsDifference && failure.run.stdout) || undefined,
    stderr: failure.run.stderr || undefined,
  };
}
