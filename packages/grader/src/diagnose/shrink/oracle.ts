/// <reference path="../../sandbox/runner/text.d.ts" />
import type { Test } from '../../assignment/assignment.ts';
import { isPassing } from '../../execute/judges/output-judge.ts';
import type { Program } from '../../execute/program.ts';
import { isCOrCPlusPlus } from '../../execute/rebuild.ts';
import { exitedWith } from '../../model/ending.ts';
import { memoize } from '../../model/memoize.ts';
import type { Reference } from '../../model/reference.ts';
import { COSTS } from '../observe/budget.ts';
import { bytesOf, linesOf } from '../observe/text.ts';
import library from './count-reads.c';

/** Knows which inputs are valid, and what a right program does on them. */
export interface Oracle extends Pick<Reference, 'without' | 'simplify'> {
  /** For a script that is run as `test` is. Undefined if the script is not valid input. */
  expectedFor(script: string, test: Test): Promise<Test['expected'] | undefined>;
  /** What that costs the budget. */
  costOf(script: string): number;
}

export const referenceOracle = (reference: Reference): Oracle => ({
  expectedFor: async (script) =>
    reference.isFair(script) ? { stdout: bytesOf(reference.run(script)) } : undefined,
  costOf: (script) => script.length * COSTS.referenceByte,
  without: reference.without?.bind(reference),
  simplify: reference.simplify?.bind(reference),
});

const COUNTING_READS = { library, isPreloaded: true };
/** count-reads.c writes the number of failed reads here, and then the number of bytes that were never read. */
const REPORT = '.mm-reads';

/**
 * Nothing states the format of the input, so a script counts as valid when the solution takes it as it takes the test:
 * it exits alike, complains no more, fails no more reads and leaves no more unread. Other languages raise an exception
 * where C's scanf fails in silence. Lines are only dropped, since no run shows whether a changed value is allowed.
 */
export function solutionOracle(solution: Program): Oracle {
  const run = async (test: Test) => {
    const program = isCOrCPlusPlus(solution.plan) ? await solution.rebuilt(COUNTING_READS) : solution;
    const outcome = await program?.run(test, { collect: 'reports' });
    const counts = String(outcome?.files.get(REPORT) ?? '')
      .split(' ')
      .map(Number);
    return outcome && { ...outcome, counts };
  };
  const onTest = memoize(run);
  return {
    async expectedFor(script, test) {
      const { expected } = test;
      const usual = await onTest(test);
      if (!usual || script.trim() === '' || !isPassing(usual, expected)) return undefined;
      const { ending, stdout, stderr, counts } = (await run({ ...test, script: bytesOf(script) })) ?? usual;
      if (ending.kind !== 'exit' || !exitedWith(usual.ending, ending.status)) return undefined;
      if (stderr.length > 0 && usual.stderr.length === 0) return undefined;
      if (counts.some((count, index) => count > (usual.counts[index] ?? 0))) return undefined;
      return {
        stdout: expected.stdout && stdout,
        stderr: expected.stderr && stderr,
        exit: expected.exit === undefined ? undefined : ending.status,
      };
    },
    costOf: () => 1,
    without: withoutLines,
    simplify: () => [],
  };
}

/** Many inputs start with the number of lines that follow. That line is kept, and kept true. */
export function withoutLines(script: string, dropped: ReadonlySet<number>): string {
  const lines = linesOf(script);
  const hasCount = lines[0]?.trim() === `${lines.length - 1}`;
  const kept = lines.filter((_, index) => !dropped.has(index) || (hasCount && index === 0));
  if (!hasCount) return kept.join('');
  return kept.length > 1 ? kept.join('').replace(/\d+/, `${kept.length - 1}`) : script;
}
