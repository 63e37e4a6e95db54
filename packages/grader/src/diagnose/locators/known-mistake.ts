import type { ConfirmedMistake } from '../names/name-mistakes.ts';
import { type Observation, wrongLineOf } from '../observe/observation.ts';
import { bytesOf, textOf, withScript } from '../observe/text.ts';
import type { Locator, Subject } from './locator.ts';

/**
 * Names a mistake if the reference with that mistake first goes wrong just as the run did, or if the failure goes away
 * on a script that avoids the mistake. `confirmed` are those that probes have shown the program to have, and grows as
 * more are. `testRuns` can refute a mistake.
 */
export function knownMistake(
  { observer, namer }: Subject,
  confirmed: ConfirmedMistake[],
  testRuns: readonly Observation[],
): Locator {
  if (!namer) return async () => undefined;
  const { mistaken, reference } = namer;

  async function avoidedBy({ test, mode }: Observation): Promise<ConfirmedMistake | undefined> {
    for (const each of confirmed) {
      const script = each.mistake.avoid?.(textOf(test.script));
      if (script === undefined || !reference.isFair(script)) continue;
      const avoiding = withScript(test, script, { stdout: bytesOf(reference.run(script)) });
      if ((await observer.observe(avoiding, mode)).passes) return each;
    }
    return undefined;
  }

  return async (run, known) => {
    if (known.mistake) return undefined;
    const avoided = await observer.budget.allow('name', () => avoidedBy(run));
    if (avoided || run.stop) return { mistake: avoided?.mistake };
    const match =
      confirmed.find((each) => mistaken.accountsFor(each.mistake, run) || lacksFeature(each, run)) ??
      (await observer.budget.allow('name', () => namer.like(observer, run, testRuns)));
    if (match && !confirmed.some(({ mistake }) => mistake.name === match.mistake.name)) confirmed.push(match);
    return {
      mistake: match?.mistake,
      ruledOut: reference.mistakes
        .filter((each) => mistaken.isRightLonger(each, run))
        .map(({ name }) => name),
    };
  };
}

/** A missing feature fails in the same words wherever it is needed, whatever should have been printed there. */
function lacksFeature({ mistake, shownBy }: ConfirmedMistake, run: Observation): boolean {
  const withoutArguments = (each: Observation) => wrongLineOf(each)?.text.replace(/ .* -> /, ' -> ');
  return (
    mistake.isMissingFeature === true &&
    shownBy.some((sign) => withoutArguments(sign) === withoutArguments(run))
  );
}
