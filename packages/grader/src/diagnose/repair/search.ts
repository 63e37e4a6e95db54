import type { Test } from '../../assignment/assignment.ts';
import { judgeOutput } from '../../execute/judges/output-judge.ts';
import { hitLimit } from '../../model/ending.ts';
import { COSTS } from '../observe/budget.ts';
import type { Observer } from '../observe/observer.ts';
import type { Candidate, Schemata } from './schemata.ts';

/** A right program needs fewer steps than this on a readable script, and these take a few milliseconds. */
const stepLimitFor = ({ script }: Test) => 200_000 + 500 * script.length;

/** Runs a program under candidate edits, and charges each run to the budget. */
export class Trials {
  constructor(
    private readonly observer: Observer,
    readonly schemata: Schemata,
  ) {}

  /** How often each site runs on a script, with no edit. */
  async counts(test: Test): Promise<number[]> {
    return (await this.#run(test)).counts;
  }

  async passes(test: Test, candidate?: Candidate): Promise<boolean> {
    return judgeOutput((await this.#run(test, candidate)).run, test.expected, test.writes).kind === 'passed';
  }

  async #run(test: Test, candidate?: Candidate) {
    const stepLimit = stepLimitFor(test);
    const result = await this.schemata.run(test, this.observer.shortLimits(test), stepLimit, candidate);
    const timedOut = hitLimit(result.run.ending, 'cpu', 'wall') && result.steps <= stepLimit;
    this.observer.budget.spend(
      1 +
        COSTS.scriptByte * test.script.length +
        COSTS.step * Math.min(result.steps, stepLimit) +
        (timedOut ? COSTS.timeout : 0),
    );
    return result;
  }
}

/** Each edit that works has run every script, so the search ends after this many. */
const ENOUGH = 4;

export interface Scripts {
  /** The small input, which an edit must make pass. */
  readonly target: Test;
  readonly passing: readonly Test[];
  readonly failing: readonly Test[];
}

/** The candidates that fix the target and some failing script and break no passing one. Those that fix most come first. */
export async function searchEdits(
  trials: Trials,
  candidates: readonly Candidate[],
  { target, passing, failing }: Scripts,
  hasLeft: () => boolean,
): Promise<{ candidate: Candidate; fixed: number }[]> {
  // Most edits that fix the target break something else, and mostly the same script. So the last to object goes first.
  const guards = [...passing];
  async function breaksNone(candidate: Candidate): Promise<boolean> {
    for (const [index, test] of guards.entries()) {
      if (await trials.passes(test, candidate)) continue;
      guards.unshift(...guards.splice(index, 1));
      return false;
    }
    return true;
  }

  const found: { candidate: Candidate; fixed: number }[] = [];
  for (const candidate of candidates) {
    if (!hasLeft()) break;
    if (!(await trials.passes(target, candidate)) || !(await breaksNone(candidate))) continue;
    let fixed = 0;
    for (const test of failing) fixed += Number(await trials.passes(test, candidate));
    if (fixed > 0) found.push({ candidate, fixed });
    if (found.length === ENOUGH) break;
  }
  // A wrong line can usually be put right in several ways, and a line that only makes up for it in one.
  const onLineOf = ({ site, edit }: Candidate) =>
    found.filter(({ candidate }) => candidate.site.path === site.path && candidate.edit.line === edit.line)
      .length;
  return found.toSorted((a, b) => b.fixed - a.fixed || onLineOf(b.candidate) - onLineOf(a.candidate));
}
