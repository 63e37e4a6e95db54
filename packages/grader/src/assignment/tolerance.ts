import type { TestSettings } from './test-schema.ts';

export const TOLERANCE_KEYS = ['tolerance', 'absoluteTolerance', 'relativeTolerance'] as const;

/** A number passes if it is within either bound. A bound that is not set is 0. */
export interface Tolerance {
  readonly absolute: number;
  readonly relative: number;
}

/** Undefined if numbers are compared as text. */
export function toleranceOf(
  settings: Pick<TestSettings, (typeof TOLERANCE_KEYS)[number]>,
): Tolerance | undefined {
  if (TOLERANCE_KEYS.every((key) => settings[key] === undefined)) return undefined;
  const { tolerance = 0, absoluteTolerance = tolerance, relativeTolerance = tolerance } = settings;
  return { absolute: absoluteTolerance, relative: relativeTolerance };
}

export const allowedError = ({ absolute, relative }: Tolerance, expected: number): number =>
  Math.max(absolute, relative * Math.abs(expected));
