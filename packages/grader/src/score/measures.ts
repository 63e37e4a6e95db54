import { type Assignment, measuredTests, scriptsOf, type Test } from '../assignment/assignment.ts';
import type { Measure } from '../assignment/schema.ts';
import type { Examined, Facts } from '../model/facts.ts';
import { hundredths, sum } from '../model/points.ts';
import type { ItemResult, TestResult } from '../model/results.ts';
import { plural } from '../model/text/excerpt.ts';
import { printable } from '../model/text/visible.ts';
import { pendingTests } from './deciding-script.ts';

type Numbers = Pick<Examined, 'tests' | 'measured'>;

const SCALES = {
  linear: { to: (value: number) => value, from: (value: number) => value },
  // 0 has no logarithm, so anything below a hundredth counts as that.
  logarithmic: { to: (value: number) => Math.log(Math.max(value, 0.01)), from: Math.exp },
};

/** The numbers that a test gave, if it passed. A measure that has a command of its own is never taken from a report. */
export function numbersOf(
  measures: readonly Measure[],
  { tests, measured }: Numbers,
  test: Test,
): Pick<TestResult, 'measures' | 'series'> {
  if (measures.length === 0 || scriptsOf([test]).some(({ name }) => tests[name]?.kind !== 'passed'))
    return {};
  const counted = measures.filter(({ run }) => run).map(({ name }) => name);
  const fact = tests[test.name];
  const reported = Object.entries(fact?.kind === 'passed' ? fact.reported : {}).filter(
    ([name]) => !counted.includes(name),
  );
  const singles = [
    ...reported.flatMap(([name, [value, more]]) => (more === undefined ? [[name, value]] : [])),
    ...counted.map((name) => [name, measured?.[name]?.[test.name]]),
  ];
  return {
    measures: Object.fromEntries(singles.filter(([, value]) => value !== undefined)),
    series: Object.fromEntries(
      reported.filter(([, values]) => values.length > 1).map(([name, values]) => [name, [...values]]),
    ),
  };
}

/**
 * Points rise evenly from `zero` to `full`, on the measure's scale. A failed test counts as `zero`, and so does any
 * worse value, or failing a test could raise the points. Nor can the others make up for its share. `mean` is only for
 * showing, so it is the true one.
 */
export function pointsFor(
  measure: Measure,
  assignment: Assignment,
  facts: Numbers,
): { points: number; share: number; factor: number; mean?: number; missing: number; raised: number } {
  const { name, points, zero, full, scaledBy } = measure;
  const { measures = [] } = assignment.config;
  const all = measuredTests(assignment.tests).map(
    (test) => numbersOf(measures, facts, test).measures?.[name],
  );
  const values = all.filter((value) => value !== undefined);
  const missing = all.length - values.length;
  if (values.length === 0) return { points: 0, share: 0, factor: 1, missing, raised: 0 };

  const { to, from } = SCALES[measure.scale ?? 'linear'];
  const better = full > zero ? Math.max : Math.min;
  const raised = values.filter((value) => better(value, zero) !== value).length;
  const clamped = sum(all.map((value = zero) => to(better(value, zero)))) / all.length;
  const share = Math.max(0, Math.min((clamped - to(zero)) / (to(full) - to(zero)), 1 - missing / all.length));
  const other = measures.find((each) => each.name === scaledBy?.measure);
  const factor =
    scaledBy && other ? Math.min(1, pointsFor(other, assignment, facts).share / scaledBy.until) : 1;
  const mean = hundredths(from(sum(values.map(to)) / values.length));
  return {
    points: Math.min(points, hundredths(points * share * factor)),
    share,
    factor,
    mean,
    missing,
    raised,
  };
}

/** Why a measure cannot be scored, if it cannot. One that is scaled by another shares that one's fate. */
function obstacleTo(
  { name, needs = '', scaledBy }: Measure,
  assignment: Assignment,
  facts: Examined,
): { points: 0 | null; reason: string } | undefined {
  if (Object.hasOwn(facts.failedChecks, needs))
    return { points: 0, reason: `needs the check ${needs} to pass` };
  const other = assignment.config.measures?.find((each) => each.name === scaledBy?.measure);
  const inherited = other && obstacleTo(other, assignment, facts);
  if (inherited) return inherited;
  const [pending] = pendingTests(measuredTests(assignment.tests), facts.tests);
  const reason =
    facts.unjudged[name] ?? facts.unjudged[needs] ?? (pending && `${pending.test.name} could not be judged`);
  return reason ? { points: null, reason } : undefined;
}

export function measureItem(measure: Measure, assignment: Assignment, facts: Facts): ItemResult {
  const { name, zero, full, unit, description, columns, scaledBy } = measure;
  const advice = facts.status === 'graded' ? facts.advice?.[name] : undefined;
  const item = {
    name,
    kind: 'measure' as const,
    maxPoints: measure.points,
    description,
    measure: { zero, full, unit, columns, advice: advice ? printable(advice) : undefined },
  };
  if (facts.status !== 'graded')
    return { ...item, points: facts.status === 'grader-error' ? null : 0, reason: 'not run' };
  const obstacle = obstacleTo(measure, assignment, facts);
  if (obstacle) return { ...item, ...obstacle };
  const { points, factor, mean, missing, raised } = pointsFor(measure, assignment, facts);
  if (mean === undefined) return { ...item, points, reason: 'no test passed and gave a number' };
  const reason = [
    `${shown(mean, unit)}${unit && unit !== '%' ? ` ${unit}` : ''}, ${describeScale(measure)}`,
    raised > 0 && points > 0 && `${plural(raised, 'worse test')} counted as ${shown(measure.zero, unit)}`,
    missing > 0 && `${plural(missing, 'test')} earned nothing`,
    factor < 1 && `low ${scaledBy?.measure} leaves ${Math.floor(100 * factor)}% of these points`,
  ];
  return { ...item, points, reason: reason.filter(Boolean).join('; '), measure: { ...item.measure, mean } };
}

export const describeScale = ({ zero, full, unit }: Pick<Measure, 'zero' | 'full' | 'unit'>): string =>
  `where ${shown(zero, unit)} earns nothing and ${shown(full, unit)} all`;

const shown = (value: number, unit?: string) => `${value}${unit === '%' ? unit : ''}`;
