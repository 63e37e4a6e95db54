import { type Located, MAX_LOCATIONS } from '../../execute/faults/own-code.ts';
import { valgrindLimits } from '../../execute/limits.ts';
import { underValgrind } from '../../execute/memory-check.ts';
import { isCOrCPlusPlus } from '../../execute/rebuild.ts';
import type { Frame } from '../../model/results.ts';
import type { Observation } from '../observe/observation.ts';
import { sanitize } from '../trace/sanitizer.ts';
import { COUNTING_STEPS } from '../trace/tracer.ts';
import type { Locator, Subject } from './locator.ts';

/** valgrind takes most of a second to start. */
const VALGRIND_RUNS = 2;
const VALGRIND_SECONDS = 3;
/** The crashes that an earlier memory error may be behind. */
const FROM_MEMORY = ['null-pointer', 'bad-pointer', 'bad-jump', 'abort'];

/** Finds the memory error behind a crash or a wrong output, with AddressSanitizer and then valgrind. */
export function memoryError({ observer }: Subject): Locator {
  const { program } = observer;
  let valgrindRuns = VALGRIND_RUNS;

  async function errorIn({ test, stop, mode }: Observation): Promise<Located | undefined> {
    const report = await observer.orNothing(sanitize(program, test));
    const found = report && program.ownCode.locate(report, 'memory-check');
    if (found?.fault.stack.length) return found;
    // Only valgrind sees a value that was never set. Wrong output that changes with the build is a sign of one.
    if ((!stop && mode.tracer?.countsSteps) || valgrindRuns-- <= 0) return undefined;
    const built = mode.tracer?.program ?? (await program.rebuilt(COUNTING_STEPS));
    const limits = { ...valgrindLimits(program.limits(test)), cpuSeconds: VALGRIND_SECONDS };
    const [error] = (built && (await underValgrind(built, test, true, limits)))?.errors ?? [];
    const { fault, locations } = error?.finding ?? {};
    return fault?.stack.length && locations && !FROM_MEMORY.includes(fault.kind)
      ? { ...error, fault, locations }
      : undefined;
  }

  return async (run, { fault: crash, mistake, formatting }) => {
    const mayHaveOne = crash ? FROM_MEMORY.includes(crash.fault.kind) : !mistake && !formatting;
    if (!mayHaveOne || run.stop?.isHang || !isCOrCPlusPlus(program.plan)) return undefined;
    const error = await errorIn(run);
    const [[end], [start, ...more]] = [crash?.locations ?? [], error?.locations ?? []];
    if (!error || !start) return undefined;
    if (!crash || !end || isSameLine(start, end)) return { fault: error };
    // A stray read elsewhere seldom causes a crash.
    if (error.isOutOfBoundsRead && start.function !== end.function) return undefined;
    // Fresh memory is often zero, so an unset pointer that the program has tested before acts as a proper NULL.
    if (error.fault.kind === 'never-set' && crash.fault.kind === 'null-pointer') return undefined;
    const locations = [
      { ...end, note: 'crashes here' },
      { ...start, note: 'first goes wrong here' },
      ...more,
    ];
    return {
      fault: {
        origin: error.origin,
        fault: { ...error.fault, stack: crash.fault.stack },
        locations: locations.slice(0, MAX_LOCATIONS),
      },
    };
  };
}

const isSameLine = (a: Frame, b: Frame) => a.file === b.file && a.line === b.line;
