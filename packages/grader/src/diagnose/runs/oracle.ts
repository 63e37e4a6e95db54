import type { Test } from '../../assignment/assignment.ts';
import type { Program } from '../../execute/program.ts';
import { exitedWith } from '../../model/ending.ts';
import { memoize } from '../../model/memoize.ts';
import type { Reference } from '../../model/reference.ts';

/** What a right program does on a script like this test's, or undefined if the script is not fair. */
export type Oracle = (script: string, test: Test) => Promise<Test['expected'] | undefined>;

export const referenceOracle =
  (reference: Reference): Oracle =>
  async (script) =>
    reference.isFair(script) ? { stdout: bytesOf(reference.run(script)) } : undefined;

/** A script counts as fair when the solution ends on it as it does on the test, and complains no more. */
export function solutionOracle(solution: Program): Oracle {
  const onTest = memoize((test: Test) => solution.run(test));
  return async (script, test) => {
    const usual = await onTest(test);
    const { ending, stdout, stderr } = await solution.run({ ...test, script: bytesOf(script) });
    if (
      ending.kind !== 'exit' ||
      !exitedWith(usual.ending, ending.status) ||
      (stderr.length > 0 && usual.stderr.length === 0)
    )
      return undefined;
    const { expected } = test;
    return {
      stdout: expected.stdout && stdout,
      stderr: expected.stderr && stderr,
      exit: expected.exit === undefined ? undefined : ending.status,
    };
  };
}

export const bytesOf = (text: string): Buffer => Buffer.from(text, 'latin1');
