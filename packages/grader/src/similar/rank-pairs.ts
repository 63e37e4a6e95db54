import type { SimilarPair } from '../model/review-api.ts';
import { pause } from './pause.ts';

/** From this many submissions on, what most of them have is taken for given code. */
const LARGE_CLASS = 10;
/** Fewer fingerprints in common than this are a line or two. */
export const LEAST_SHARED = 10;
const LEAST_SIMILARITY = 0.05;
const MAX_PAIRS = 5000;
/**
 * Padding lowers a copy's similarity, and not its containment. A few lines are contained in many programs by chance, and
 * a pair that is much alike stands out anyway.
 */
const CONTAINED = { leastContainment: 0.8, leastShared: 50, belowSimilarity: 0.7 };

export interface Fingerprinted {
  readonly id: string;
  /** Without repeats. */
  readonly fingerprints: Int32Array;
}

export interface Ranking {
  /** The most alike first. */
  readonly pairs: SimilarPair[];
  /** False for given code, and for what most of a large class has. */
  counts(fingerprint: number): boolean;
}

/**
 * Dice's coefficient, in which a fingerprint weighs more the fewer have it. Each pair has one of the `current`
 * submissions. Dolos's own index compares every pair in full, which is too slow for a thousand.
 */
export async function rankPairs(
  current: readonly Fingerprinted[],
  earlier: readonly Fingerprinted[],
  given: Int32Array,
): Promise<Ranking> {
  const all = [...current, ...earlier];
  const holders = new Map<number, number[]>();
  for (const [index, { fingerprints }] of all.entries()) {
    await pause();
    for (const fingerprint of fingerprints)
      if (!holders.get(fingerprint)?.push(index)) holders.set(fingerprint, [index]);
  }
  for (const fingerprint of given) holders.delete(fingerprint);
  const isMost = (count: number, of: number) => of >= LARGE_CLASS && count > of / 2;
  for (const [fingerprint, who] of holders) {
    if (who.length <= LARGE_CLASS / 2) continue;
    await pause();
    const inClass = who.filter((index) => index < current.length).length;
    if (isMost(who.length, all.length) || isMost(inClass, current.length)) holders.delete(fingerprint);
  }

  const weightOf = (who: readonly number[]) =>
    who.length === 0 ? 0 : Math.log(1 + all.length / Math.max(2, who.length));
  const totals: number[] = [];
  for (const { fingerprints } of all) {
    await pause();
    totals.push(fingerprints.reduce((total, each) => total + weightOf(holders.get(each) ?? []), 0));
  }
  let pairs: SimilarPair[] = [];
  for (const [one, { id, fingerprints }] of current.entries()) {
    await pause();
    const [weights, counts] = [new Float64Array(all.length), new Int32Array(all.length)];
    for (const fingerprint of fingerprints) {
      const who = holders.get(fingerprint) ?? [];
      const weight = weightOf(who);
      for (const other of who) {
        (weights[other] as number) += weight;
        (counts[other] as number)++;
      }
    }
    for (const [other, { id: otherId }] of all.entries()) {
      const count = counts[other] ?? 0;
      if (other <= one || count < LEAST_SHARED) continue;
      const pair = pairOf([id, otherId], [totals[one] ?? 0, totals[other] ?? 0], weights[other] ?? 0, count);
      if (pair.similarity >= LEAST_SIMILARITY || pair.contained) pairs.push(pair);
    }
    if (pairs.length > 3 * MAX_PAIRS) pairs = best(pairs);
  }
  return { pairs: best(pairs), counts: (fingerprint) => holders.has(fingerprint) };
}

/** `totals` and `shared` are weights, and `count` is the number of fingerprints in common. */
function pairOf(
  ids: [string, string],
  [one, other]: [number, number],
  shared: number,
  count: number,
): SimilarPair {
  const share = (part: number, whole: number) => Math.round((part / whole) * 10_000) / 10_000;
  const pair = {
    ids,
    similarity: share(2 * shared, one + other),
    containment: share(shared, Math.min(one, other)),
  };
  const isContained =
    pair.containment >= CONTAINED.leastContainment &&
    count >= CONTAINED.leastShared &&
    pair.similarity < CONTAINED.belowSimilarity;
  return isContained ? { ...pair, contained: ids[one < other ? 0 : 1] } : pair;
}

/** A contained pair is chosen by its containment, so that more padding cannot push it off the list. */
function best(pairs: SimilarPair[]): SimilarPair[] {
  const weightOf = ({ contained, containment, similarity }: SimilarPair) =>
    contained ? containment : similarity;
  return pairs
    .sort((a, b) => weightOf(b) - weightOf(a))
    .slice(0, MAX_PAIRS)
    .sort((a, b) => b.similarity - a.similarity);
}
