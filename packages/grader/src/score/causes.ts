import type { CauseFact } from '../model/facts.ts';
import { sum } from '../model/points.ts';
import type { Cause, Explanation, TestResult } from '../model/results.ts';
import { hasFailed } from '../model/test-fact.ts';

/** Missing features are listed besides these. */
const MAX_BUGS = 5;

/**
 * Gives each cause its tests and points. Bugs come first, the costliest at the top, and then missing features. One that
 * shows only in dropped tests is left out, since such a test may expect the wrong thing.
 */
export function scoredCauses(
  found: readonly CauseFact[],
  results: readonly TestResult[],
  droppedScripts: ReadonlySet<string> = new Set(),
): Cause[] {
  const failed = results.filter((test) => hasFailed(test) && !test.hidden);
  const lostBy = (tests: TestResult[]) => sum(tests.map(({ points, maxPoints }) => maxPoints - points));
  const causes = found
    .filter(({ scripts }) => scripts.length === 0 || !scripts.every((name) => droppedScripts.has(name)))
    .map(({ scripts, heading, ...rest }): Cause => {
      const tests = failed.filter(({ name, scriptName = name }) => scripts.includes(scriptName));
      return {
        heading,
        tests: tests.map(({ name }) => name),
        points: lostBy(tests.filter(({ extra }) => !extra)),
        extraPoints: lostBy(tests.filter(({ extra }) => extra)) || undefined,
        ...rest,
      };
    })
    .sort((a, b) => b.points - a.points || b.tests.length - a.tests.length);
  return [
    ...causes.filter(({ isMissingFeature }) => !isMissingFeature).slice(0, MAX_BUGS),
    ...causes.filter(({ isMissingFeature }) => isMissingFeature),
  ];
}

/** Copies each cause to its tests, for programs that read a test's `explanation`. One without tests goes on the first failure. */
export function withExplanations(tests: readonly TestResult[], causes: readonly Cause[]): TestResult[] {
  const firstFailure = tests.find((test) => hasFailed(test) && !test.hidden);
  const withoutTests = causes.filter((cause) => cause.tests.length === 0);
  return tests.map((test) => {
    const own = causes.filter((cause) => cause.tests.includes(test.name));
    const [explanation, ...more] = [...own, ...(test === firstFailure ? withoutTests : [])].map(
      explanationOf,
    );
    if (!explanation) return test;
    // A failure past the first few has no details of its own either, which bounds a report.
    const isRepeat = test.script === undefined && own[0]?.tests[0] !== test.name;
    return {
      ...test,
      explanation: isRepeat ? withoutDetails(explanation) : explanation,
      moreExplanations: more.length > 0 ? more : undefined,
    };
  });
}

const explanationOf = ({ tests, points, extraPoints, edit, ...explanation }: Cause): Explanation =>
  explanation;

const withoutDetails = ({ difference, locations, ...rest }: Explanation): Explanation => ({
  ...rest,
  locations: locations?.map(({ source, ...place }) => place),
});
