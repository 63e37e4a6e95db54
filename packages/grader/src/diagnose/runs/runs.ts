import type { Test } from '../../assignment/assignment.ts';
import { judgeOutput } from '../../execute/judges/output-judge.ts';
import type { Program } from '../../execute/program.ts';
import { describeEnding, hitLimit } from '../../model/ending.ts';
import { ToolError } from '../../model/errors.ts';
import { memoize } from '../../model/memoize.ts';
import { differenceIn, type Failure, verdictOf } from '../../model/test-fact.ts';
import { logSuppressed } from '../../model/text/debug.ts';
import type { Limits, Outcome } from '../../sandbox/job.ts';
import { exceptionIn, interrupt } from '../locate/interpreters.ts';
import { Spectrum } from '../locate/spectrum.ts';
import { type Stop, stopIn } from '../locate/stop.ts';
import { AS_GRADED, Tracer, WITH_COVERAGE } from '../locate/tracer.ts';
import { bytesOf } from './oracle.ts';
import { failsAlike, isRunaway, mayMissCrash, type Run, type Way, withoutEnd } from './run.ts';
import { symptomsOf } from './symptoms.ts';

/** For one submission, in runs of a small C program. It is a count and not a time, so that every machine agrees. */
export const BUDGET = 800;
/** So many steps, forks, or bytes of script, cost as much as a run. */
const STEPS_A_RUN = 400_000;
const FORKS_A_RUN = 4;
const BYTES_A_RUN = 20_000;
const COST_OF_TIMEOUT = 40;
/** A program that prints without end reaches its limit much sooner. */
const COST_OF_FLOOD = 4;
const SHORT_SECONDS = 0.2;

/** Runs one submission to explain its failures, and counts what that costs. */
export class Runs {
  spent = 0;
  /** How many runs were stopped by their time, since they took no steps that could be counted. */
  timeouts = 0;
  /** Of every run that passed. */
  readonly spectrum = new Spectrum();
  readonly #tracer = memoize((how: typeof AS_GRADED) => this.orNothing(Tracer.open(this.program, how)));
  /** False once a step has failed unexpectedly. */
  isComplete = true;

  constructor(readonly program: Program) {}

  /** For a step that an explanation can do without. A tool that cannot do its job is expected; any other error is logged. */
  async orNothing<T>(step: Promise<T>): Promise<T | undefined> {
    try {
      return await step;
    } catch (error) {
      if (error instanceof ToolError) return undefined;
      logSuppressed(error);
      this.isComplete = false;
      return undefined;
    }
  }

  /** With coverage, if that can be had. */
  async usualWay(): Promise<Way> {
    return { tracer: await this.#tracer(WITH_COVERAGE) };
  }

  /** With the very code that was graded, if that can be watched. */
  async gradedWay(): Promise<Way> {
    return { tracer: await this.#tracer(AS_GRADED) };
  }

  /** Runs a failed test again, in the way that shows most and still fails as the graded run did. */
  async again(test: Test, fact: Failure): Promise<Run> {
    const known = { waits: hitLimit(fact.run.ending, 'wall'), runsAway: isRunaway(verdictOf(fact)) };
    // These runs get little time. If the graded run kept its limits, one that seems to hang here is only slow.
    let isSlow = false;
    const attempt = async (way: Way) => {
      const run = await this.run(test, way);
      isSlow ||= !known.runsAway && run.stop?.isHang === true;
      return run;
    };
    const ifAlike = async (how: typeof AS_GRADED, hasFullTime?: boolean) => {
      const tracer = await this.#tracer(how);
      const run = tracer && (await attempt({ tracer, ...known, hasFullTime }));
      return run && failsAlike(run, fact) ? run : undefined;
    };
    const covered = await ifAlike(WITH_COVERAGE);
    if (covered && !mayMissCrash(covered, fact)) return covered;
    const graded = await ifAlike(AS_GRADED);
    const seesMore = graded?.stop && (!covered?.stop || !graded.stop.isElsewhere);
    const traced = (seesMore ? graded : covered) ?? graded;
    if (traced) return traced;
    const untraced = isSlow ? undefined : await attempt({});
    if (untraced && !isSlow) return untraced;
    return (await ifAlike(AS_GRADED, true)) ?? this.run(test, { hasFullTime: true });
  }

  async run(test: Test, way: Way): Promise<Run> {
    const limits = way.hasFullTime ? this.program.limits(test) : this.shortLimits(test);
    const { outcome, record } = way.tracer
      ? await way.tracer.run(test, { ...way, runsAway: way.runsAway || this.timeouts > 0 })
      : { outcome: await this.program.run(test, { limits }), record: undefined };
    const fact = judgeOutput(outcome, test.expected);
    const difference = differenceIn(fact);
    const stop =
      (way.tracer && record && stopIn(record, outcome.stderr, way.tracer)) ??
      this.#seenFromOutside(test, outcome);
    const passes = fact.kind === 'passed';
    const features = way.tracer?.hasCoverage ? record?.features : undefined;

    const timedOut = stop?.isHang && !record?.loop.length;
    if (timedOut) this.timeouts++;
    this.spent +=
      1 +
      2 * (this.program.plan.language?.overhead?.cpuSeconds ?? 0) +
      test.script.length / BYTES_A_RUN +
      (record
        ? Math.min(BUDGET, (record.steps + record.otherSteps / 2) / STEPS_A_RUN + record.forks / FORKS_A_RUN)
        : 0) +
      (hitLimit(outcome.ending, 'output')
        ? COST_OF_FLOOD
        : timedOut || way.hasFullTime
          ? COST_OF_TIMEOUT
          : 0);

    const stream = difference?.stream ?? 'stdout';
    const file = difference?.file ?? '';
    const [script = '', expected = '', actual = '', stdout = ''] = [
      test.script,
      stream === 'file' ? test.expected.files?.get(file) : test.expected[stream],
      stream === 'file' ? outcome.files.get(file) : outcome[stream],
      outcome.stdout,
    ].map((bytes) => bytes?.toString('latin1'));
    // After a crash or a hang, only whole lines that are wrong tell of something else.
    const before =
      stop && outcome.ending.kind !== 'exit' ? actual.slice(0, actual.lastIndexOf('\n') + 1) : actual;
    const symptoms =
      passes || (stop && expected.startsWith(before))
        ? []
        : difference
          ? symptomsOf(script, expected, before)
          : ['no difference'];
    const stopsAtEnd =
      stop &&
      outcome.ending.kind !== 'exit' &&
      stream === 'stdout' &&
      wholeLinesIn(expected) > 0 &&
      wholeLinesIn(actual) === wholeLinesIn(expected);
    const run = {
      test,
      passes,
      stdout,
      stderr: outcome.stderr,
      difference,
      stop: passes ? undefined : stop,
      stopsAtEnd,
      symptoms,
      features,
      steps: record?.steps,
      way,
    };
    if (features && withoutEnd(run).passes) this.spectrum.addPassing(features);
    return way.ignoresEnd ? withoutEnd(run) : run;
  }

  /** Enough for a small script, and for the runtime to start. */
  shortLimits(test: Test): Limits {
    const limits = this.program.limits(test);
    const seconds =
      SHORT_SECONDS +
      (this.program.plan.language?.overhead?.cpuSeconds ?? 0) / 4 +
      test.script.length / 100_000;
    return {
      ...limits,
      cpuSeconds: Math.min(limits.cpuSeconds, seconds),
      wallSeconds: Math.min(limits.wallSeconds, 3 * seconds),
    };
  }

  #seenFromOutside(input: Test, outcome: Outcome): Stop | undefined {
    const { ending, stderr } = outcome;
    if (ending.kind === 'signal' || hitLimit(ending, 'processes'))
      return {
        signature: `signal ${JSON.stringify(ending)}`,
        isHang: false,
        sighting: async () => undefined,
      };
    if (ending.kind === 'limit')
      return {
        signature: 'hang',
        isHang: true,
        reason: hitLimit(ending, 'cpu', 'wall') ? undefined : describeEnding(ending),
        sighting: () => interrupt(this.program, input),
      };
    const exception = ending.status === 0 ? undefined : exceptionIn(stderr);
    const [place] = this.program.ownCode.frames(exception?.stack ?? []);
    if (!exception || !place) return undefined;
    const where = exception.kind === 'endless-recursion' ? '' : `${place.file}:${place.line}`;
    return { signature: `${exception.kind} ${where}`, isHang: false, sighting: async () => exception };
  }
}

const wholeLinesIn = (text: string) => text.split('\n').length - 1;

/** A test that is run as this one is, on another script. */
export const withScript = (test: Test, script: string, expected: Test['expected']): Test => ({
  ...test,
  script: bytesOf(script),
  expected,
});
