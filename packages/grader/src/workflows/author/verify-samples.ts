import type { Sample } from '../../assignment/samples.ts';
import type { Reference } from '../../model/reference.ts';
import type { SubmissionResult } from '../../model/results.ts';
import { type Claim, claim, lossesOf } from './claims.ts';

export interface VerifiedSample {
  readonly result: SubmissionResult;
  /** The tests, items and rules on which it loses more than what it builds on does. */
  readonly caughtBy: readonly string[];
}

/** `results` are those of `samples`, in order. */
export function verifySamples(
  samples: readonly Sample[],
  results: readonly SubmissionResult[],
  solution: SubmissionResult,
  reference?: Reference,
): { checks: Claim[]; samples: VerifiedSample[] } {
  const verified = results.map((result, index) => {
    const base = results.find(({ id }) => id === samples[index]?.buildsOn) ?? solution;
    const before = lossesOf(base);
    const lost = [...lossesOf(result)].filter(([name, points]) => points > (before.get(name) ?? -1));
    return {
      result,
      base,
      caughtBy: result.status === 'graded' ? lost.map(([name]) => name) : [result.status],
    };
  });
  const right = verified.filter(({ result }) => result.id.startsWith('right-'));
  const wrong = verified.filter((sample) => !right.includes(sample));
  const named = results.filter(({ id }) =>
    [...(reference?.mistakes ?? []), ...(reference?.probes ?? [])].some(({ name }) => name === id),
  );
  const checks = [
    ...claim(
      'every right sample passes every test and check',
      right,
      ({ result, caughtBy }) => caughtBy.length > 0 && `${result.id} fails ${caughtBy.join(', ')}`,
    ),
    ...claim(
      'every mistake loses points',
      wrong,
      ({ result, base }) => Number(result.score) >= Number(base.score) && `${result.id} does not`,
    ),
    ...claim('no mistake is named wrongly', named, ({ id, causes = [] }) => {
      const other = causes.map(({ mistake }) => mistake).find((name) => name && name !== id);
      return other && `${id} is called ${other}`;
    }),
  ];
  return { checks, samples: verified.map(({ result, caughtBy }) => ({ result, caughtBy })) };
}
