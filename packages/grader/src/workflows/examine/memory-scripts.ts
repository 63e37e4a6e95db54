import { type Assignment, scriptsOf, type Test, withoutDropped } from '../../assignment/assignment.ts';
import type { Examined } from '../../model/facts.ts';
import { isFailure } from '../../model/test-fact.ts';
import type { Context } from './context.ts';
import { runScript } from './run-tests.ts';

/** The scripts that memory points rest on. */
export function coveredScripts({ tests, config: { memoryChecks } }: Assignment): Test[] {
  return scriptsOf(
    tests.filter(
      ({ name, hidden }) => !hidden && (memoryChecks?.allScripts || memoryChecks?.tests.includes(name)),
    ),
  );
}

/** They need one of the listed tests to pass. */
export const canEarnMemoryPoints = ({ tests, config }: Assignment, facts: Examined['tests']): boolean =>
  withoutDropped(tests).some(
    (test) =>
      config.memoryChecks?.tests.includes(test.name) &&
      !scriptsOf([test]).some(({ name }) => isFailure(facts[name])),
  );

/** Grading skips a test's scripts after one that fails. A memory error may show in those alone, so this runs them too. */
export async function withSkippedScripts(
  context: Context,
  graded: Examined['tests'],
): Promise<Examined['tests']> {
  const { assignment } = context.program;
  if (!canEarnMemoryPoints(assignment, graded)) return graded;
  const facts = { ...graded };
  for (const script of coveredScripts(assignment)) facts[script.name] ??= await runScript(context, script);
  return facts;
}
