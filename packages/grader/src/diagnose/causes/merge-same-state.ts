import { memoize } from '../../model/memoize.ts';
import type { Reference } from '../../model/reference.ts';
import type { Oracle } from '../runs/oracle.ts';
import type { Run } from '../runs/run.ts';
import { type Runs, withScript } from '../runs/runs.ts';
import { linesOf } from '../runs/shrink.ts';
import { canBeCut } from '../runs/small-script.ts';
import { absorb, type Found } from './found.ts';

const MAX_LINES = 12;

/**
 * A small script often spoils the program's state, and then shows that with its last line. Where two such scripts
 * still fail with their last lines swapped, and either part alone passes, they are one bug seen through two calls.
 * Merging them also keeps those calls from being suspected.
 */
export async function mergeSameState(
  runs: Runs,
  all: Found[],
  oracle: Oracle,
  reference?: Reference,
): Promise<void> {
  const candidates = all.filter(
    ({ mistake, shown }) => !mistake && !shown.stop && canBeCut(shown) && partsOf(shown).length <= MAX_LINES,
  );
  const mended = (lines: readonly string[], dropped: readonly number[] = []) =>
    reference?.without?.(lines.join(''), new Set(dropped)) ??
    lines.filter((_, index) => !dropped.includes(index)).join('');

  async function runLike({ test, way }: Run, script: string): Promise<Run | undefined> {
    const expected = await oracle(script, test);
    return expected && runs.run(withScript(test, script, expected), way);
  }

  const needsBothParts = memoize(async (run: Run) => {
    const lines = partsOf(run);
    const [start, last] = [[...lines.keys()].slice(0, -1), [lines.length - 1]];
    for (const dropped of [start, last])
      if (!(await runLike(run, mended(lines, dropped)))?.passes) return false;
    return true;
  });

  async function failureWith(start: Run, end: Run): Promise<Run | undefined> {
    const run = await runLike(start, mended([...partsOf(start).slice(0, -1), ...partsOf(end).slice(-1)]));
    return run && !run.passes && !run.stop ? run : undefined;
  }

  for (const [index, cause] of candidates.entries()) {
    for (const earlier of candidates.slice(0, index).filter((each) => all.includes(each))) {
      const [one, other] = [earlier.shown, cause.shown];
      const forth = one.symptoms[0] !== other.symptoms[0] && (await failureWith(one, other));
      const back = forth && (await failureWith(other, one));
      if (!forth || !back || !(await needsBothParts(one)) || !(await needsBothParts(other))) continue;
      all.splice(all.indexOf(cause), 1);
      absorb(earlier, { ...cause, failing: [...cause.failing, forth, back] });
      break;
    }
  }
}

const partsOf = ({ test }: Run) => linesOf(test.script.toString('latin1'));
