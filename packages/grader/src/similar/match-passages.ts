import type { Passage } from '../model/review-api.ts';
import { fingerprintsOf, RUN } from './fingerprints.ts';
import { isPauseDue, pause } from './pause.ts';
import { sharedRanges } from './shared-ranges.ts';
import type { Unit } from './tokenize.ts';

const MAX_MATCHES = 200;
/** Matches with at most this many lines between them, on both sides, are shown as one. */
const GAP = 4;

/** A submission's fingerprints in order, and where each one starts. */
interface Sequence {
  /** NaN equals nothing, so it stands for code that does not count, and for the end of a unit. */
  readonly hashes: number[];
  /** Each unit, with the index of its first fingerprint. */
  readonly units: { unit: Unit; start: number }[];
}

type Match = [Passage, Passage];

/** The passages that two submissions share, in the order of the first. The longest are taken first, and none twice. */
export async function matchPassages(
  left: readonly Unit[],
  right: readonly Unit[],
  counts: (fingerprint: number) => boolean,
): Promise<Match[]> {
  const [ours, theirs] = [await sequenceOf(left, counts), await sequenceOf(right, counts)];
  const matches = (await sharedRanges(ours.hashes, theirs.hashes))
    .sort((a, b) => b.length - a.length)
    .slice(0, MAX_MATCHES)
    .map(({ one, other, length }): Match => [passageOf(ours, one, length), passageOf(theirs, other, length)]);
  return joined(matches.sort(([a], [b]) => a.file.localeCompare(b.file, 'en') || a.from - b.from));
}

async function sequenceOf(units: readonly Unit[], counts: (fingerprint: number) => boolean) {
  const sequence: Sequence = { hashes: [], units: [] };
  for (const unit of units) {
    sequence.units.push({ unit, start: sequence.hashes.length });
    for (const hash of await fingerprintsOf(unit)) {
      const length = sequence.hashes.push(counts(hash) ? hash : Number.NaN);
      if (length % 1000 === 0 && isPauseDue()) await pause();
    }
    sequence.hashes.push(Number.NaN);
  }
  return sequence;
}

function passageOf({ units }: Sequence, index: number, length: number): Passage {
  const { unit, start } = units.findLast((each) => each.start <= index) as Sequence['units'][number];
  const at = index - start;
  return { file: unit.file, from: unit.lines[at] ?? 1, to: unit.lines[at + length + RUN - 2] ?? 1 };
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
