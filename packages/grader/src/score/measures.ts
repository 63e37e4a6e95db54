import { type Assignment, measuredTests, scriptsOf, type Test } from '../assignment/assignment.ts';
import type { Measure } from '../assignment/schema.ts';
import type { Examined, Facts } from '../model/facts.ts';
import { hundredths, sum } from '../model/points.ts';
import type { ItemResult, TestResult } from '../model/results.ts';
import { plural } from '../model/text/excerpt.ts';
import { pendingTests } from './deciding-script.ts';

type Numbers = Pick<Examined, 'tests' | 'measured'>;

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
 * Points rise evenly from `zero` to `full`. A failed test counts as `zero`, and so does any worse value, or failing a
 * test could raise the mean. Nor can the others make up for its share.
 */
export function pointsFor(measure: Measure, { config, tests }: Assignment, facts: Numbers) {
  const { name, points, zero, full } = measure;
  const values = measuredTests(tests).map(
    (test) => numbersOf(config.measures ?? [], facts, test).measures?.[name],
  );
  const missing = values.filter((value) => value === undefined).length;
  if (missing === values.length) return { points: 0, missing };
  const better = full > zero ? Math.max : Math.min;
  const mean = sum(values.map((value = zero) => better(value, zero))) / values.length;
  const share = Math.min((mean - zero) / (full - zero), 1 - missing / values.length);
  return { points: Math.min(points, hundredths(points * share)) + 0, mean: hundredths(mean), missing };
}

export function measureItem(measure: Measure, assignment: Assignment, facts: Facts): ItemResult {
  const { name, zero, full, unit, description, needs = '' } = measure;
  const item = {
    name,
    kind: 'measure' as const,
    maxPoints: measure.points,
    description,
    measure: { zero, full, unit },
  };
  if (facts.status !== 'graded')
    return { ...item, points: facts.status === 'grader-error' ? null : 0, reason: 'not run' };
  if (Object.hasOwn(facts.failedChecks, needs))
    return { ...item, points: 0, reason: `needs the check ${needs} to pass` };
  const [pending] = pendingTests(measuredTests(assignment.tests), facts.tests);
  const trouble =
    facts.unjudged[name] ?? facts.unjudged[needs] ?? (pending && `${pending.test.name} could not be judged`);
  if (trouble) return { ...item, points: null, reason: trouble };
  const { points, mean, missing } = pointsFor(measure, assignment, facts);
  const reason =
    mean === undefined
      ? 'no test passed and gave a number'
      : `${shown(mean, unit)}${unit && unit !== '%' ? ` ${unit}` : ''}, ${describeScale(measure)}${missing > 0 ? `; ${plural(missing, 'test')} earned nothing` : ''}`;
  return { ...item, points, reason, measure: { ...item.measure, mean } };
}

export const describeScale = ({ zero, full, unit }: Pick<Measure, 'zero' | 'full' | 'unit'>): string =>
  `where ${shown(zero, unit)} earns nothing and ${shown(full, unit)} all`;

const shown = (value: number, unit?: string) => `${value}${unit === '%' ? unit : ''}`;
