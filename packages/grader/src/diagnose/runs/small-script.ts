import { outputDependsOnlyOnInput } from '../../assignment/assignment.ts';
import type { Reference } from '../../model/reference.ts';
import type { Oracle } from './oracle.ts';
import type { Run } from './run.ts';
import { BUDGET, type Runs, withScript } from './runs.ts';
import { linesOf, shrink, simpler } from './shrink.ts';

/** The share of the budget for one script. */
const SHARE = BUDGET / 6;
/** Of that, what may go on smaller numbers and shorter text that do not fail. The very smallest would take it all. */
const SHARE_IN_VAIN = SHARE / 3;
const REFERENCE_BYTES_A_RUN = 10_000;
/** A script that stays longer than this teaches no more than the test did. */
const MAX_SCRIPT = { lines: 200, bytes: 20_000 };

export const canBeCut = ({ test }: Run): boolean => test.explain && outputDependsOnlyOnInput(test);

export const isSmall = (script: string): boolean =>
  script.length <= MAX_SCRIPT.bytes && linesOf(script).length <= MAX_SCRIPT.lines;

/** Cuts a failing run's script down, for as long as `keeps` holds. Gives every run of which it held, the smallest last. */
export async function cutDown(
  runs: Runs,
  first: Run,
  keeps: (run: Run) => boolean,
  oracle: Oracle,
  reference?: Reference,
): Promise<Run[]> {
  const { test, way } = first;
  const [kept, end] = [[first], Math.min(runs.spent + SHARE, BUDGET)];
  const fails = async (script: string) => {
    if (runs.spent >= end) return undefined;
    const expected = await oracle(script, test);
    // Asking the solution is a run too, and so is asking the reference about a long script.
    runs.spent += reference ? script.length / REFERENCE_BYTES_A_RUN : 1;
    const run = expected && (await runs.run(withScript(test, script, expected), way));
    return run !== undefined && keeps(run) && kept.push(run) > 0;
  };
  let inVain = 0;
  // A candidate that fails is adopted, and this then starts afresh.
  function* simplify(script: string) {
    for (const candidate of reference?.simplify?.(script) ?? simpler(script)) {
      if (inVain >= SHARE_IN_VAIN) return;
      const before = runs.spent;
      yield candidate;
      inVain += runs.spent - before;
    }
  }
  await shrink(test.script.toString('latin1'), fails, {
    without: reference?.without?.bind(reference),
    simplify,
  });
  return kept;
}

/** The line of the script, from 1, without which the program does not crash or hang there. 0 if it needs none. */
export async function lineOfStop(runs: Runs, { test, stop, way }: Run): Promise<number> {
  const lines = linesOf(test.script.toString('latin1'));
  let [without, within] = [-1, lines.length];
  // In a script that has been cut down, it is nearly always the last.
  for (let count = within - 1; count > without; count = (without + within) >> 1) {
    const run = await runs.run(withScript(test, lines.slice(0, count).join(''), { exit: -1 }), {
      ...way,
      patience: 1,
    });
    if (run.stop?.signature === stop?.signature) within = count;
    else without = count;
  }
  return within;
}
