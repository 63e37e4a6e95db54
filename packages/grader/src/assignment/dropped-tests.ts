// A dropped test still runs, and only its effect on the score changes. So dropping a test, or taking that back, leaves
// the cached runs of every test valid.
import { measuredTests, type Test, withoutDropped } from './assignment.ts';
import type { Problem } from './list-tests.ts';
import type { Config } from './schema.ts';

/**
 * Moves the points of the tests with `dropped: rescale` to the tests that still count, in proportion. Extra credit is
 * no part of the total, so it neither gives nor receives points. The shares are not rounded, so that they add up to
 * the same total and equal tests stay equal.
 */
export function rescaled(tests: readonly Test[]): Test[] {
  const receiving = totalOf(withoutDropped(tests));
  const freed = totalOf(tests.filter(({ dropped }) => dropped === 'rescale'));
  return tests.map((test) => {
    if (test.dropped === 'rescale') return { ...test, points: 0, pointsBeforeDrop: test.points };
    if (test.dropped || test.extra || freed === 0) return test;
    return { ...test, points: (test.points * (receiving + freed)) / receiving };
  });
}

/** What the tests that remain cannot make up for. `tests` have the points that assignment.yaml gives them. */
export function* problemsWithDrops(config: Config, tests: readonly Test[]): Generator<Problem> {
  const remaining = withoutDropped(tests);
  const index = tests.findIndex((test) => test.dropped === 'rescale' && totalOf([test]) > 0);
  if (index >= 0 && totalOf(remaining) === 0)
    yield {
      path: ['tests', index, 'dropped'],
      message: 'rescale needs another test with points to scale up. Use dropped: credit',
    };
  const { memoryChecks, measures = [] } = config;
  if (memoryChecks?.tests.every((name) => tests.find((test) => test.name === name)?.dropped))
    yield {
      path: ['memoryChecks', 'tests'],
      message: 'all of these tests are dropped, so nobody could earn the memory points. Name another test',
    };
  if (measures.length > 0 && measuredTests(tests).length > 0 && measuredTests(remaining).length === 0)
    yield { path: ['measures'], message: 'every test that they are taken over is dropped' };
}

const totalOf = (tests: readonly Test[]): number =>
  tests.reduce((total, { points, extra }) => total + (extra ? 0 : points), 0);
