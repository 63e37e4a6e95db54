import type { Cause } from '../model/facts.ts';
import { sum } from '../model/points.ts';
import type { Explanation, TestResult } from '../model/results.ts';
import { hasFailed } from '../model/test-fact.ts';

/** Missing features are listed besides these. */
const MAX_CAUSES = 5;

/** Extra credit is not lost. */
export const costOf = (tests: readonly TestResult[]): number =>
  sum(tests.map(({ maxPoints, extra }) => (extra ? 0 : maxPoints)));

/** Puts the causes that cost most on the failed tests, so that each is the `explanation` of one where it can be. */
export function withCauses(tests: readonly TestResult[], all: readonly Cause[]): TestResult[] {
  const failed = tests.filter((test) => hasFailed(test) && !test.hidden);
  const among = (scripts: readonly string[]) =>
    failed.filter(({ name, scriptName = name }) => scripts.includes(scriptName));
  const sorted = all
    .map(({ explanation, scripts, laterIn }) => ({
      explanation,
      first: among(scripts),
      later: among(laterIn),
    }))
    .sort((a, b) => costOf(b.first) - costOf(a.first) || costOf(b.later) - costOf(a.later));
  const bugs = sorted.filter(({ explanation }) => !explanation.isMissingFeature).slice(0, MAX_CAUSES);
  const causes = sorted.filter((cause) => cause.explanation.isMissingFeature || bugs.includes(cause));

  const shown = new Map<TestResult, Explanation[]>();
  for (const { explanation, first } of causes) for (const test of first) shown.set(test, [explanation]);
  for (const { explanation, later } of causes)
    for (const test of later) if (!shown.has(test)) shown.set(test, [explanation]);
  const testsOf = (explanation?: Explanation) =>
    [...shown.values()].filter(([first]) => first === explanation).length;
  for (const { explanation, later } of causes.filter((cause) => testsOf(cause.explanation) === 0)) {
    const spare = later.find((test) => testsOf(shown.get(test)?.[0]) > 1);
    // A probe may show a mistake that other bugs hide in every test.
    const [host] = [...later, ...shown.keys()];
    if (spare) shown.set(spare, [explanation]);
    else if (host) shown.get(host)?.push(explanation);
    else if (failed[0]) shown.set(failed[0], [explanation]);
  }
  const told = new Set<Explanation>();
  return tests.map((test) => {
    const [own, ...more] = shown.get(test) ?? [];
    if (!own) return test;
    const explanation = told.has(own) && test.script === undefined ? withoutDetails(own) : own;
    told.add(own);
    return { ...test, explanation, moreExplanations: more.length > 0 ? more : undefined };
  });
}

/** For a failure that has no details of its own either, which bounds a report. */
const withoutDetails = ({ difference, locations, ...rest }: Explanation): Explanation => ({
  ...rest,
  locations: locations?.map(({ source, ...place }) => place),
});
