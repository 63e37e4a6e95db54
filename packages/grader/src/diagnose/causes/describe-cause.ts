import { outputDependsOnlyOnInput, type Test } from '../../assignment/assignment.ts';
import { MAX_LOCATIONS } from '../../execute/faults/own-code.ts';
import type { Explanation, Location } from '../../model/results.ts';
import { excerpt } from '../../model/text/excerpt.ts';
import { printable } from '../../model/text/visible.ts';
import type { Outcome } from '../../sandbox/job.ts';
import { suspects } from '../locate/rank.ts';
import type { Run } from '../runs/run.ts';
import type { Runs } from '../runs/runs.ts';
import { linesOf } from '../runs/shrink.ts';
import { isSmall, lineOfStop } from '../runs/small-script.ts';
import { confirmCause } from './confirm-cause.ts';
import type { Found } from './found.ts';
import { locateStop } from './locate-stop.ts';
import { memoryLooker } from './look-at-memory.ts';
import type { Cause } from './merge-described.ts';

/** Tells apart tests that have no script. */
const commandOf = ({ run = '', args }: Test) => printable([run, ...args].join(' ').trim());

/** Gives a function that writes up one of a submission's causes, given the failed tests that may be put down to it. */
export function describer(runs: Runs, causes: readonly Found[]) {
  const ofEveryCause = causes.flatMap(({ shown, mistake }) =>
    shown.stop || mistake?.isMissingFeature ? [] : (shown.features ?? []),
  );
  const lookAtMemory = memoryLooker(runs);

  async function runningIn(run: Run, { stdout, ending }: Outcome): Promise<Explanation['running']> {
    const line = run.stop && outputDependsOnlyOnInput(run.test) ? await lineOfStop(runs, run) : 0;
    const text = linesOf(String(run.test.script))[line - 1];
    const count = (bytes?: Buffer) => linesOf(String(bytes)).filter((line) => line.endsWith('\n')).length;
    const isAllPrinted = run.test.expected.stdout && count(stdout) >= count(run.test.expected.stdout);
    const orLater = (ending.kind !== 'exit' && isAllPrinted) || undefined;
    return text === undefined ? undefined : { line, text: printable(text.trimEnd().slice(0, 100)), orLater };
  }

  function suspectsOf(
    { failing, mistake }: Found,
    { way, features }: Run,
    tests: readonly Run[],
  ): Promise<Location[]> | [] {
    const [own = [], all = []] = [failing, [...new Set([...failing, ...tests])]].map((some) =>
      some.flatMap((run) => run.features ?? []),
    );
    // One mistake may be made in several places. Its tests then share only code that most runs take.
    const isScattered = mistake && runs.spectrum.rarestIn(all) > runs.spectrum.runCount / 2;
    return way.tracer && features
      ? suspects(way.tracer, runs.spectrum, features, isScattered ? own : all, ofEveryCause)
      : [];
  }

  return async (
    cause: Found,
    tests: readonly Run[],
    canShrink: boolean,
  ): Promise<Pick<Cause, 'explanation' | 'origin'> | undefined> => {
    const [test] = cause.tests;
    const shown = await confirmCause(runs, cause);
    if (!shown) return undefined;
    const { run, isAlike, outcome, verdict, reason, difference } = shown;
    const mistake = isAlike && run.test === cause.shown.test ? cause.mistake : undefined;
    const stopped = await runs.orNothing(locateStop(runs, run));
    const located = mistake && !stopped ? undefined : await lookAtMemory(run, stopped);
    const isSeen = run.stop && cause.shown.stop && located?.locations.length;
    const suspected =
      isSeen || mistake?.isMissingFeature
        ? []
        : await suspectsOf(cause, run.features ? run : cause.shown, tests);
    const locations = [...(located?.locations ?? []), ...suspected].slice(0, MAX_LOCATIONS);
    const isWholeTest =
      !isSmall(run.test.script.toString('latin1')) ||
      (run.test === test?.test && !(canShrink && run.test.explain && outputDependsOnlyOnInput(run.test)));
    if (isWholeTest && !located && locations.length === 0) return undefined;
    const output = (bytes: Buffer = Buffer.alloc(0)) => excerpt(bytes, 200, 8000);
    const explanation = {
      script: isWholeTest
        ? excerpt(run.test.script, 10, 600) || commandOf(run.test)
        : String(run.test.script),
      isWholeTest: isWholeTest || undefined,
      expected: isWholeTest ? '' : output(run.test.expected.stdout),
      actual: isWholeTest ? '' : output(outcome.stdout),
      reason:
        run.stop?.isHang && verdict === 'timeout'
          ? (run.stop.reason ?? 'it does not finish')
          : verdict === 'wrong-output' && difference
            ? undefined
            : reason,
      difference,
      mistake: mistake?.name,
      summary: mistake?.summary,
      rule: mistake?.rule,
      isMissingFeature: mistake?.isMissingFeature,
      fault: located?.fault,
      running: await runningIn(run, outcome),
      locations: locations.length > 0 ? locations : undefined,
    };
    return { explanation, origin: located?.origin };
  };
}
