import type { ConfirmedMistake } from '../names/name-mistakes.ts';
import type { Observation } from '../observe/observation.ts';
import type { Locator, Subject } from './locator.ts';

/**
 * Names the mistake with which the reference first goes wrong just as the run did. `confirmed` are those that probes
 * have shown the program to have, and grows as more are. `testRuns` can refute a mistake.
 */
export function knownMistake(
  { observer, namer }: Subject,
  confirmed: ConfirmedMistake[],
  testRuns: readonly Observation[],
): Locator {
  return async (run, known) => {
    if (!namer || known.mistake || run.stop) return undefined;
    const { mistaken } = namer;
    const match =
      confirmed.find(({ mistake }) => mistaken.accountsFor(mistake, run)) ??
      (await observer.budget.allow('name', () => namer.like(observer, run, testRuns)));
    if (match && !confirmed.some(({ mistake }) => mistake.name === match.mistake.name)) confirmed.push(match);
    return {
      mistake: match?.mistake,
      ruledOut: namer.reference.mistakes
        .filter((each) => mistaken.isRightLonger(each, run))
        .map(({ name }) => name),
    };
  };
}
