import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pointsFor } from './measures.ts';

/** A value that is undefined stands for a test that failed. */
function pointsOf(values, zero, full) {
  const measure = { name: 'm', points: 12, zero, full };
  const tests = values.map((_, index) => ({ name: `${index}`, points: 1 }));
  const facts = values.map((value) =>
    value === undefined ? { kind: 'killed' } : { kind: 'passed', reported: { m: [value] } },
  );
  return pointsFor(measure, { config: { measures: [measure] }, tests }, { tests: { ...facts } }).points;
}

test.for([
  [[60, 80], 50, 90, 6],
  [[100, 100], 50, 90, 12],
  [[10, 90], 50, 90, 6],
  [[900, undefined], 50, 90, 6],
  [[undefined], 50, 90, 0],
  [[400, 800], 1000, 200, 6],
  [[5000, 200], 1000, 200, 6],
  [[5000], 1000, 200, 0],
])('%j between %d and %d earn %d of 12', ([values, zero, full, points]) => {
  expect(pointsOf(values, zero, full)).toBe(points);
});

test('failing a test never raises the points', () => {
  const values = fc.array(fc.option(fc.nat(2000), { nil: undefined }), { minLength: 1, maxLength: 6 });
  const property = fc.property(
    values,
    fc.nat(),
    fc.constantFrom([1000, 200], [200, 1000]),
    (all, at, thresholds) => {
      expect(pointsOf(all.with(at % all.length, undefined), ...thresholds)).toBeLessThanOrEqual(
        pointsOf(all, ...thresholds),
      );
    },
  );
  fc.assert(property, { seed: 1 });
});

/** A thrifty measure, and a logarithmic one that it scales, on one test for each pair of numbers. */
function scaled(pairs) {
  const measures = [
    { name: 'thrift', points: 10, zero: 50, full: 90 },
    {
      name: 'cost',
      points: 12,
      zero: 1600,
      full: 100,
      scale: 'logarithmic',
      scaledBy: { measure: 'thrift', until: 0.5 },
    },
  ];
  const tests = pairs.map((_, index) => ({ name: `${index}`, points: 1 }));
  const facts = pairs.map(([thrift, cost]) => ({
    kind: 'passed',
    reported: { thrift: [thrift], cost: [cost] },
  }));
  return pointsFor(measures[1], { config: { measures }, tests }, { tests: { ...facts } });
}

test.for([
  [[[90, 400]], 6, 400],
  [[[70, 200]], 9, 200],
  [[[60, 200]], 4.5, 200],
  [[[40, 0]], 0, 0.01],
  [
    [
      [90, 100],
      [90, 6400],
    ],
    6,
    800,
  ],
])('thrift and cost of %j earn %d, and the true mean %d is shown', ([pairs, points, mean]) => {
  expect(scaled(pairs)).toMatchObject({ points, mean });
});
