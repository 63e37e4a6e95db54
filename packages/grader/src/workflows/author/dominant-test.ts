import { type Assignment, scriptsOf, withoutDropped } from '../../assignment/assignment.ts';
import { sum } from '../../model/points.ts';
import type { SandboxOptions } from '../../sandbox/machine.ts';
import { withSolution } from './with-solution.ts';

/** A quicker test costs less than compiling a submission, so shortening it would gain little. */
const MIN_CPU_MS = 100;

/** A warning about the one input, if any, on which the solution spends more CPU time than on all the others together. */
export async function dominantTestWarning(
  assignment: Assignment,
  options: SandboxOptions,
): Promise<string | undefined> {
  const tests = withoutDropped(assignment.tests);
  const scripts = scriptsOf(tests);
  // Unit-test cases are graded in batches, so a case's time alone would mostly be its framework's start.
  if (scripts.length < 2 || assignment.config.unitTests) return undefined;
  const runs = await withSolution(assignment, options, (program) => program.runAll(scripts));
  const times = runs.map(({ cpuMs }) => cpuMs);
  const total = sum(times);
  const index = times.findIndex((time) => time >= MIN_CPU_MS && time > total / 2);
  const [script, time = 0] = [scripts[index], times[index]];
  if (!script) return undefined;
  const owner = tests.find(({ more }) => more?.includes(script));
  const name = owner ? `${script.name}, in the test ${owner.name},` : `The test ${script.name}`;
  return `${name} takes ${Math.round((100 * time) / total)}% of the solution's time on all tests (${Math.round(time)} of ${Math.round(total)} ms). A smaller input there would speed up grading the most.`;
}
