import { pause } from './pause.ts';

/** Long matches are taken first, so that a short one that is alike by chance cannot split them. */
const LEAST_LENGTHS = [256, 32, 4, 1];
/** Of the places where a value stands, a match is tried at no more than these. */
const MAX_CANDIDATES = 20;
const STEPS_BETWEEN_PAUSES = 1000;

export interface SharedRange {
  readonly one: number;
  readonly other: number;
  readonly length: number;
}

/**
 * The ranges that two sequences have in common, with no element in two of them. It is greedy string tiling (Wise, 1993)
 * with a fixed number of passes. A pass moves on by as much as it has just compared, so the time is linear even when
 * one value is repeated throughout, as in a long array of numbers.
 */
export async function sharedRanges(
  left: readonly number[],
  right: readonly number[],
): Promise<SharedRange[]> {
  // What has been matched is overwritten with NaN, which equals nothing.
  const [ours, theirs] = [Float64Array.from(left), Float64Array.from(right)];
  const isSame = (one: number, other: number) => ours[one] !== undefined && ours[one] === theirs[other];
  const places = await placesIn(right);
  const ranges: SharedRange[] = [];
  for (const least of LEAST_LENGTHS) {
    for (let one = 0, steps = 0; one < ours.length; steps++) {
      if (steps % STEPS_BETWEEN_PAUSES === 0) await pause();
      const candidates = places.get(ours[one] as number) ?? [];
      while (Number.isNaN(theirs[candidates.at(-1) ?? -1])) candidates.pop();
      let best = { other: 0, length: 0 };
      for (const other of candidates.slice(-MAX_CANDIDATES).reverse()) {
        let length = 0;
        while (isSame(one + length, other + length)) length++;
        if (length > best.length) best = { other, length };
      }
      if (best.length >= least) {
        // The step before may have skipped the start of this match.
        let back = 0;
        while (isSame(one - back - 1, best.other - back - 1)) back++;
        const range = { one: one - back, other: best.other - back, length: best.length + back };
        ours.fill(Number.NaN, range.one, range.one + range.length);
        theirs.fill(Number.NaN, range.other, range.other + range.length);
        ranges.push(range);
      }
      one += Math.max(1, best.length);
    }
  }
  return ranges;
}

/** The indices of each value, the first at the end, where it can be removed at no cost. */
async function placesIn(values: readonly number[]): Promise<Map<number, number[]>> {
  const places = new Map<number, number[]>();
  for (let index = values.length - 1; index >= 0; index--) {
    if (index % STEPS_BETWEEN_PAUSES === 0) await pause();
    const value = values[index] as number;
    if (!Number.isNaN(value) && !places.get(value)?.push(index)) places.set(value, [index]);
  }
  return places;
}
