import type { Test } from '../assignment/assignment.ts';
import { judge, type TestFact } from '../compare/judge.ts';
import type { Explainer } from '../explain/explain.ts';
import type { Tool } from '../sandbox/tools.ts';
import type { Examined } from './facts.ts';
import { buildFact, checkFact, undefinedSymbols } from './inspect-build.ts';
import { type MemoryFact, memoryCheck } from './memory-check.ts';
import type { Program } from './program.ts';
import type { trialsFor } from './trials.ts';

/** Gives the stored fact about this program and these things, or finds and stores it. */
export type Recall = <T>(about: unknown[], find: () => Promise<T>) => Promise<T>;

interface Context {
  readonly program: Program;
  readonly recall: Recall;
  readonly trials: ReturnType<typeof trialsFor>;
  readonly explainer?: Explainer;
  readonly valgrind?: Tool;
}

export async function gatherFacts(context: Context): Promise<Examined> {
  const { program, recall, trials } = context;
  const build = await recall(['build'], async () => {
    const fact = await buildFact(program);
    if (fact.failure) await trials.build(program.plan.language);
    return fact;
  });
  const built = { files: program.plan.chosen, build };
  if (build.failure)
    return { ...built, status: 'build-failed', tests: {}, failedChecks: {}, symbols: [], explanations: {} };

  const failedChecks = await runChecks(context);
  const objects = program.assignment.config.forbidden?.objects;
  const symbols = objects ? await recall(['symbols', objects], () => undefinedSymbols(program, objects)) : [];
  const visible = await runTests(context, false);
  const memory = await checkMemory(context, visible);
  const explanations = await explain(context, visible);
  // Last, since without a sandbox a program could keep a hidden script and print it where its author can see.
  const hidden = await runTests(context, true);
  return {
    ...built,
    status: 'graded',
    failedChecks,
    symbols,
    tests: { ...visible, ...hidden },
    memory,
    explanations,
  };
}

async function runChecks({ program, recall, trials }: Context): Promise<Examined['failedChecks']> {
  const failed: Record<string, string> = {};
  for (const check of program.assignment.config.checks) {
    const log = await recall(['check', check.run, check.append], async () => {
      const log = await checkFact(program, check);
      if (log !== null) await trials.check(check);
      return log;
    });
    if (log !== null) failed[check.name] = log;
  }
  return failed;
}

async function runTests({ program, recall, trials }: Context, hidden: boolean): Promise<Examined['tests']> {
  const facts: Record<string, TestFact> = {};
  let passedAny = false;
  for (const test of program.assignment.tests.filter((test) => test.hidden === hidden)) {
    const fact = await recall(['test', aboutRun(program, test)], async () => {
      const fact = judge(await program.runUnbuffered(test), test.expected, program.limits(test));
      if (fact.verdict !== 'pass' && !passedAny) await trials.run(program.plan.language);
      return fact;
    });
    facts[test.name] = fact;
    passedAny ||= fact.verdict === 'pass';
  }
  return facts;
}

async function checkMemory(
  { program, recall, valgrind }: Context,
  facts: Examined['tests'],
): Promise<Examined['memory']> {
  if (!valgrind) return undefined;
  const { tests, config } = program.assignment;
  const memory: Record<string, MemoryFact> = {};
  for (const test of tests.filter(({ name }) => config.memoryChecks?.tests.includes(name))) {
    const { verdict, reason } = facts[test.name] ?? {};
    // A program that never ends would take 30 times as long to show it again.
    memory[test.name] =
      verdict === 'timeout'
        ? { unfinished: reason, leaks: [], errors: [] }
        : await recall(['memory', aboutRun(program, test), valgrind.fingerprint], () =>
            memoryCheck(program, test),
          );
  }
  return memory;
}

async function explain(
  { program, recall, explainer }: Context,
  facts: Examined['tests'],
): Promise<Examined['explanations']> {
  if (!explainer || Object.values(facts).every(({ verdict }) => verdict === 'pass')) return {};
  const about = [
    'explain',
    explainer.key,
    explainer.tests.map((test) => [test.name, aboutRun(program, test)]),
  ];
  // An explanation is a courtesy: failing to find one must not cost a score.
  return recall(about, () => explainer.explain(program, facts)).catch(() => ({}));
}

const aboutRun = (program: Program, test: Test) => [program.plan.run, test.hash, program.limits(test)];
