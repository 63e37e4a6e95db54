import type { Test } from '../../assignment/assignment.ts';
import type { TestFact } from '../../model/test-fact.ts';
import type { Run } from '../launchers/launcher.ts';

/**
 * Decides the tests that one run covers, and returns a fact for each, in their order. A script's run covers one test.
 * A judge that cannot decide throws, which leaves only these tests pending.
 */
export type Judge = (run: Run, tests: readonly Test[]) => Promise<TestFact[]>;

/** For a run that covers one test. */
export async function judgeOne(judge: Judge, run: Run, test: Test): Promise<TestFact> {
  const [fact] = await judge(run, [test]);
  return fact as TestFact;
}
