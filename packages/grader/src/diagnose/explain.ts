import { type Assignment, restsOnScript, scriptsOf, type Test } from '../assignment/assignment.ts';
import { originOf } from '../execute/faults/own-code.ts';
import type { Program } from '../execute/program.ts';
import { withProgram } from '../execute/with-program.ts';
import type { Cause, TestFact } from '../model/facts.ts';
import { filesUnder } from '../model/files.ts';
import type { Machine } from '../sandbox/machine.ts';
import { describer } from './causes/describe-cause.ts';
import { findCauses, type Helpers } from './causes/find-causes.ts';
import { Namer } from './names/name-mistakes.ts';
import { referenceOracle, solutionOracle } from './runs/oracle.ts';
import { BUDGET, type Run, Runs } from './runs/runs.ts';

type TestFacts = Readonly<Record<string, TestFact>>;

export interface Explainer {
  /** The tests that it looks at. */
  readonly tests: readonly Test[];
  explain(program: Program, facts: TestFacts): Promise<Cause[]>;
}

/** Hidden tests play no part. With neither a reference nor a solution, faults are located but no script is cut down. */
export function explainerFor(machine: Machine, assignment: Assignment): Explainer {
  const { reference } = assignment;
  const solution = filesUnder(assignment.files, 'solution');
  const tests = scriptsOf(assignment.tests)
    .filter(({ hidden }) => !hidden)
    .sort((a, b) => a.script.length - b.script.length);
  const usual = tests.filter(restsOnScript);
  const namer = reference && usual.length > 0 ? new Namer(reference, usual) : undefined;
  return {
    tests,
    async explain(program, facts) {
      if (!tests.some((test) => isWorthALook(test, facts[test.name]))) return [];
      const explain = (helpers: Helpers) =>
        causesIn(new Runs(program), tests, facts, skippedScripts(assignment, facts), helpers);
      if (reference) return explain({ oracle: referenceOracle(reference), reference, namer });
      if (solution.size === 0) return explain({});
      return withProgram(machine, assignment, solution, (right) =>
        explain({ oracle: solutionOracle(right.program) }),
      );
    },
  };
}

/** A checker's verdict, or a failed setup, is its own explanation. */
const isOwnFailure = (fact?: TestFact): fact is TestFact =>
  fact !== undefined && fact.verdict !== 'pass' && fact.share === undefined && !fact.isSetupFailure;

const isWorthALook = ({ explain }: Test, fact?: TestFact) =>
  isOwnFailure(fact) && (explain || fact.verdict !== 'wrong-output');

/** Grading leaves a test at its first failing script, though a later one may show another bug. Gives that first one for each later one. */
function skippedScripts({ tests }: Assignment, facts: TestFacts): Map<string, string> {
  return new Map(
    tests.flatMap((test) => {
      const names = scriptsOf([test]).map(({ name }) => name);
      const failed = names.find((name) => isOwnFailure(facts[name]));
      return failed && test.explain
        ? names.filter((name) => !facts[name]).map((name) => [name, failed] as const)
        : [];
    }),
  );
}

async function causesIn(
  runs: Runs,
  tests: readonly Test[],
  facts: TestFacts,
  skipped: ReadonlyMap<string, string>,
  helpers: Helpers,
): Promise<Cause[]> {
  const again = await runAgain(runs, tests, facts, skipped);
  const known = await findCauses(runs, again, helpers);

  const failed = again.filter(({ passes }) => !passes).map((run) => ({ run, causes: known.showingIn(run) }));
  const describe = describer(runs);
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
    const explanation = await describe(cause, evidence, helpers.oracle !== undefined);
    const [first = [], later = []] = [true, false].map((isFirst) =>
      shownIn(isFirst).map(({ test }) => test.name),
    );
    const laterIn = [...later, ...first.filter((name) => skipped.has(name))].map(
      (name) => skipped.get(name) ?? name,
    );
    if (explanation) causes.push({ explanation, scripts: first, laterIn });
  }
  return merged(causes);
}

/** One memory error may end in crashes at several places, and in wrong output. One wrong line may show in several ways. */
function merged(causes: readonly Cause[]): Cause[] {
  const byOrigin = new Map<unknown, Cause>();
  for (const cause of causes) {
    const { mistake, locations: [first] = [] } = cause.explanation;
    const start =
      first?.evidence === 'suspected' ? `${first.file}:${first.line}` : originOf(cause.explanation);
    // Two names never share one place in the list.
    const origin = start && !(mistake && byOrigin.has(start)) ? start : cause;
    const { explanation, scripts, laterIn } = byOrigin.get(origin) ?? { ...cause, scripts: [], laterIn: [] };
    byOrigin.set(origin, {
      explanation,
      scripts: [...scripts, ...cause.scripts],
      laterIn: [...laterIn, ...cause.laterIn],
    });
  }
  return [...byOrigin.values()];
}

/** The failed tests, then for comparison those that passed, then the skipped scripts, as far as each share of the budget goes. */
async function runAgain(
  runs: Runs,
  tests: readonly Test[],
  facts: TestFacts,
  skipped: ReadonlyMap<string, string>,
): Promise<Run[]> {
  const again: Run[] = [];
  for (const test of tests) {
    const fact = facts[test.name];
    if (isOwnFailure(fact) && runs.spent < BUDGET / 3) again.push(await runs.again(test, fact));
  }
  const [way, end] = [await runs.usualWay(), runs.spent + BUDGET / 8];
  for (const test of tests.filter(({ name }) => facts[name]?.verdict === 'pass')) {
    if (way.tracer && runs.spent < end) await runs.run(test, way);
    const stdout = test.expected.stdout?.toString('latin1') ?? '';
    again.push({ test, passes: true, stdout, stderr: Buffer.alloc(0), symptoms: [], way });
  }
  const last = runs.spent + BUDGET / 10;
  for (const test of tests)
    if (skipped.has(test.name) && runs.spent < last) again.push(await runs.run(test, way));
  return again;
}
