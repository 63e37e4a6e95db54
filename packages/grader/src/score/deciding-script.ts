import { scriptsOf, type Test } from '../assignment/assignment.ts';
import type { Examined } from '../model/facts.ts';
import { shareOf, type TestFact } from '../model/test-fact.ts';

/**
 * A test earns what its worst script earns, and the first of equally bad ones is shown. A script that could not be
 * judged leaves that open, unless another has already earned nothing.
 */
export function decidingScript(test: Test, facts: Examined['tests']): { script: Test; fact?: TestFact } {
  return scriptsOf([test])
    .map((script) => ({ script, fact: facts[script.name] }))
    .reduce((worst, next) => (rankOf(next.fact) < rankOf(worst.fact) ? next : worst));
}

const rankOf = (fact?: TestFact): number => (fact?.kind === 'unjudged' ? Number.MIN_VALUE : shareOf(fact));

/** The tests whose points are open, each with a reason that students may read. The whole error is the test's `reason`. */
export function pendingTests(
  tests: readonly Test[],
  facts: Examined['tests'],
): { test: Test; reason: string }[] {
  return tests.flatMap((test) => {
    const { fact } = decidingScript(test, facts);
    if (fact?.kind !== 'unjudged' || test.dropped) return [];
    // An error may quote what the program printed, and so a hidden input.
    return {
      test,
      reason: test.hidden ? 'its checker or its pattern failed' : (fact.error.split('\n')[0] ?? ''),
    };
  });
}
