import { sum } from '../model/points.ts';
import type { Results } from '../model/results.ts';

/** Warns when perfect work would not get exactly `maxScore`, as after a test was removed, added or set to 0 points. */
export function pointsWarning({ submissions }: Results): string | undefined {
  for (const { tests, items, maxScore } of submissions) {
    // An item of the kind `test` repeats a test that is pending.
    const parts = [...tests, ...items.filter(({ kind }) => kind !== 'test')];
    const total = sum(parts.filter(({ extra }) => !extra).map(({ maxPoints }) => maxPoints));
    if (tests.length === 0 || total === sum([maxScore])) continue;
    const advice =
      total < maxScore
        ? 'To drop a test, keep its points and give it "dropped: rescale" or "dropped: credit". Otherwise change maxScore'
        : 'Change maxScore, or give the surplus "extra: true"';
    return `perfect work gets ${total} of ${maxScore}, since the points do not add up to maxScore. ${advice}`;
  }
  return undefined;
}
