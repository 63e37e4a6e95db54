import { judgeOutput } from '../execute/judges/output-judge.ts';
import { isCOrCPlusPlus } from '../execute/rebuild.ts';
import { runUnbuffered } from '../execute/run-unbuffered.ts';
import { differenceIn, type Failure } from '../model/test-fact.ts';
import { failsAlike, mayMissCrash, type Observation, wrongWordsIn } from './observe/observation.ts';
import type { Observer } from './observe/observer.ts';
import { reproduce } from './observe/reproduce.ts';

/** A failure that the student will see too, when they run their own build on this script. */
export interface Confirmed {
  readonly run: Observation;
  /** What the program as it was graded does. */
  readonly graded: Failure;
  readonly stdout: Buffer;
}

/** After this many small scripts have turned out to fail only under instrumentation, the test itself is shown. */
const MAX_TRIES = 4;

/**
 * The smallest script on which the program as it was graded fails in the same way. Scripts are shrunk under another layout
 * of memory, so the smallest of all may fail only there. `runs` go from the whole test to the smallest.
 */
export async function confirm(
  observer: Observer,
  runs: readonly Observation[],
): Promise<Confirmed | undefined> {
  const { program } = observer;
  for (const run of new Set([...runs.toReversed().slice(0, MAX_TRIES), ...runs.slice(0, 1)])) {
    const { test, stop } = run;
    const outcome = await (stop?.isHang
      ? program.run(test, { limits: observer.shortLimits(test), terminal: true })
      : runUnbuffered(program, test));
    const graded = judgeOutput(outcome, test.expected, test.writes);
    if (graded.kind === 'passed' || (stop?.isHang && outcome.ending.kind === 'exit')) continue;
    const confirmed = { run, graded, stdout: outcome.stdout };
    // Wrong output may be followed by a crash, which is another cause's.
    if (
      !stop &&
      graded.kind === 'killed' &&
      wrongWordsIn(differenceIn(graded)) === wrongWordsIn(run.difference)
    )
      return confirmed;

    const isAlike = stop?.isHang || failsAlike(run, graded);
    // A test that stops in two ways may have fitted no tracer, where its small script does.
    const isUntraced = !run.mode.tracer && isCOrCPlusPlus(program.plan);
    if (isAlike && !isUntraced && !mayMissCrash(run, graded)) return confirmed;
    // Damaged memory may go wrong in another way under the graded layout. That way is the one to locate.
    const again = await reproduce(observer, test, graded);
    if (!again.passes && (again.stop || !stop || run === runs[0])) return { ...confirmed, run: again };
  }
  return undefined;
}
