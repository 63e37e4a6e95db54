import { outputDependsOnlyOnInput } from '../../assignment/assignment.ts';
import { faultOf } from '../../execute/faults/kinds.ts';
import type { FaultReport } from '../../execute/faults/own-code.ts';
import type { Explanation } from '../../model/results.ts';
import { printable } from '../../model/text/visible.ts';
import type { Observation } from '../observe/observation.ts';
import type { Observer } from '../observe/observer.ts';
import { linesOf, textOf, withScript } from '../observe/text.ts';
import type { CrashOrHang } from '../trace/crash-or-hang.ts';
import { AS_GRADED, type TraceOptions } from '../trace/tracer.ts';
import type { Locator, Subject } from './locator.ts';

/** A hang is given this many times its limit once more, before a loop is called endless. */
const PATIENCE = 20;
/** With fewer steps than this, memory or output ran out within one call to a library. */
const FEW_STEPS = 1000;
/** With this many, it was the student's own code that used up the time. */
const MANY_STEPS = 5_000_000;
/** A share of the time limit at which that call is still running. */
const IMPATIENCE = 1 / 50;

/** Finds where in the source a run crashed or hung, and during which line of its script. */
export function stackTrace({ observer }: Subject): Locator {
  return async (run) => {
    if (!run.stop) return undefined;
    const report = await (run.stop.isHang ? reportOfHang : reportOfCrash)(observer, run, run.stop);
    return {
      fault: report && observer.program.ownCode.locate(report, 'stack-trace'),
      running: await runningLine(observer, run),
    };
  };
}

async function reportOfCrash(observer: Observer, { test, mode }: Observation, crash: CrashOrHang) {
  // Where a wild pointer crashes depends on the layout, and the graded one counts. It may also have damaged the trace.
  if (mode.tracer?.countsSteps && crash.isLayoutDependent) {
    const { stop } = await observer.observe(test, { tracer: await observer.tracer(AS_GRADED) });
    const report = stop && !stop.isHang ? await stop.report() : undefined;
    if (report && observer.program.ownCode.frames(report.stack).length > 0) return report;
  }
  return crash.report();
}

async function reportOfHang(observer: Observer, { test, mode, steps = 0 }: Observation, hang: CrashOrHang) {
  if (!mode.tracer) return hang.report();
  const again = async (options: TraceOptions) => (await observer.observe(test, { ...mode, ...options })).stop;
  const asUnfinished = (report?: FaultReport) => report && { ...report, ...faultOf('still-running') };

  // A program that ends when it is given longer is slow, and not endless.
  const patient = await again({ patience: PATIENCE });
  const endless = [patient, hang].find((each) => each?.isEndless);
  if (endless) return patient ? endless.report() : asUnfinished(await endless.report());
  // Another limit came before the steps were counted out. Stopping it by its steps shows the loop, and not some line within.
  const seen = await hang.report();
  if (seen && steps < MANY_STEPS) return patient ? seen : asUnfinished(seen);
  const sooner = steps < FEW_STEPS ? { patience: IMPATIENCE } : { stopAfter: seen ? steps / 2 : steps };
  return asUnfinished((await (await again(sooner))?.report()) ?? seen);
}

/** The last line of the shortest prefix of the script on which the program stops in the same way. */
async function runningLine(
  observer: Observer,
  { test, stop, stopped, mode }: Observation,
): Promise<Explanation['running']> {
  if (!outputDependsOnlyOnInput(test)) return undefined;
  const lines = linesOf(textOf(test.script));
  let [without, within] = [-1, lines.length];
  // In a script that has been shrunk, it is nearly always the last line, so the search starts there.
  for (let count = within - 1; count > without; count = (without + within) >> 1) {
    // No status is -1, so the run counts as failed, and any crash in it is reported.
    const prefix = withScript(test, lines.slice(0, count).join(''), { exit: -1 });
    if ((await observer.observe(prefix, mode)).stop?.signature === stop?.signature) within = count;
    else without = count;
  }
  const text = linesOf(String(test.script))[within - 1]?.trimEnd().slice(0, 100);
  return text === undefined
    ? undefined
    : { line: within, text: printable(text), orLater: stopped === 'at-end' || undefined };
}
