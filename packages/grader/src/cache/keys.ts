// Every cache key is made here. A key is a hash of all that the cached value depends on.
import type { Assignment, Test } from '../assignment/assignment.ts';
import type { Check, Measure } from '../assignment/schema.ts';
import { type Files, filesUnder } from '../model/files.ts';
import { hashFiles, hashOf } from '../model/hash.ts';
import type { Limits } from '../sandbox/protocol.ts';
import type { Tool } from '../sandbox/tools.ts';
import type { Plan } from '../select/plan.ts';

/** Raise it when a change to the grader could change a stored fact. */
const FACTS_VERSION = 5;

/** What decides how a submission behaves. */
interface Setup {
  readonly assignment: Assignment;
  readonly plan: Plan;
  readonly tools: readonly Tool[];
  readonly build: { readonly limits: Limits };
  limits(test: Test): Limits;
}

/** The keys of the facts about one submission. None depends on points, so a changed rubric reruns nothing. */
export function factKeys(setup: Setup, sandboxed: boolean) {
  const { assignment, plan } = setup;
  const program = hashOf(
    FACTS_VERSION,
    hashFiles(plan.files),
    assignment.config.prebuild,
    plan.build.map(({ line }) => line),
    plan.appended,
    plan.values,
    setup.build.limits,
    setup.tools.filter(({ name }) => name !== 'valgrind').map(({ fingerprint }) => fingerprint),
    sandboxed,
  );
  const valgrind = setup.tools.find(({ name }) => name === 'valgrind');
  const runOf = (test: Test) => [plan.run.line, test.hash, setup.limits(test)];
  return {
    build: hashOf(program, 'build'),
    check: ({ run, append }: Check) => hashOf(program, 'check', run, append),
    symbols: (objects: string) => hashOf(program, 'symbols', objects),
    test: (test: Test) => hashOf(program, 'test', runOf(test), assignment.config.measures !== undefined),
    measure: ({ run }: Measure, tests: readonly Test[]) =>
      hashOf(program, 'measure', run, tests.map(runOf), valgrind?.fingerprint),
    repeat: (test: Test) => hashOf(program, 'repeat', runOf(test)),
    memory: (tests: readonly Test[]) => hashOf(program, 'memory', tests.map(runOf), valgrind?.fingerprint),
    explanations(tests: readonly Test[]) {
      const { reference, config, files } = assignment;
      const oracle = reference
        ? [config.reference, config.settings, reference.mistakes]
        : hashFiles(filesUnder(files, 'solution'));
      return hashOf(
        program,
        'explain',
        oracle,
        tests.map((test) => [test.name, test.explain, runOf(test)]),
      );
    },
  };
}

export type FactKeys = ReturnType<typeof factKeys>;

/** Names the file that holds a submission's facts, and a submission or an assignment that waits in Redis. */
export const filesKey = (files: Files): string => hashFiles(files);

/** Single facts depend on a worker's tools, which the coordinator cannot see. So it caches whole answers too. */
export const answerKey = (...dependsOn: unknown[]): string => `job-${hashOf(FACTS_VERSION, ...dependsOn)}`;

export const isAnswerKey = (key: string): boolean => key.startsWith('job-');

/** A worker prepares an assignment once for each of these. */
export const preparedKey = (job: {
  run: string;
  assignment: string;
  only?: unknown;
  explain: boolean;
}): string => hashOf(job.run, job.assignment, job.only, job.explain);
