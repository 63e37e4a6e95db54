import type { Passage } from '../model/review-api.ts';
import { fingerprintsOf, RUN } from './fingerprints.ts';
import type { Unit } from './tokenize.ts';

/** A run that is repeated more often than this starts no match after those. */
const MAX_REPEATS = 20;
const MAX_MATCHES = 200;
/** Matches with at most this many lines between them, on both sides, are shown as one. */
const GAP = 4;

/** Where a fingerprint stands. */
interface Spot {
  readonly unit: Unit;
  readonly at: number;
  readonly hash: number;
  isTaken?: boolean;
}

type Match = [Passage, Passage];

/** The passages that two submissions share, in the order of the first. The longest are taken first, and none twice. */
export function matchPassages(
  left: readonly Unit[],
  right: readonly Unit[],
  counts: (fingerprint: number) => boolean,
): Match[] {
  const [ours = [], theirs = []] = [left, right].map((units) =>
    units.flatMap((unit) =>
      fingerprintsOf(unit).flatMap((hash, at): Spot[] => (counts(hash) ? [{ unit, at, hash }] : [])),
    ),
  );
  const places = new Map<number, number[]>();
  for (const [index, { hash }] of theirs.entries())
    places.set(hash, [...(places.get(hash) ?? []), index].slice(0, MAX_REPEATS));
  const follows = (spots: Spot[], index: number) =>
    spots[index]?.unit === spots[index - 1]?.unit && spots[index]?.at === (spots[index - 1]?.at ?? -2) + 1;
  const goesOn = (one: number, other: number) =>
    follows(ours, one) &&
    follows(theirs, other) &&
    ours[one]?.hash === theirs[other]?.hash &&
    ours[one - 1]?.hash === theirs[other - 1]?.hash;

  const runs = ours.flatMap(({ hash }, one) =>
    (places.get(hash) ?? []).flatMap((other) => {
      if (goesOn(one, other)) return [];
      let length = 1;
      while (goesOn(one + length, other + length)) length++;
      return { one, other, length };
    }),
  );
  const matches: Match[] = [];
  for (const { one, other, length } of runs.sort((a, b) => b.length - a.length)) {
    if (matches.length === MAX_MATCHES) break;
    const sides = [ours.slice(one, one + length), theirs.slice(other, other + length)];
    if (sides.flat().some(({ isTaken }) => isTaken)) continue;
    for (const spot of sides.flat()) spot.isTaken = true;
    matches.push(sides.map(passageOf) as Match);
  }
  return joined(matches.sort(([a], [b]) => a.file.localeCompare(b.file, 'en') || a.from - b.from));
}

function passageOf(spots: readonly Spot[]): Passage {
  const { unit, at } = spots[0] as Spot;
  return { file: unit.file, from: unit.lines[at] ?? 1, to: unit.lines[at + spots.length + RUN - 2] ?? 1 };
}

function joined(matches: readonly Match[]): Match[] {
  const all: Match[] = [];
  const isNear = (before: Passage, after: Passage) =>
    before.file === after.file && after.from >= before.from && after.from <= before.to + GAP + 1;
  for (const match of matches) {
    const last = all.findLast(([a, b]) => isNear(a, match[0]) && isNear(b, match[1]));
    if (!last) all.push(match);
    else for (const side of [0, 1] as const) last[side].to = Math.max(last[side].to, match[side].to);
  }
  return all;
}
