import type { Assignment, Test } from '../assignment/assignment.ts';
import { type Plan, planFor } from '../build/plan.ts';
import { judge, type TestFact } from '../compare/judge.ts';
import { InputError, messageOf } from '../errors.ts';
import { explainerFor } from '../explain/explain.ts';
import type { Files } from '../files.ts';
import { hashOf } from '../hash.ts';
import type { Machine } from '../sandbox/machine.ts';
import type { Examined, Facts, Known } from './facts.ts';
import { buildFact, checkFact, undefinedSymbols } from './inspect-build.ts';
import { type MemoryFact, memoryCheck } from './memory-check.ts';
import { type Program, withProgram } from './program.ts';
import { trialsFor } from './trials.ts';

/**
 * Builds and runs one submission. It reruns nothing that `known` holds, adds to `known` what it learns,
 * and calls `learned` after each addition. A fault of the grader comes back as facts, and is never stored.
 */
export type Examine = (files: Files, known: Known, learned: () => void) => Promise<Facts>;

export function examinerFor(machine: Machine, assignment: Assignment, { explain = true }): Examine {
  const { config } = assignment;
  const trials = trialsFor(machine, assignment);
  const explainer = explain ? explainerFor(machine, assignment) : undefined;

  async function examine(program: Program, known: Known, learned: () => void): Promise<Examined> {
    const { plan } = program;
    const recall = async <T>(about: unknown[], find: () => Promise<T>): Promise<T> => {
      const key = hashOf(program.key, ...about);
      if (!(key in known)) {
        known[key] = await find();
        learned();
      }
      return known[key] as T;
    };
    const build = await recall(['build'], async () => {
      const fact = await buildFact(program);
      if (fact.failure) await trials.build(plan.language);
      return fact;
    });
    const none = { files: plan.chosen, build, tests: {}, failedChecks: {}, symbols: [], explanations: {} };
    if (build.failure) return { ...none, status: 'build-failed' };

    const failedChecks: Record<string, string> = {};
    for (const { name, run } of config.checks) {
      const log = await recall(['check', run], async () => {
        const log = await checkFact(program, run);
        if (log !== null) await trials.check(run);
        return log;
      });
      if (log !== null) failedChecks[name] = log;
    }
    const objects = config.forbidden?.objects;
    const symbols = objects
      ? await recall(['symbols', objects], () => undefinedSymbols(program, objects))
      : [];

    const aboutRun = (test: Test) => [plan.run, test.hash, program.limits(test)];
    const tests: Record<string, TestFact> = {};
    let passedAny = false;
    for (const test of assignment.tests) {
      const fact = await recall(['test', aboutRun(test)], async () => {
        const fact = judge(await program.runUnbuffered(test), test.expected, program.limits(test));
        if (fact.verdict !== 'pass' && !passedAny) await trials.run(plan.language);
        return fact;
      });
      tests[test.name] = fact;
      passedAny ||= fact.verdict === 'pass';
    }

    const valgrind = config.memoryChecks && (await machine.tool('valgrind'));
    const memory: Record<string, MemoryFact> = {};
    for (const test of valgrind
      ? assignment.tests.filter(({ name }) => config.memoryChecks?.tests.includes(name))
      : []) {
      // A program that never ends would take 30 times as long to show it again.
      const { verdict, reason } = tests[test.name] ?? {};
      memory[test.name] =
        verdict === 'timeout'
          ? { unfinished: reason, leaks: [], errors: [] }
          : await recall(['memory', aboutRun(test), valgrind?.fingerprint], () => memoryCheck(program, test));
    }

    const asked = () => [
      'explain',
      explainer?.key,
      assignment.tests.map((test) => [test.name, test.hidden, test.explain, aboutRun(test)]),
    ];
    const failedAny = Object.values(tests).some(({ verdict }) => verdict !== 'pass');
    // An explanation is a courtesy: failing to find one must not cost a score.
    const explanations =
      explainer && failedAny
        ? await recall(asked(), () => explainer.explain(program, tests)).catch(() => ({}))
        : {};
    return {
      ...none,
      status: 'graded',
      failedChecks,
      symbols,
      tests,
      memory: valgrind && memory,
      explanations,
    };
  }

  return async (files, known, learned) => {
    let plan: Plan | undefined;
    try {
      plan = planFor(assignment, files);
      return await withProgram(machine, assignment, plan, (program) => examine(program, known, learned));
    } catch (error) {
      return {
        status: !plan && error instanceof InputError ? 'unreadable' : 'grader-error',
        reason: messageOf(error),
      };
    }
  };
}
