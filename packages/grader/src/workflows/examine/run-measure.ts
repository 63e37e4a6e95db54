import { testsToMeasure } from '../../assignment/assignment.ts';
import type { Measure } from '../../assignment/schema.ts';
import { runAdvice, runMeasure } from '../../execute/measure.ts';
import type { Examined } from '../../model/facts.ts';
import { missingTool } from '../../sandbox/tools.ts';
import type { Context } from './context.ts';

/** What a measure's command gives for each test that passed. Hidden tests have a run of their own. */
export async function measureTests(
  { program, cache, keys }: Pick<Context, 'program' | 'cache' | 'keys'>,
  measure: Measure,
  facts: Examined['tests'],
): Promise<{ values: Record<string, number>; advice: string }> {
  const passed = testsToMeasure(program.assignment.tests).filter(
    ({ name }) => facts[name]?.kind === 'passed',
  );
  const values: Record<string, number> = {};
  let advice = '';
  for (const hidden of [false, true]) {
    const [first, ...rest] = passed.filter((test) => test.hidden === hidden);
    if (!first || !measure.run) continue;
    const missing = measure.tools?.find((tool) => !program.tools.some(({ name }) => name === tool));
    if (missing) throw missingTool(missing);
    const { run } = measure;
    const result = await cache.cached(keys.measure(measure, [first, ...rest]), () =>
      runMeasure(program, run, [first, ...rest]),
    );
    for (const [index, { name }] of [first, ...rest].entries())
      values[name] = result.numbers[index] as number;
    advice += result.advice;
  }
  return { values, advice };
}

/** What a measure's `advice` command prints, if a visible test has passed. */
export async function adviceOn(
  { program, cache, keys }: Pick<Context, 'program' | 'cache' | 'keys'>,
  measure: Measure,
  facts: Examined['tests'],
): Promise<string> {
  const { advice } = measure;
  const test = program.assignment.tests.find(({ name, hidden }) => !hidden && facts[name]?.kind === 'passed');
  return advice && test
    ? cache.cached(keys.advice(measure, test), () => runAdvice(program, advice, test))
    : '';
}
