/** Keeps 0.1 + 0.2 from showing in a gradebook, and -0 from showing anywhere. */
export const rounded = (points: number): number => Math.round(points * 1e6) / 1e6 + 0;

export const hundredths = (value: number): number => Math.round(value * 100) / 100;

/** Points for people to read. Up to four decimals stay, and the repeating decimal of a rescaled test is cut short. */
export const shown = (points: number): number =>
  Number(points.toFixed(4)) === rounded(points) ? rounded(points) : hundredths(points);

export const sum = (points: readonly number[]): number =>
  rounded(points.reduce((total, each) => total + each, 0));
