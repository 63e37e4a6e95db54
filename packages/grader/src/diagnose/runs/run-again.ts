import { scriptsOf, type Test } from '../../assignment/assignment.ts';
import { type Failure, type TestFact, verdictOf } from '../../model/test-fact.ts';
import type { Run } from './run.ts';
import { BUDGET, type Runs } from './runs.ts';

export type TestFacts = Readonly<Record<string, TestFact>>;

/** Tests that timed out are no longer run again after this many have used up their time once more. */
const MAX_TIMEOUTS = 3;

/** A checker's verdict, or a failed setup, is its own explanation. */
export const isOwnFailure = (fact?: TestFact): fact is Extract<Failure, { kind: 'mismatched' | 'killed' }> =>
  fact?.kind === 'mismatched' || fact?.kind === 'killed';

/** Grading leaves a test at its first failing script, though a later one may show another bug. Gives that first one for each later one. */
export function skippedScripts(tests: readonly Test[], facts: TestFacts): Map<string, string> {
  return new Map(
    tests.flatMap((test) => {
      const names = scriptsOf([test]).map(({ name }) => name);
      const failed = names.find((name) => isOwnFailure(facts[name]));
      return failed && test.explain
        ? names.filter((name) => !facts[name]).map((name) => [name, failed] as const)
        : [];
    }),
  );
}

/** The failed tests, then for comparison those that passed, then the skipped scripts, as far as each share of the budget goes. */
export async function runAgain(
  runs: Runs,
  tests: readonly Test[],
  facts: TestFacts,
  skipped: ReadonlyMap<string, string>,
): Promise<Run[]> {
  const again: Run[] = [];
  for (const test of tests) {
    const fact = facts[test.name];
    const isTooSlow = verdictOf(fact) === 'timeout' && runs.timeouts >= MAX_TIMEOUTS;
    if (isOwnFailure(fact) && !isTooSlow && runs.spent < BUDGET / 3) again.push(await runs.again(test, fact));
  }
  const [way, end] = [await runs.usualWay(), runs.spent + BUDGET / 8];
  for (const test of tests.filter(({ name }) => facts[name]?.kind === 'passed')) {
    if (way.tracer && runs.spent < end) await runs.run(test, way);
    const stdout = test.expected.stdout?.toString('latin1') ?? '';
    again.push({ test, passes: true, stdout, stderr: Buffer.alloc(0), symptoms: [], way });
  }
  const last = runs.spent + BUDGET / 10;
  for (const test of tests.filter(({ name }) => skipped.has(name)))
    if (runs.spent < last && runs.timeouts < MAX_TIMEOUTS)
      again.push({ ...(await runs.run(test, way)), wasSkipped: true });
  return again;
}
