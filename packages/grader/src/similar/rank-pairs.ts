import type { SimilarPair } from '../model/review-api.ts';

/** From this many submissions on, what most of them have is taken for given code. */
const LARGE_CLASS = 10;
/** Fewer fingerprints in common than this are a line or two. */
const LEAST_SHARED = 10;
const LEAST_SIMILARITY = 0.05;
const MAX_PAIRS = 5000;

export interface Fingerprinted {
  readonly id: string;
  /** Without repeats. */
  readonly fingerprints: Int32Array;
}

export interface Ranking {
  /** The most alike first. */
  readonly pairs: SimilarPair[];
  /** False for the starter's code, and for what most of a large class has. */
  counts(fingerprint: number): boolean;
}

/**
 * Dice's coefficient, in which a fingerprint weighs more the fewer have it. Each pair has one of the `current`
 * submissions. Dolos's own index compares every pair in full, which is too slow for a thousand.
 */
export function rankPairs(
  current: readonly Fingerprinted[],
  earlier: readonly Fingerprinted[],
  starter: Int32Array,
): Ranking {
  const all = [...current, ...earlier];
  const holders = new Map<number, number[]>();
  for (const [index, { fingerprints }] of all.entries())
    for (const fingerprint of fingerprints)
      if (!holders.get(fingerprint)?.push(index)) holders.set(fingerprint, [index]);
  for (const fingerprint of starter) holders.delete(fingerprint);
  const isMost = (count: number, of: number) => of >= LARGE_CLASS && count > of / 2;
  for (const [fingerprint, who] of holders) {
    const inClass = who.filter((index) => index < current.length).length;
    if (isMost(who.length, all.length) || isMost(inClass, current.length)) holders.delete(fingerprint);
  }

  const weightOf = (who: readonly number[]) =>
    who.length === 0 ? 0 : Math.log(1 + all.length / Math.max(2, who.length));
  const totals = all.map(({ fingerprints }) =>
    fingerprints.reduce((total, each) => total + weightOf(holders.get(each) ?? []), 0),
  );
  let pairs: SimilarPair[] = [];
  const best = () => pairs.sort((a, b) => b.similarity - a.similarity).slice(0, MAX_PAIRS);
  for (const [one, { id, fingerprints }] of current.entries()) {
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
      const similarity = (2 * (weights[other] ?? 0)) / ((totals[one] ?? 0) + (totals[other] ?? 0));
      if (other > one && (counts[other] ?? 0) >= LEAST_SHARED && similarity >= LEAST_SIMILARITY)
        pairs.push({ ids: [id, otherId], similarity: Number(similarity.toFixed(4)) });
    }
    if (pairs.length > 10 * MAX_PAIRS) pairs = best();
  }
  return { pairs: best(), counts: (fingerprint) => holders.has(fingerprint) };
}
