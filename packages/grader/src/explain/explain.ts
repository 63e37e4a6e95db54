import type { Assignment, Test } from '../assignment/assignment.ts';
import { planFor } from '../build/plan.ts';
import { judge, type TestFact } from '../compare/judge.ts';
import { filesUnder } from '../files.ts';
import { hashFiles, hashOf } from '../hash.ts';
import { cached } from '../lazy.ts';
import type { Mistake, Reference } from '../reference.ts';
import type { Explanation } from '../results.ts';
import { type Program, withProgram } from '../run/program.ts';
import type { Machine } from '../sandbox/machine.ts';
import { excerpt } from '../text/excerpt.ts';
import { type Fails, linesOf, shrink } from './shrink.ts';
import { suspectFinder } from './suspects.ts';

/** Runs of the program for one script. A count and not a time, so that every machine gives the same answer. */
const RUNS = 300;
/** What one run that passes a limit is counted as. */
const COST_OF_RUNAWAY = 100;
const MAX_NAMED = 3;
/** A script that stays longer than this teaches no more than the test did. */
const MAX_SCRIPT = { lines: 200, bytes: 20_000 };

type Facts = Readonly<Record<string, TestFact>>;
/** What a right program does on a script like this test's, or undefined if the script is not fair. */
type Oracle = (script: string, test: Test) => Promise<Test['expected'] | undefined>;

/** Undefined for an assignment with neither a reference nor a solution. Hidden tests play no part. */
export function explainerFor(machine: Machine, assignment: Assignment) {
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
      if (explanation && !Object.values(explained).some(({ script }) => script === explanation.script))
        explained[test.name] = explanation;
    }
    return explained;
  }

  return {
    key: reference ? hashOf(assignment.config.reference, reference.mistakes) : hashFiles(solution),
    explain: async (program: Program, facts: Facts) => {
      if (reference)
        return explain(program, facts, async (script) =>
          reference.isFair(script) ? { stdout: bytesOf(reference.run(script)) } : undefined,
        );
      return withProgram(machine, assignment, planFor(assignment, solution), (right) =>
        explain(program, facts, solutionOracle(right)),
      );
    },
  };
}

/** The mistaken reference stands in for the program while shrinking; one real run then confirms the result. */
async function byMistake(program: Program, reference: Reference, mistake: Mistake, tests: readonly Test[]) {
  const fails = async (script: string) =>
    reference.isFair(script) && reference.run(script, mistake.name) !== reference.run(script);
  let best: { test: Test; script: string } | undefined;
  for (const test of tests.slice(0, 3)) {
    if (best && linesOf(best.script).length <= 10) break;
    const script = await shrink(test.script.toString('latin1'), fails, reference);
    if (!best || linesOf(script).length < linesOf(best.script).length) best = { test, script };
  }
  if (!best || !(await fails(best.script))) return undefined;
  const found = await demonstrate(program, best.test, best.script, {
    stdout: bytesOf(reference.run(best.script)),
  });
  if (
    !found ||
    found.explanation.reason ||
    !found.stdout.equals(bytesOf(reference.run(best.script, mistake.name)))
  )
    return undefined;
  return { ...found.explanation, mistake: mistake.name, summary: mistake.summary, rule: mistake.rule };
}

async function byRunning(
  program: Program,
  test: Test,
  verdict: string,
  oracle: Oracle,
  reference?: Reference,
) {
  let runs = RUNS;
  const fails: Fails = async (script) => {
    if (runs <= 0) return undefined;
    const expected = await oracle(script, test);
    if (!reference) runs -= expected ? 0 : 1;
    if (!expected) return false;
    const fact = judge(
      await program.run({ ...test, script: bytesOf(script) }),
      expected,
      program.limits(test),
    );
    runs -= ['pass', 'wrong-output', 'crash'].includes(fact.verdict) ? 1 : COST_OF_RUNAWAY;
    return fact.verdict === verdict;
  };
  const script = await shrink(test.script.toString('latin1'), fails, reference);
  const expected = await oracle(script, test);
  return expected && (await demonstrate(program, test, script, expected))?.explanation;
}

async function demonstrate(program: Program, test: Test, script: string, expected: Test['expected']) {
  if (script.length > MAX_SCRIPT.bytes || linesOf(script).length > MAX_SCRIPT.lines) return undefined;
  const outcome = await program.runUnbuffered({ ...test, script: bytesOf(script) });
  const { verdict, reason, difference } = judge(outcome, expected, program.limits(test));
  if (verdict === 'pass') return undefined;
  const shown = (bytes: Buffer = Buffer.alloc(0)) => excerpt(bytes, 200, 8000);
  const explanation: Explanation = {
    script: bytesOf(script).toString(),
    expected: shown(expected.stdout),
    actual: shown(outcome.stdout),
    reason: verdict === 'wrong-output' && difference ? undefined : reason,
    difference,
  };
  return { explanation, stdout: outcome.stdout };
}

/** A script counts as fair when the solution ends on it as it does on the test, and complains no more. */
function solutionOracle(solution: Program): Oracle {
  const onTest = cached((test: Test) => solution.run(test));
  return async (script, test) => {
    const usual = await onTest(test);
    const { ending, code, stdout, stderr } = await solution.run({ ...test, script: bytesOf(script) });
    if (ending !== 'exited' || code !== usual.code || (stderr.length > 0 && usual.stderr.length === 0))
      return undefined;
    const { expected } = test;
    return {
      stdout: expected.stdout && stdout,
      stderr: expected.stderr && stderr,
      exit: expected.exit === undefined ? undefined : code,
    };
  };
}

const bytesOf = (text: string) => Buffer.from(text, 'latin1');
