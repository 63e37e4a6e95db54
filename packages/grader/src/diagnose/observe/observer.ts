import type { Test } from '../../assignment/assignment.ts';
import { judgeOutput } from '../../execute/judges/output-judge.ts';
import type { Run } from '../../execute/launchers/launcher.ts';
import { overheadOf } from '../../execute/limits.ts';
import type { Program } from '../../execute/program.ts';
import type { Instrumentation } from '../../execute/rebuild.ts';
import { hitLimit } from '../../model/ending.ts';
import { ToolError } from '../../model/errors.ts';
import { memoize } from '../../model/memoize.ts';
import type { Difference } from '../../model/results.ts';
import { differenceIn } from '../../model/test-fact.ts';
import { logSuppressed } from '../../model/text/debug.ts';
import type { Limits } from '../../sandbox/job.ts';
import { crashOrHangIn } from '../trace/crash-or-hang.ts';
import { Tracer } from '../trace/tracer.ts';
import { untracedCrashOrHang } from '../trace/untraced.ts';
import { Budget, COSTS } from './budget.ts';
import { differenceKindOf } from './difference-kind.ts';
import type { Observation, TraceMode } from './observation.ts';
import { textOf } from './text.ts';

const SHORT_SECONDS = 0.2;
/** However many steps a run took, later stages should get their turn. */
const MAX_COST_OF_STEPS = 800;

/** Runs one submission on scripts to see how it fails, and charges each run to the budget. */
export class Observer {
  readonly budget = new Budget();
  /** False once a step has failed unexpectedly. */
  isComplete = true;
  #hasTimedOut = false;

  constructor(readonly program: Program) {}

  /** Undefined where the program cannot be built in that way. */
  readonly tracer = memoize((how: Instrumentation) => this.orNothing(Tracer.open(this.program, how)));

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

  async observe(test: Test, mode: TraceMode): Promise<Observation> {
    const { tracer, hasFullTime } = mode;
    const limits = hasFullTime ? this.program.limits(test) : this.shortLimits(test);
    const { outcome, record } = tracer
      ? await tracer.run(test, { ...mode, runsAway: mode.runsAway || this.#hasTimedOut })
      : { outcome: await this.program.run(test, { limits }), record: undefined };
    const fact = judgeOutput(outcome, test.expected, test.writes);
    const stop =
      (tracer && record && crashOrHangIn(record, outcome.stderr, tracer)) ??
      untracedCrashOrHang(this.program, test, outcome);

    // A loop in the student's own code is stopped by its count of steps, which is much cheaper than by its time.
    const timedOut = stop?.isHang === true && !record?.loop.length;
    this.#hasTimedOut ||= timedOut;
    const { steps = 0, otherSteps = 0, forks = 0 } = record ?? {};
    this.budget.spend(
      1 +
        COSTS.startupSecond * this.#startupSeconds() +
        COSTS.scriptByte * test.script.length +
        Math.min(MAX_COST_OF_STEPS, COSTS.step * (steps + otherSteps / 2) + COSTS.fork * forks) +
        (hitLimit(outcome.ending, 'output')
          ? COSTS.outputLimit
          : timedOut || hasFullTime
            ? COSTS.timeout
            : 0),
    );

    const seen = { test, mode, stdout: textOf(outcome.stdout), stderr: outcome.stderr, steps: record?.steps };
    if (fact.kind === 'passed') return { ...seen, passes: true };
    const difference = differenceIn(fact);
    return {
      ...seen,
      passes: false,
      difference,
      stop,
      ...howItFails(test, outcome, stop !== undefined, difference),
    };
  }

  /** Enough for a small script, and for the runtime to start. */
  shortLimits(test: Test): Limits {
    const limits = this.program.limits(test);
    const seconds = SHORT_SECONDS + this.#startupSeconds() / 4 + test.script.length / 100_000;
    return {
      ...limits,
      cpuSeconds: Math.min(limits.cpuSeconds, seconds),
      wallSeconds: Math.min(limits.wallSeconds, 3 * seconds),
    };
  }

  #startupSeconds(): number {
    return overheadOf(this.program.assignment.config, this.program.plan.language).cpuSeconds;
  }
}

function howItFails(
  test: Test,
  run: Run,
  hasStopped: boolean,
  difference?: Difference,
): Pick<Observation, 'differenceKind' | 'stopped'> {
  const { stream = 'stdout', file = '' } = difference ?? {};
  const expected = textOf(stream === 'file' ? test.expected.files?.get(file) : test.expected[stream]);
  const actual = textOf(stream === 'file' ? run.files.get(file) : run[stream]);
  const kindOf = (printed: string) => differenceKindOf(textOf(test.script), expected, printed);
  if (!hasStopped)
    return { differenceKind: (difference && kindOf(actual)) ?? 'the exit status or a missing file' };

  // A crash or a hang cuts the output off, so only a whole line that is wrong tells of something else.
  const wholeLines = actual.slice(0, actual.lastIndexOf('\n') + 1);
  const differenceKind = !difference || expected.startsWith(wholeLines) ? undefined : kindOf(wholeLines);
  if (run.ending.kind === 'exit' && run.ending.status === 0) return { differenceKind, stopped: 'survived' };
  const count = (text: string) => text.split('\n').length - 1;
  const isAtEnd = stream === 'stdout' && count(expected) > 0 && count(actual) === count(expected);
  return { differenceKind, stopped: isAtEnd ? 'at-end' : 'midway' };
}
