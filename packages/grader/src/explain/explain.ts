import type { Assignment, Test } from '../assignment/assignment.ts';
import { planFor } from '../build/plan.ts';
import type { TestFact } from '../compare/judge.ts';
import { filesUnder } from '../files.ts';
import { hashFiles, hashOf } from '../hash.ts';
import type { Mistake, Reference } from '../reference.ts';
import type { Explanation } from '../results.ts';
import { type Program, withProgram } from '../run/program.ts';
import type { Machine } from '../sandbox/machine.ts';
import { type Oracle, referenceOracle, solutionOracle } from './oracle.ts';
import { byMistake, byRunning } from './small-script.ts';
import { suspectFinder } from './suspects.ts';

const MAX_NAMED = 3;

type Facts = Readonly<Record<string, TestFact>>;

export interface Explainer {
  /** Stands for the reference or the solution. */
  readonly key: string;
  /** The tests that it looks at. */
  readonly tests: readonly Test[];
  explain(program: Program, facts: Facts): Promise<Record<string, Explanation>>;
}

/** Undefined for an assignment with neither a reference nor a solution. Hidden tests play no part. */
export function explainerFor(machine: Machine, assignment: Assignment): Explainer | undefined {
  const { reference } = assignment;
  const solution = filesUnder(assignment.files, 'solution');
  if (!reference && solution.size === 0) return undefined;
  const tests = assignment.tests
    .filter((test) => !test.hidden && test.explain)
    .sort((a, b) => a.script.length - b.script.length);
  const findSuspect = reference && suspectFinder(reference, tests);

  async function explain(
    program: Program,
    facts: Facts,
    oracle: Oracle,
  ): Promise<Record<string, Explanation>> {
    const explained: Record<string, Explanation> = {};
    const failing = (verdict: string) =>
      tests.filter(({ name }) => facts[name]?.verdict === verdict && !explained[name]);
    const suspected = new Set<Mistake>();
    for (const test of failing('wrong-output')) {
      const suspect = !explained[test.name] && suspected.size < MAX_NAMED && findSuspect?.(test, facts);
      if (!suspect || !reference || suspected.has(suspect.mistake)) continue;
      suspected.add(suspect.mistake);
      const explanation = await byMistake(program, reference, suspect.mistake, suspect.reproduces);
      if (explanation) for (const { name } of suspect.reproduces) explained[name] ??= explanation;
    }
    // Nothing shows that the failures left have several causes, so each kind gets one script.
    for (const verdict of ['wrong-output', 'crash']) {
      const [test] = failing(verdict);
      const explanation = test && (await byRunning(program, test, verdict, oracle, reference));
      if (explanation && !Object.values(explained).some((told) => repeats(explanation, told, reference)))
        explained[test.name] = explanation;
    }
    return explained;
  }

  return {
    key: reference ? hashOf(assignment.config.reference, reference.mistakes) : hashFiles(solution),
    tests,
    explain(program, facts) {
      if (reference) return explain(program, facts, referenceOracle(reference));
      return withProgram(machine, assignment, planFor(assignment, solution), (right) =>
        explain(program, facts, solutionOracle(right)),
      );
    },
  };
}

/** Whether a small script only shows again what has been told: it goes on from that script, or has that mistake. */
function repeats({ script, actual }: Explanation, told: Explanation, reference?: Reference): boolean {
  if (script.startsWith(told.script)) return true;
  return told.mistake !== undefined && reference?.run(script, told.mistake) === actual;
}
