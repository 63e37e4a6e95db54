import { WinnowFilter } from '@dodona/dolos-core';
import type { Unit } from './tokenize.ts';

/** So many tokens in a row make a fingerprint. Shorter runs are alike by chance. */
export const RUN = 12;

/**
 * The hash of the run that starts at each token. Winnowing (Schleimer, Wilkerson and Aiken, 2003) could keep just a
 * few, but which few depends on the code around them, and starter code must be recognised wherever it stands.
 */
export const fingerprintsOf = ({ tokens }: Unit): number[] =>
  new WinnowFilter(RUN, 1).fingerprints(tokens).map(({ hash }) => hash);

export const distinctFingerprints = (units: readonly Unit[]): Int32Array =>
  Int32Array.from(new Set(units.flatMap(fingerprintsOf)));
