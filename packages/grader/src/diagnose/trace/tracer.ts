/// <reference path="../../sandbox/runner/text.d.ts" />
import { constants } from 'node:os';
import type { RawFrame } from '../../execute/faults/own-code.ts';
import type { Input, Run } from '../../execute/launchers/launcher.ts';
import type { Program } from '../../execute/program.ts';
import type { Instrumentation } from '../../execute/rebuild.ts';
import { type FunctionSymbol, functionsOf, linesAt } from './symbols.ts';
import library from './trace.c';
import { emptyRecord, RECORD_FILE, readRecord, type TraceRecord } from './trace-record.ts';

/** Each basic block that runs is a step, so a hang can be told by a count and not by a time. */
export const COUNTING_STEPS: Instrumentation = {
  library,
  options: '-O0 -fsanitize-coverage=trace-pc',
  optionsForClang: '-fsanitize-coverage=no-prune -fno-sanitize-link-runtime',
};

/** The very code that was graded, for a crash that depends on its layout. Only where it stops is recorded. */
export const AS_GRADED: Instrumentation = { library, isPreloaded: true };

/** A program hangs when it takes more steps than this. It is a count and not a time, so load does not change it. */
const stepLimit = ({ length }: Buffer) => Math.min(500_000 + 1000 * length, 50_000_000);
/** For what takes no steps: a loop in a library, or a build that does not count them. */
const CPU_MS = { counted: 1000, ofRunaway: 150, uncounted: 150 };
const WAIT_MS = 500;
/** Enough to restore a few registers and return. */
const EXIT_BYTES = 12;

export interface TraceOptions {
  /** Multiplies the limits. */
  readonly patience?: number;
  /** Whether to stop it by the clock too, since it is known to wait. */
  readonly waits?: boolean;
  /** Whether the graded run passed a limit. A small script then gets little time. */
  readonly runsAway?: boolean;
  /** Stops it after so many steps, and gives it more memory and output to get there. */
  readonly stopAfter?: number;
  /** Gives a slow program all of its test's CPU time. It does not apply when steps are counted, which makes a program slower still. */
  readonly hasFullTime?: boolean;
}

/** A C or C++ program, built again with trace.c. */
export class Tracer {
  private constructor(
    readonly program: Program,
    readonly countsSteps: boolean,
    private readonly anchor: number,
    /** The student's, in the order of their addresses. */
    private readonly functions: readonly FunctionSymbol[],
    private readonly ranges: readonly [number, number][],
  ) {}

  /** Undefined for another language, or where the compiler or binutils cannot do it. */
  static async open(original: Program, how: Instrumentation): Promise<Tracer | undefined> {
    const program = process.platform === 'linux' ? await original.rebuilt(how) : undefined;
    if (!program) return undefined;
    const all = await functionsOf(program);
    const lines = await linesAt(
      program,
      all.map(({ start }) => start),
    );
    const code = program.ownCode;
    const isOwn = (index: number) => code.frames(lines[index]?.slice(-1) ?? []).length > 0;
    const ranges: [number, number][] = [];
    for (const [index, { start, end }] of all.entries()) {
      if (isOwn(index)) ranges.push([isOwn(index - 1) ? (ranges.pop()?.[0] ?? start) : start, end]);
    }
    const anchor = all.find(({ name }) => name === '_start')?.start;
    const hasLibrary = how.isPreloaded || all.some(({ name }) => name === '__sanitizer_cov_trace_pc');
    if (!hasLibrary || anchor === undefined || ranges.length === 0) return undefined;
    const functions = all.filter((_, index) => isOwn(index));
    return new Tracer(program, how === COUNTING_STEPS, anchor, functions, ranges);
  }

  async run(
    input: Input,
    { patience = 1, waits, runsAway, stopAfter, hasFullTime }: TraceOptions,
    stopAtByte?: number,
  ): Promise<{ outcome: Run; record: TraceRecord }> {
    const limits = this.program.limits(input);
    const isQuick = runsAway && patience <= 1 && !stopAfter;
    const settings = {
      anchor: this.anchor,
      own: this.ranges,
      stepLimit: stopAfter ?? Math.min(stepLimit(input.script) * patience, 100_000_000),
      cpuMs: this.countsSteps
        ? Math.min(
            CPU_MS.counted * Math.min(patience, 1),
            isQuick ? CPU_MS.ofRunaway + input.script.length / 10 : Infinity,
          )
        : Math.min(hasFullTime ? Infinity : CPU_MS.uncounted * patience, limits.cpuSeconds * 1000),
      wallMs: waits ? WAIT_MS : 0,
      stopAtByte,
    };
    const inputs = new Map([...(input.inputs ?? []), [RECORD_FILE, emptyRecord(settings)]]);
    // The runner's own limit comes later, or it would end the program before trace.c could.
    const room = stopAfter && { outputKiB: 4 * limits.outputKiB, memoryMiB: 2 * limits.memoryMiB };
    const collect = input.writes?.length ? true : ('reports' as const);
    const how = { collect, limits: { ...limits, ...room, cpuSeconds: settings.cpuMs / 1000 + 1 } };
    const outcome = await this.program.run({ ...input, inputs }, how);
    return { outcome, record: readRecord(outcome.files.get(RECORD_FILE)) };
  }

  /** The student's calls that were running when this byte of stdout was written. */
  async stackAtByte(input: Input, options: TraceOptions, offset: number): Promise<RawFrame[]> {
    const { record } = await this.run(input, options, offset);
    return record.stop === constants.signals.SIGXFSZ
      ? (await linesAt(this.program, record.frames)).flat()
      : [];
  }

  functionAt(address: number): FunctionSymbol | undefined {
    return this.functions.find(({ start, end }) => address >= start && address < end);
  }

  /** Whether a block lies so near to the end of its function that it does nothing but return. */
  isExit(address: number): boolean {
    return (this.functionAt(address)?.end ?? Infinity) - address <= EXIT_BYTES;
  }
}
