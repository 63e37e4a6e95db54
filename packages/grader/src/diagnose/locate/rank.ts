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

/** The lines to look at first, of those that ran on the small script. None when nothing stands out. */
export async function suspects(
  tracer: Tracer,
  spectrum: Spectrum,
  small: Features,
  failing: readonly Features[],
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
  const byFunction = new Map<unknown, Score[]>();
  for (const score of scores) {
    const owner = tracer.functionAt(placeOf(score.feature));
    // Of each function, only the parts that share its best score.
    const best = byFunction.get(owner) ?? [];
    if (owner && (!best[0] || byOp(best[0], score) === 0)) byFunction.set(owner, [...best, score]);
  }
  const ranked = ([...byFunction.values()] as [Score, ...Score[]][]).sort(
    (a, b) => byOp(a[0], b[0]) || b.length - a.length,
  );
  const [first] = ranked;
  if (!first) return [];
  const [top] = first;
  const isTop = (score: Score) => byOp(score, top) === 0;
  const ranEverything = ranked.length === tracer.functionCount && scores.every(isTop);
  if (ranEverything || ranked.filter(([best]) => isTop(best)).length > MAX_TIED) return [];

  const near = ranked.filter(([{ fails }]) => fails === top.fails);
  const chosen = [
    ...near.slice(0, MAX_LOCATIONS).map(([best]) => best),
    ...(near.length === 1 ? first.slice(1, 10) : []),
  ];
  const frames = (await tracer.framesAt(chosen.map(({ feature }) => placeOf(feature)))).flatMap(
    (frame) => frame ?? [],
  );
  const code = tracer.program.ownCode;
  return distinctLines(frames)
    .map((frame) => code.location(frame, 'suspected'))
    .filter(
      ({ source, line }, index) =>
        index === 0 || source?.some((each) => each.line === line && /\w/.test(each.text)),
    )
    .slice(0, MAX_LOCATIONS);
}
