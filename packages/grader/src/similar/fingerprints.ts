import { WinnowFilter } from '@dodona/dolos-core';
import { pause } from './pause.ts';
import type { Unit } from './tokenize.ts';

/** So many tokens in a row make a fingerprint. Shorter runs are alike by chance. */
export const RUN = 12;
const TOKENS_BETWEEN_PAUSES = 1000;

/**
 * The hash of the run that starts at each token. Winnowing (Schleimer, Wilkerson and Aiken, 2003) could keep just a
 * few, but which few depends on the code around them, and starter code must be recognised wherever it stands.
 */
export async function fingerprintsOf({ tokens }: Unit): Promise<number[]> {
  const hashes: number[] = [];
  for (let start = 0; start + RUN <= tokens.length; start += TOKENS_BETWEEN_PAUSES) {
    const some = tokens.slice(start, start + TOKENS_BETWEEN_PAUSES + RUN - 1);
    for (const { hash } of new WinnowFilter(RUN, 1).fingerprints(some)) hashes.push(hash);
    await pause();
  }
  return hashes;
}

/** The distinct fingerprints of all the units, and of each file's. */
export async function distinctFingerprints(units: readonly Unit[]) {
  const [all, ofFile] = [new Set<number>(), new Map<string, Set<number>>()];
  for (const unit of units) {
    const own = ofFile.get(unit.file) ?? new Set();
    ofFile.set(unit.file, own);
    for (const hash of await fingerprintsOf(unit)) {
      own.add(hash);
      all.add(hash);
    }
  }
  return { fingerprints: Int32Array.from(all), ofFile };
}
