import { distinctLines, MAX_LOCATIONS } from '../../execute/faults/own-code.ts';
import type { Location } from '../../model/results.ts';
import type { Features, Spectrum } from './spectrum.ts';
import { isBlock, placeOf } from './trace-record.ts';
import type { Tracer } from './tracer.ts';

/** The ranking is flat when more functions than this share first place. */
const MAX_TIED = 6;

interface Score {
  readonly feature: number;
  readonly fails: number;
  readonly passes: number;
}

/** Naish, Lee and Ramamohanarao's Op ("A Model for Spectra-based Software Diagnosis", 2011): in most failing runs, then in fewest passing ones. */
const byOp = (a: Score, b: Score) => b.fails - a.fails || a.passes - b.passes;

/**
 * The lines to look at first, of those that ran on the small script. None when nothing stands out. `ofEveryCause` are
 * the small scripts of all the wrong outputs: they may be one bug, so the last place goes to code that they all run.
 */
export async function suspects(
  tracer: Tracer,
  spectrum: Spectrum,
  small: Features,
  failing: readonly Features[],
  ofEveryCause: readonly Features[],
): Promise<Location[]> {
  const scores = [...small]
    .map((feature) => ({
      feature,
      fails: failing.filter((run) => run.has(feature)).length,
      passes: spectrum.passesOf(feature),
    }))
    .sort(
      (a, b) =>
        byOp(a, b) || Number(isBlock(b.feature)) - Number(isBlock(a.feature)) || a.feature - b.feature,
    );
  const ranked = byFunction(tracer, scores);
  const [first] = ranked;
  if (!first) return [];
  const [top] = first;
  const isTop = (score: Score) => byOp(score, top) === 0;
  const ranEverything = ranked.length === tracer.functionCount && scores.every(isTop);
  if (ranEverything || ranked.filter(([best]) => isTop(best)).length > MAX_TIED) return [];

  const near = ranked.filter(([{ fails }]) => fails === top.fails).map(([best]) => best);
  const leading = near.slice(0, MAX_LOCATIONS - 1);
  const functionOf = ({ feature }: Score) => tracer.functionAt(placeOf(feature));
  const shared = scores.filter(
    (score) =>
      score.fails === top.fails &&
      ofEveryCause.every((run) => run.has(score.feature)) &&
      !leading.map(functionOf).includes(functionOf(score)),
  );
  const last = byFunction(tracer, shared)[0]?.[0] ?? near[leading.length];
  const chosen = [...leading, ...(last ? [last] : first.slice(1, 10))];
  const places = chosen.map((score) => placeToShow(tracer, scores, score));
  const frames = (await tracer.framesAt(places)).flatMap((frame) => frame ?? []);
  const code = tracer.program.ownCode;
  return distinctLines(frames)
    .map((frame) => code.location(frame, 'suspected'))
    .filter(
      ({ source, line }, index) =>
        index === 0 || source?.some((each) => each.line === line && /\w/.test(each.text)),
    )
    .slice(0, MAX_LOCATIONS);
}

/** The first and the last block of a function make poor places to look. `scores` are in order, the best first. */
function placeToShow(tracer: Tracer, scores: readonly Score[], { feature }: Score): number {
  const place = placeOf(feature);
  const owner = tracer.functionAt(place);
  const others = scores
    .map((score) => placeOf(score.feature))
    .filter((other) => tracer.functionAt(other) === owner && !tracer.isExit(other) && other !== place);
  if (others.length === 0) return place;
  // The block that returns bears the line of the code above it, which may not have run.
  if (tracer.isExit(place)) return Math.max(...others);
  // A rare way into the function tells of what ran before, and nothing of its first line.
  const isWayIn = !isBlock(feature) && place < Math.min(...others);
  return isWayIn ? (others[0] as number) : place;
}

/** Of each function, the parts that share its best score. `scores` are in order, the best first, and so is the result. */
function byFunction(tracer: Tracer, scores: readonly Score[]): [Score, ...Score[]][] {
  const parts = new Map<unknown, [Score, ...Score[]]>();
  for (const score of scores) {
    const owner = tracer.functionAt(placeOf(score.feature));
    const best = parts.get(owner);
    if (owner && !best) parts.set(owner, [score]);
    else if (best && byOp(best[0], score) === 0) best.push(score);
  }
  return [...parts.values()].sort((a, b) => byOp(a[0], b[0]) || b.length - a.length);
}
