import { faultOf } from '../../execute/faults/kinds.ts';
import type { FaultReport, Located } from '../../execute/faults/own-code.ts';
import type { TraceOptions } from '../locate/tracer.ts';
import type { Run } from '../runs/run.ts';
import type { Runs } from '../runs/runs.ts';

/** A hang is given this many times its limit once more, before a loop is called endless. */
const PATIENCE = 20;
/** With fewer steps than this, memory or output ran out within one call to a library. */
const FEW_STEPS = 1000;
/** With this many, it was the student's own code that used up the time. */
const MANY_STEPS = 5_000_000;
/** A share of the time limit at which that call is still running. */
const IMPATIENCE = 1 / 50;

/** Where a run crashed or hung. */
export async function locateStop(
  runs: Runs,
  { test, way, stop, steps = 0 }: Run,
): Promise<Located | undefined> {
  const locate = (sighting?: FaultReport) => sighting && runs.program.ownCode.locate(sighting);
  // Where a wild pointer crashes depends on the layout, and the graded one counts. It may also have damaged the trace.
  if (way.tracer?.hasCoverage && /^(bad-pointer|elsewhere|signal)/.test(stop?.signature ?? '')) {
    const graded = (await runs.run(test, await runs.gradedWay())).stop;
    const located = graded && !graded.isHang ? locate(await graded.sighting()) : undefined;
    if (located?.locations.length) return located;
  }
  if (!stop?.isHang || !way.tracer) return locate(await stop?.sighting());
  const again = async (options: TraceOptions) => (await runs.run(test, { ...way, ...options })).stop;
  const unfinished = (sighting?: FaultReport) =>
    locate(sighting && { ...sighting, ...faultOf('still-running') });

  const patient = await again({ patience: PATIENCE });
  const endless = [patient, stop].find((each) => each?.signature.startsWith('endless'));
  if (endless) return (patient ? locate : unfinished)(await endless.sighting());
  // Another limit came before the steps were counted out. Stopping it by its steps shows the loop, and not some line within.
  const seen = await stop.sighting();
  if (seen && steps < MANY_STEPS) return patient ? locate(seen) : unfinished(seen);
  const sooner = steps < FEW_STEPS ? { patience: IMPATIENCE } : { stopAfter: seen ? steps / 2 : steps };
  return unfinished((await (await again(sooner))?.sighting()) ?? seen);
}
