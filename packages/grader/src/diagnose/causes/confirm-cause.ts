import { describeFailure } from '../../execute/judges/describe-failure.ts';
import { judgeOutput } from '../../execute/judges/output-judge.ts';
import { isCOrCPlusPlus } from '../../execute/rebuild.ts';
import { runUnbuffered } from '../../execute/run-unbuffered.ts';
import { differenceIn, verdictOf } from '../../model/test-fact.ts';
import { failsAlike, mayMissCrash, type Run, wrongWordsIn } from '../runs/run.ts';
import type { Runs } from '../runs/runs.ts';
import type { Found } from './found.ts';

/**
 * The smallest script of a cause on which the program as it was graded fails too. Scripts are cut down under another
 * layout of memory, so the smallest of all may fail only there.
 */
export async function confirmCause(runs: Runs, { shown, failing, tests: [test] }: Found) {
  const smallestFirst = failing.slice(0, failing.indexOf(shown) + 1).reverse();
  let otherwise: Awaited<ReturnType<typeof confirm>>;
  for (const run of new Set([...smallestFirst, test ?? shown])) {
    const confirmed = await confirm(runs, run);
    if (confirmed && (confirmed.run.stop || !shown.stop)) return confirmed;
    otherwise ??= confirmed;
  }
  return otherwise;
}

/** What the program as it was graded does on a run's script, if it fails there too. */
async function confirm(runs: Runs, run: Run) {
  const [{ program }, { test, ignoredStop }] = [runs, run];
  const stop = run.stop ?? ignoredStop;
  const outcome = await (stop?.isHang
    ? program.run(test, { limits: runs.shortLimits(test), terminal: true })
    : runUnbuffered(program, test));
  const fact = judgeOutput(outcome, test.expected);
  if (fact.kind === 'passed') return undefined;
  const seen = {
    outcome,
    verdict: verdictOf(fact),
    reason: describeFailure(fact, test.expected),
    difference: differenceIn(fact),
  };
  if (ignoredStop) {
    const isAlike = wrongWordsIn(seen.difference) === wrongWordsIn(run.difference);
    return isAlike ? { run, isAlike, ...seen, verdict: 'wrong-output' } : undefined;
  }
  if (stop?.isHang && outcome.ending.kind === 'exit') return undefined;
  // Damaged memory may go wrong in another way under the graded layout. That way is the one to locate.
  const isAlike = stop?.isHang || failsAlike(run, fact);
  // A test that stops in two ways may have fitted no tracer, where its small script does.
  const isUnwatched = !run.way.tracer && isCOrCPlusPlus(program.plan);
  const isSettled = isAlike && !isUnwatched && !mayMissCrash(run, fact);
  return { run: isSettled ? run : await runs.again(test, fact), isAlike, ...seen };
}
