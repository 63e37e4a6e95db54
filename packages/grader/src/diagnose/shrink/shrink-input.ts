import { outputDependsOnlyOnInput } from '../../assignment/assignment.ts';
import type { Observation } from '../observe/observation.ts';
import type { Observer } from '../observe/observer.ts';
import { textOf, withScript } from '../observe/text.ts';
import type { Oracle } from './oracle.ts';
import { shrink, simpler } from './shrink.ts';

/** Finding the very smallest numbers would take the whole budget, so only this many may be tried without success. */
const MAX_FAILED_SIMPLIFICATIONS = 45;

/** Shrinks a failing run's script for as long as `failsAlike` holds. Gives every run of which it held, the smallest last. */
export async function shrinkInput(
  observer: Observer,
  first: Observation,
  oracle: Oracle,
  failsAlike: (run: Observation) => Promise<boolean> | boolean,
): Promise<Observation[]> {
  const { test, mode } = first;
  const [kept, original] = [[first], textOf(test.script)];
  if (!test.explain || !outputDependsOnlyOnInput(test)) return kept;

  let failedSimplifications = 0;
  // A candidate that still fails is adopted, and this generator is then abandoned. So it resumes only after a miss.
  function* simplify(script: string) {
    for (const candidate of oracle.simplify?.(script) ?? simpler(script)) {
      if (failedSimplifications >= MAX_FAILED_SIMPLIFICATIONS) return;
      const before = runs;
      yield candidate;
      failedSimplifications += runs - before;
    }
  }
  let runs = 0;
  await observer.budget.allow('shrink', (hasLeft) => {
    const fails = async (script: string) => {
      if (!hasLeft()) return undefined;
      const expected = await oracle.expectedFor(script, test);
      observer.budget.spend(oracle.costOf(script));
      if (!expected) return false;
      runs++;
      const run = await observer.observe(withScript(test, script, expected), mode);
      return (await failsAlike(run)) && kept.push(run) > 0;
    };
    return shrink(original, fails, { without: oracle.without, simplify });
  });
  return kept;
}
