import { type Located, MAX_LOCATIONS } from '../../execute/faults/own-code.ts';
import { valgrindLimits } from '../../execute/limits.ts';
import { underValgrind } from '../../execute/memory-check.ts';
import { isCOrCPlusPlus } from '../../execute/rebuild.ts';
import { sanitize } from '../locate/sanitizer.ts';
import { WITH_COVERAGE } from '../locate/tracer.ts';
import type { Run } from '../runs/run.ts';
import type { Runs } from '../runs/runs.ts';

/** valgrind takes most of a second to start. */
const VALGRIND_RUNS = 2;
const VALGRIND_SECONDS = 3;
/** The crashes that an earlier memory error may be behind. */
const FROM_MEMORY = ['null-pointer', 'bad-pointer', 'bad-jump', 'abort'];

/** Gives a function that finds the memory error behind a failure, and tells it along with any crash. */
export function memoryLooker(runs: Runs) {
  const { program } = runs;
  let valgrindRuns = VALGRIND_RUNS;

  async function errorIn({ test, stop, way, features }: Run): Promise<Located | undefined> {
    const sighting = await runs.orNothing(sanitize(program, test));
    const found = sighting && program.ownCode.locate(sighting);
    if (found?.fault.stack.length) return found;
    // Only valgrind sees a value that was never set. Wrong output that changes with the build is a sign of one.
    if ((!stop && features) || valgrindRuns-- <= 0) return undefined;
    const built = way.tracer?.program ?? (await program.rebuilt(WITH_COVERAGE));
    const limits = { ...valgrindLimits(program.limits(test)), cpuSeconds: VALGRIND_SECONDS };
    const [error] = (built && (await runs.orNothing(underValgrind(built, test, true, limits))))?.errors ?? [];
    const { fault, locations } = error?.finding ?? {};
    return fault?.stack.length && locations && !FROM_MEMORY.includes(fault.kind)
      ? { ...error, fault, locations }
      : undefined;
  }

  return async (run: Run, crash?: Located): Promise<Located | undefined> => {
    if (
      run.stop?.isHang ||
      run.ignoredStop ||
      (crash && !FROM_MEMORY.includes(crash.fault.kind)) ||
      !isCOrCPlusPlus(program.plan)
    )
      return crash;
    const error = await errorIn(run);
    const [[end], [start, ...more]] = [crash?.locations ?? [], error?.locations ?? []];
    if (!error || !start) return crash;
    if (!crash || !end || (end.file === start.file && end.line === start.line)) return error;
    // A stray read elsewhere seldom causes a crash.
    if (error.isOutOfBoundsRead && start.function !== end.function) return crash;
    const locations = [
      { ...end, note: 'crashes here' },
      { ...start, note: 'first goes wrong here' },
      ...more,
    ];
    return {
      origin: error.origin,
      fault: { ...error.fault, stack: crash.fault.stack },
      locations: locations.slice(0, MAX_LOCATIONS),
    };
  };
}
