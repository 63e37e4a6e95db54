import { type Assignment, outputDependsOnlyOnInput, scriptsOf, type Test } from '../assignment/assignment.ts';
import type { Program } from '../execute/program.ts';
import { withProgram } from '../execute/with-program.ts';
import type { CauseFact } from '../model/facts.ts';
import { filesUnder } from '../model/files.ts';
import { type TestFact, verdictOf } from '../model/test-fact.ts';
import type { Machine } from '../sandbox/machine.ts';
import { describer } from './causes/describe-cause.ts';
import { findCauses, type Helpers } from './causes/find-causes.ts';
import { type Cause, merged, withUnseenTimeouts } from './causes/merge-described.ts';
import { Namer } from './names/name-mistakes.ts';
import { referenceOracle, solutionOracle } from './runs/oracle.ts';
import { isOwnFailure, runAgain, skippedScripts, type TestFacts } from './runs/run-again.ts';
import { Runs } from './runs/runs.ts';

/** Explanations are better where these are installed. */
export const DIAGNOSTIC_TOOLS = ['valgrind', 'readelf', 'addr2line'];

export interface Diagnosis {
  readonly causes: readonly CauseFact[];
  /** False when an unexpected error cut some step short, so that another try might say more. */
  readonly isComplete: boolean;
}

export interface Explainer {
  /** The tests that it looks at. */
  readonly tests: readonly Test[];
  explain(program: Program, facts: TestFacts): Promise<Diagnosis>;
}

/** Hidden tests play no part. With neither a reference nor a solution, faults are located but no script is cut down. */
export function explainerFor(machine: Machine, assignment: Assignment): Explainer {
  const { reference } = assignment;
  const solution = filesUnder(assignment.files, 'solution');
  const tests = scriptsOf(assignment.tests)
    .filter(({ hidden }) => !hidden)
    .sort((a, b) => a.script.length - b.script.length);
  const usual = tests.filter(outputDependsOnlyOnInput);
  const namer = reference && usual.length > 0 ? new Namer(reference, usual) : undefined;
  return {
    tests,
    async explain(program, facts) {
      if (!tests.some((test) => isWorthALook(test, facts[test.name])))
        return { causes: [], isComplete: true };
      const explain = (helpers: Helpers) =>
        causesIn(new Runs(program), tests, facts, skippedScripts(assignment.tests, facts), helpers);
      if (reference) return explain({ oracle: referenceOracle(reference), reference, namer });
      if (solution.size === 0) return explain({});
      return withProgram(machine, assignment, solution, (right) =>
        explain({ oracle: solutionOracle(right.program) }),
      );
    },
  };
}

const isWorthALook = ({ explain }: Test, fact?: TestFact) =>
  isOwnFailure(fact) && (explain || fact.kind === 'killed');

async function causesIn(
  runs: Runs,
  tests: readonly Test[],
  facts: TestFacts,
  skipped: ReadonlyMap<string, string>,
  helpers: Helpers,
): Promise<Diagnosis> {
  const again = await runAgain(runs, tests, facts, skipped);
  const known = await findCauses(runs, again, helpers);

  const failed = again.filter(({ passes }) => !passes).map((run) => ({ run, causes: known.showingIn(run) }));
  const describe = describer(runs, known.all);
  const causes: Cause[] = [];
  for (const cause of known.all) {
    const shownIn = (first: boolean) =>
      failed
        .filter(({ causes }) => causes.includes(cause) && (causes[0] === cause) === first)
        .map(({ run }) => run);
    const isAlone = known.all.every((other) => other === cause || other.shown.stop);
    const evidence = isAlone
      ? failed.filter(({ run }) => run.symptoms.length > 0 && run.test.explain).map(({ run }) => run)
      : shownIn(true);
    const described = await describe(cause, evidence, helpers.oracle !== undefined);
    const [first = [], later = []] = [true, false].map((isFirst) =>
      shownIn(isFirst).map(({ test }) => test.name),
    );
    const laterIn = [...later, ...first.filter((name) => skipped.has(name))].map(
      (name) => skipped.get(name) ?? name,
    );
    if (described) causes.push({ ...described, scripts: first, laterIn });
  }
  const timedOut = tests.map(({ name }) => name).filter((name) => verdictOf(facts[name]) === 'timeout');
  const seen = new Set(again.map(({ test }) => test.name));
  return {
    causes: withUnseenTimeouts(merged(causes), timedOut, seen).map(({ explanation, scripts }) => ({
      heading: explanation.summary ?? explanation.fault?.text ?? 'The output is wrong.',
      ...explanation,
      scripts,
    })),
    isComplete: runs.isComplete,
  };
}
