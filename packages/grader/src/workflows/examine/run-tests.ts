import { scriptsOf, type Test } from '../../assignment/assignment.ts';
import { describeFailure } from '../../execute/judges/describe-failure.ts';
import { judgeOne } from '../../execute/judges/judge.ts';
import { testLimits } from '../../execute/limits.ts';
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
  /** Whether some script has earned points, which shows that programs run here at all. */
  hasEarned: boolean;
}

/** Runs the hidden tests, or the visible ones. The facts are those of running them in order, however many lanes there are. */
export async function runTests(context: Context, hidden: boolean): Promise<Examined['tests']> {
  const { program, lanes } = context;
  const { tests: all, config } = program.assignment;
  const tests = all.filter((test) => test.hidden === hidden);
  if (lanes > 1) {
    // This pass only fills the cache, largest first. A test that threw or had the wrong limit here runs again below.
    const bytesOf = (test: Test) => sum(scriptsOf([test]).map(({ script }) => script.length));
    const queue = config.afterTimeouts ? [...tests] : tests.toSorted((a, b) => bytesOf(b) - bytesOf(a));
    const progress = { timeouts: 0, hasEarned: false };
    await Promise.allSettled(
      Array.from({ length: lanes }, (_, lane) => runLane(context, queue, lane, progress)),
    );
  }
  return runLane(context, tests, 0, { timeouts: 0, hasEarned: false });
}

/** Takes tests from the queue until none is left, and runs each one's scripts up to the first that earns nothing. */
async function runLane(context: Context, queue: Test[], lane: number, progress: Progress) {
  const { afterTimeouts } = context.program.assignment.config;
  const facts: Record<string, TestFact> = {};
  for (let test = queue.shift(); test; test = queue.shift()) {
    // By a count of tests, and not by the clock, so load does not change which tests it hits.
    const shorter =
      afterTimeouts && progress.timeouts >= afterTimeouts.count ? afterTimeouts.cpuSeconds : Infinity;
    for (const script of scriptsOf([test])) {
      const fact = await runWithin(context, script, shorter, lane);
      // A test may be dropped because it is broken, and must then not stop anyone's grading.
      if (isFailure(fact) && !test.dropped) await requireStudentsFault(context, script, fact, progress);
      facts[script.name] = fact;
      progress.hasEarned ||= shareOf(fact) > 0;
      progress.timeouts += Number(verdictOf(fact) === 'timeout');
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
  lane: number,
): Promise<TestFact> {
  const { config } = context.program.assignment;
  if (script.limits.cpuSeconds || cpuSeconds >= testLimits(config, script).cpuSeconds)
    return runScript(context, script, lane);
  const fact = await runScript(context, { ...script, limits: { ...script.limits, cpuSeconds } }, lane);
  return fact.kind === 'killed' ? { ...fact, timeLimit: 'after-timeouts' } : fact;
}

function runScript({ program, judge, cache, keys }: Context, test: Test, lane: number): Promise<TestFact> {
  return cache.cached(
    keys.test(test),
    async () => judgeOne(judge, await runUnbuffered(program, { ...test, lane, gradedTest: test.name }), test),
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
