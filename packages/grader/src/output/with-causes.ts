import { sum } from '../model/points.ts';
import type { Cause, Explanation, Finding, SubmissionResult, TestResult } from '../model/results.ts';

/**
 * Gives `causes` to a result that was stored before results had them. There, each test holds a copy of its cause as
 * its `explanation`. A result that has `causes` is returned as it is.
 */
export function withCauses(result: SubmissionResult): SubmissionResult & { causes: Cause[] } {
  if (result.causes) return { ...result, causes: result.causes };
  return {
    ...result,
    items: result.items.map((item) =>
      item.findings ? { ...item, findings: item.findings.map(withCallersMarked) } : item,
    ),
    causes: causesFrom(result.tests),
  };
}

function causesFrom(tests: readonly TestResult[]): Cause[] {
  const copies = new Map<string, { explanation: Explanation; failed: TestResult[] }>();
  for (const test of tests) {
    for (const explanation of [test.explanation ?? [], test.moreExplanations ?? []].flat()) {
      const key = JSON.stringify([explanation.mistake, explanation.fault?.text, explanation.script]);
      // The first copy is kept, because later ones may leave out the difference and the source lines.
      const cause = copies.get(key) ?? { explanation, failed: [] };
      copies.set(key, cause);
      if (explanation === test.explanation) cause.failed.push(test);
    }
  }
  const lostBy = (some: TestResult[]) => sum(some.map(({ points, maxPoints }) => maxPoints - points));
  const isMissing = ({ isMissingFeature = false }: Cause) => Number(isMissingFeature);
  return [...copies.values()]
    .map(
      ({ explanation, failed }): Cause => ({
        heading: headingOf(explanation),
        tests: failed.map(({ name }) => name),
        points: lostBy(failed.filter(({ extra }) => !extra)),
        extraPoints: lostBy(failed.filter(({ extra }) => extra)) || undefined,
        ...withCallersMarked(explanation),
      }),
    )
    .sort((a, b) => isMissing(a) - isMissing(b) || b.points - a.points);
}

const headingOf = ({ summary, fault, reason }: Explanation) =>
  summary ?? fault?.text ?? (reason ? `The program fails: ${reason}.` : 'The output is wrong.');

/** Those results also lack `isCaller`. Their callers are the last locations, in the order of the stack. */
function withCallersMarked<Located extends Explanation | Finding>(located: Located): Located {
  const { fault, locations = [] } = located;
  const isCallersFrom = (start: number) =>
    locations.slice(start).every(({ file, line }, index) => {
      const caller = fault?.stack[index + 1];
      return caller?.file === file && caller.line === line;
    });
  const first = locations.findIndex((_, index) => index > 0 && isCallersFrom(index));
  if (first < 0) return located;
  return {
    ...located,
    locations: locations.map((each, index) => (index < first ? each : { ...each, isCaller: true })),
  };
}
