import type { Test } from '../../assignment/assignment.ts';
import { isPassing } from '../../execute/judges/output-judge.ts';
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
    return isPassing((await this.#run(test, candidate)).run, test.expected, test.writes);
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

export interface Scripts {
  /** The small input, which an edit must make pass. */
  readonly target: Test;
  readonly passing: readonly Test[];
  readonly failing: readonly Test[];
  /** How many scripts seem to share the target's cause. Once an edit fixes so many, no more on its line are tried. */
  readonly enough: number;
}

interface Search {
  readonly found: readonly WorkingEdit[];
  /** Whether the budget lasted for every candidate. */
  readonly isComplete: boolean;
}

interface WorkingEdit {
  readonly candidate: Candidate;
  /** How many failing scripts it makes pass. */
  readonly fixed: number;
}

/** Finds the edits that fix the target and some failing script, and break no passing one. */
export async function searchEdits(
  trials: Trials,
  candidates: readonly Candidate[],
  { target, passing, failing, enough }: Scripts,
  hasLeft: () => boolean,
): Promise<Search> {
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

  const found: WorkingEdit[] = [];
  for (const candidate of candidates) {
    if (!hasLeft()) return { found, isComplete: false };
    if (found.some((other) => distance(other.candidate, candidate) === 0 && other.fixed >= enough)) continue;
    if (!(await trials.passes(target, candidate)) || !(await breaksNone(candidate))) continue;
    let fixed = 0;
    for (const test of failing) fixed += Number(await trials.passes(test, candidate));
    if (fixed > 0) found.push({ candidate, fixed });
  }
  return { found, isComplete: true };
}

/** Among hundreds of edits, one may fix a script or two by luck. This many are no luck. */
const CONVINCING = 3;
/** Edits this many lines apart are at one place, as a condition and the statement under it are. */
const NEARBY = 2;

/** An edit that fixes a single script needs this many others that it leaves passing. */
const MIN_GUARDS = 5;

/**
 * The edit that fixes most, unless that could be luck. It must fix a convincing number of scripts, or else half of the
 * cause's with no line left untried. If an edit elsewhere does as well, the tests cannot tell which line is wrong.
 */
export function bestEdit(
  { found, isComplete }: Search,
  { passing, enough }: Pick<Scripts, 'passing' | 'enough'>,
): { candidate: Candidate; isTied: boolean } | undefined {
  const [best, ...others] = found.toSorted((a, b) => b.fixed - a.fixed);
  if (!best) return undefined;
  const { candidate, fixed } = best;
  if (fixed < CONVINCING && (!isComplete || fixed < enough / 2)) return undefined;
  if (fixed === 1 && passing.length < MIN_GUARDS) return undefined;
  return {
    candidate,
    isTied: others.some((other) => other.fixed === fixed && distance(other.candidate, candidate) > NEARBY),
  };
}

const distance = (a: Candidate, b: Candidate) =>
  a.site.path === b.site.path ? Math.abs(a.edit.line - b.edit.line) : Infinity;
