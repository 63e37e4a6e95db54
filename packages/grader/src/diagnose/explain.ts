import { type Assignment, outputDependsOnlyOnInput, scriptsOf, type Test } from '../assignment/assignment.ts';
import { FactCache } from '../cache/fact-cache.ts';
import { buildFact } from '../execute/inspect-build.ts';
import type { Judge } from '../execute/judges/judge.ts';
import type { Program } from '../execute/program.ts';
import { withProgram } from '../execute/with-program.ts';
import { InputError } from '../model/errors.ts';
import type { CauseFact, Examined } from '../model/facts.ts';
import { filesUnder } from '../model/files.ts';
import { once } from '../model/memoize.ts';
import type { Machine } from '../sandbox/machine.ts';
import { Namer } from './names/name-mistakes.ts';
import { vocabularyOf } from './observe/formatting-kind.ts';
import { Observer } from './observe/observer.ts';
import { findCauses } from './pipeline.ts';
import { type Oracle, referenceOracle, solutionOracle } from './shrink/oracle.ts';
import { needsExplaining } from './survey.ts';

/** Explanations are better where these are installed. */
export const DIAGNOSTIC_TOOLS = ['valgrind', 'readelf', 'addr2line', 'gdb'];

export interface Diagnosis {
  readonly causes: readonly CauseFact[];
  /** False when an unexpected error cut some step short, so that another try might say more. */
  readonly isComplete: boolean;
}

export interface Explainer {
  /** The scripts that it looks at. */
  readonly scripts: readonly Test[];
  explain(program: Program, facts: Examined['tests']): Promise<Diagnosis>;
}

/** One for a whole class. Hidden tests play no part. With neither a reference nor a solution, no input is shrunk. */
export function explainerFor(
  machine: Machine,
  assignment: Assignment,
  judge: Judge,
  { warn, explainsBriefly }: { warn?: (message: string) => void; explainsBriefly?: boolean },
): Explainer {
  const { reference } = assignment;
  const tests = assignment.tests.filter(({ hidden }) => !hidden);
  const scripts = scriptsOf(tests).sort((a, b) => a.script.length - b.script.length);
  const plain = scripts.filter(outputDependsOnlyOnInput);
  const namer = reference && plain.length > 0 ? new Namer(reference, plain) : undefined;
  const vocabulary = once(() =>
    vocabularyOf(scripts.map(({ expected }) => expected.stdout?.toString('utf8', 0, 100_000) ?? '')),
  );

  const solution = filesUnder(assignment.files, 'solution');
  // Choosing the solution's files takes a build. With its result remembered, it is built again only to shrink an input.
  const solutionFacts = new FactCache();
  const rememberedBuild = (program: Program) =>
    solutionFacts.cached(program.plan.chosen.join('\n'), () => buildFact(program));
  const solutionBuilds = once(async () => {
    const builds = await withProgram(
      machine,
      assignment,
      solution,
      async ({ build }) => !build.failure,
      rememberedBuild,
    ).catch((error) => (error instanceof InputError ? false : Promise.reject(error)));
    if (!builds)
      warn?.("The assignment's solution does not build, so failing inputs are not shrunk. Run mm verify.");
    return builds;
  });
  async function withOracle<T>(work: (oracle?: Oracle) => Promise<T>): Promise<T> {
    if (reference) return work(referenceOracle(reference));
    // A unit-test case has no input to shrink, so building the solution would be wasted.
    if (scripts.every((script) => script.case)) return work();
    if (solution.size === 0 || !(await solutionBuilds())) return work();
    return withProgram(
      machine,
      assignment,
      solution,
      ({ program }) => work(solutionOracle(program)),
      rememberedBuild,
    );
  }

  return {
    scripts,
    async explain(program, facts) {
      if (!scripts.some((script) => needsExplaining(script, facts[script.name])))
        return { causes: [], isComplete: true };
      const observer = new Observer(program);
      const subject = { observer, tests, scripts, facts, judge, vocabulary: vocabulary(), reference, namer };
      return {
        causes: await withOracle((oracle) => findCauses(subject, oracle, explainsBriefly)),
        isComplete: observer.isComplete,
      };
    },
  };
}
