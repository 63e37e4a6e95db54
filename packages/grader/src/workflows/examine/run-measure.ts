import { testsToMeasure } from '../../assignment/assignment.ts';
import type { Measure } from '../../assignment/schema.ts';
import { runMeasure } from '../../execute/measure.ts';
import type { Examined } from '../../model/facts.ts';
import { missingTool } from '../../sandbox/tools.ts';
import type { Context } from './context.ts';

/** What a measure's command gives for each test that passed. Hidden tests have a run of their own. */
export async function measureTests(
  { program, cache, keys }: Pick<Context, 'program' | 'cache' | 'keys'>,
  measure: Measure,
  facts: Examined['tests'],
): Promise<Record<string, number>> {
  const passed = testsToMeasure(program.assignment.tests).filter(
    ({ name }) => facts[name]?.kind === 'passed',
  );
  const values: Record<string, number> = {};
  for (const hidden of [false, true]) {
    const [first, ...rest] = passed.filter((test) => test.hidden === hidden);
    if (!first || !measure.run) continue;
    const missing = measure.tools?.find((tool) => !program.tools.some(({ name }) => name === tool));
    if (missing) throw missingTool(missing);
    const { run } = measure;
    const numbers = await cache.cached(keys.measure(measure, [first, ...rest]), () =>
      runMeasure(program, run, [first, ...rest]),
    );
    for (const [index, { name }] of [first, ...rest].entries()) values[name] = numbers[index] as number;
  }
  return values;
}
