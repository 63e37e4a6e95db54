import { scriptsOf, type Test } from '../../assignment/assignment.ts';
import { CaseBatches } from '../../execute/judges/case-batches.ts';
import { describeFailure } from '../../execute/judges/describe-failure.ts';
import { judgeOne } from '../../execute/judges/judge.ts';
import type { Run } from '../../execute/launchers/launcher.ts';
import { testLimits } from '../../execute/limits.ts';
import { RunAhead } from '../../execute/run-ahead.ts';
import { runUnbuffered } from '../../execute/run-unbuffered.ts';
import { GraderError } from '../../model/errors.ts';
import type { Examined } from '../../model/facts.ts';
import { sum } from '../../model/points.ts';
import {
  earnsNothing,
  type Failure,
  isFailure,
  shareOf,
  type TestFact,
  verdictOf,
} from '../../model/test-fact.ts';
import { type Context, requireControl } from './context.ts';

/** What the tests so far have shown. Lanes share one. */
interface Progress {
  timeouts: number;
  /** The sum of the time limits that those timeouts reached. */
  secondsLost: number;
  /** Whether some script has earned points, which shows that programs run here at all. */
  hasEarned: boolean;
}

type RunScript = (script: Test) => Promise<Run>;
type StopRule = (progress: Progress) => boolean;

/** With `stopEarly`, a run stops when both are reached. It counts limits and not the clock, so load does not move it. */
const STOP_AFTER = { timeouts: 3, secondsLost: 6 };

const noProgress = (): Progress => ({ timeouts: 0, secondsLost: 0, hasEarned: false });

/**
 * Runs the hidden tests, or the visible ones. The facts are those of running them in order, however many lanes there are.
 * A test has no fact only if the run stopped early.
 */
export async function runTests(context: Context, hidden: boolean): Promise<Examined['tests']> {
  const { program, lanes, stopEarly } = context;
  const tests = program.assignment.tests.filter((test) => test.hidden === hidden);
  const shouldStop: StopRule = ({ timeouts, secondsLost }) =>
    stopEarly && timeouts >= STOP_AFTER.timeouts && secondsLost >= STOP_AFTER.secondsLost;

  /** Only fills the cache. A test that throws or has the wrong limit here runs again in the last pass. */
  async function runAhead(queue: Test[], until: StopRule): Promise<Progress> {
    const progress = noProgress();
    await Promise.allSettled(
      Array.from({ length: lanes }, (_, lane) => runLane(context, queue, lane, progress, until)),
    );
    return progress;
  }
  if (lanes > 1) {
    // Largest first keeps the lanes evenly busy. After a timeout, the order may decide limits and where the run stops.
    const bytesOf = (test: Test) => sum(scriptsOf([test]).map(({ script }) => script.length));
    const largestFirst = tests.toSorted((a, b) => bytesOf(b) - bytesOf(a));
    const { timeouts } = await runAhead(largestFirst, (progress) => progress.timeouts > 0);
    if (timeouts > 0) await runAhead([...tests], shouldStop);
  }
  return runLane(context, tests, 0, noProgress(), shouldStop);
}

/** Takes tests from the queue, and runs each one's scripts up to the first that earns nothing. */
async function runLane(context: Context, queue: Test[], lane: number, progress: Progress, until: StopRule) {
  const { afterTimeouts } = context.program.assignment.config;
  const facts: Record<string, TestFact> = {};
  const batches = new CaseBatches(context.program);
  const isUncached = (test: Test) => !(context.keys.test(test) in context.cache.stored);
  const ahead = new RunAhead(context.program, lane);
  let scripts: Test[] = [];
  // Other lanes take from the same queue, so with several, only the current test's scripts are sure to be this one's.
  const upcoming = (script: Test, count: number) =>
    [
      ...scripts.slice(scripts.indexOf(script) + 1),
      ...(context.lanes > 1 ? [] : scriptsOf(queue.slice(0, count))),
    ]
      .slice(0, count)
      .filter(isUncached);
  // A script with a shortened limit is a copy, and those after it will be shortened too. And after a case that had
  // to run alone, the rest go into a new batch of cases. Neither has anything to run ahead.
  const run: RunScript = async (test) =>
    (await batches.runOf(test, () => queue.filter(isUncached))) ??
    ahead.runOf(test, (count) =>
      scripts.includes(test) && !batches.accepts(test) ? upcoming(test, count) : [],
    );
  for (let test = queue.shift(); test && !until(progress); test = queue.shift()) {
    // By a count of tests, and not by the clock, so load does not change which tests it hits.
    const shorter =
      afterTimeouts && progress.timeouts >= afterTimeouts.count ? afterTimeouts.cpuSeconds : Infinity;
    scripts = scriptsOf([test]);
    for (const script of scripts) {
      const fact = await runWithin(context, script, shorter, run);
      // A test may be dropped because it is broken, and must then not stop anyone's grading.
      if (isFailure(fact) && !test.dropped) await requireStudentsFault(context, script, fact, progress);
      facts[script.name] = fact;
      progress.hasEarned ||= shareOf(fact) > 0;
      if (fact.kind === 'killed' && fact.run.ending.kind === 'limit' && verdictOf(fact) === 'timeout') {
        progress.timeouts++;
        if (!test.dropped) progress.secondsLost += fact.run.ending.value;
      }
      if (earnsNothing(fact)) break;
    }
  }
  return facts;
}

/** Runs a script in at most `cpuSeconds`, unless it sets a limit of its own. */
async function runWithin(
  context: Context,
  script: Test,
  cpuSeconds: number,
  run: RunScript,
): Promise<TestFact> {
  const { config } = context.program.assignment;
  if (script.limits.cpuSeconds || cpuSeconds >= testLimits(config, script).cpuSeconds)
    return runScript(context, script, run);
  const fact = await runScript(context, { ...script, limits: { ...script.limits, cpuSeconds } }, run);
  return fact.kind === 'killed' ? { ...fact, timeLimit: 'after-timeouts' } : fact;
}

export function runScript(
  context: Context,
  test: Test,
  run: RunScript = () => runUnbuffered(context.program, { ...test, gradedTest: test.name }),
): Promise<TestFact> {
  const { judge, cache, keys } = context;
  return cache.cached(
    keys.test(test),
    async () => judgeOne(judge, await run(test), test),
    (fact) => fact.kind === 'unjudged' || (isFailure(fact) && didNotStart(fact)),
  );
}

/** The student's program may never have been reached, for lack of something that could still be installed. */
const didNotStart = (failure: Failure): boolean =>
  failure.kind === 'setup-failed' || failure.run.mayLackProgram;

/** Throws a GraderError if there is evidence that the machine or the assignment caused a failure. */
async function requireStudentsFault(context: Context, test: Test, failure: Failure, { hasEarned }: Progress) {
  const { program, controls } = context;
  const { plan, build } = program;
  if (failure.kind === 'setup-failed' && !plan.isUsedBy(test.setup ?? '', await build.files()))
    throw new GraderError(
      `${test.name}: ${describeFailure(failure, test.expected)}\n${failure.run.stderr}`.trimEnd(),
    );
  if (didNotStart(failure)) await controls.start(test);
  if (!hasEarned && earnsNothing(failure))
    await requireControl(context, 'run', () => controls.run(plan.language));
}
