import type { Test } from '../../assignment/assignment.ts';
import type { Instrumentation } from '../../execute/rebuild.ts';
import { hitLimit } from '../../model/ending.ts';
import type { Failure } from '../../model/test-fact.ts';
import { AS_GRADED, COUNTING_STEPS } from '../trace/tracer.ts';
import { failsAlike, isRunaway, mayMissCrash, type Observation, type TraceMode } from './observation.ts';
import type { Observer } from './observer.ts';

/**
 * Runs a failed test again, in the mode that shows most and still fails as the graded run did. Instrumentation moves
 * things in memory, so a bug that depends on the layout may show only in the code as it was graded.
 */
export async function reproduce(observer: Observer, test: Test, graded: Failure): Promise<Observation> {
  const known = { waits: hitLimit(graded.run.ending, 'wall'), runsAway: isRunaway(graded) };
  // These runs get little time. If the graded run kept its limits, one that seems to hang here is only slow.
  let isSlow = false;
  const attempt = async (mode: TraceMode) => {
    const run = await observer.observe(test, mode);
    isSlow ||= !known.runsAway && run.stop?.isHang === true;
    return run;
  };
  const ifAlike = async (how: Instrumentation, hasFullTime?: boolean) => {
    const tracer = await observer.tracer(how);
    const run = tracer && (await attempt({ tracer, ...known, hasFullTime }));
    return run && failsAlike(run, graded) ? run : undefined;
  };

  const counted = await ifAlike(COUNTING_STEPS);
  if (counted && !mayMissCrash(counted, graded)) return counted;
  const asGraded = await ifAlike(AS_GRADED);
  const seesMore = asGraded?.stop && (!counted?.stop || !asGraded.stop.isElsewhere);
  const traced = (seesMore ? asGraded : counted) ?? asGraded;
  if (traced) return traced;
  const untraced = isSlow ? undefined : await attempt({});
  if (untraced && !isSlow) return untraced;
  return (await ifAlike(AS_GRADED, true)) ?? observer.observe(test, { hasFullTime: true });
}
