// Every cache key is made here. A key is a hash of all that the cached value depends on, so no entry is ever
// invalidated: a changed input asks for another key. test/regrade.test.ts checks this on random edits.
import { type Assignment, scriptsOf, type Test, testsToMeasure } from '../assignment/assignment.ts';
import type { Check, Measure } from '../assignment/schema.ts';
import { type Files, filesUnder } from '../model/files.ts';
import { hashDeep, hashFiles, hashOf } from '../model/hash.ts';
import { memoize } from '../model/memoize.ts';
import type { TestFact } from '../model/test-fact.ts';
import type { Limits } from '../sandbox/job.ts';
import type { Tool } from '../sandbox/tools.ts';
import type { Plan } from '../select/plan.ts';
import { codeVersion } from './code-version.ts';

/** What decides how a submission behaves. A `Program` is one. */
interface Subject {
  readonly assignment: Assignment;
  readonly plan: Plan;
  readonly tools: readonly Tool[];
  readonly build: { readonly limits: Limits };
  limits(test: Test): Limits;
}

/** What the grader uses beside a submission's own tools. */
export interface Environment {
  readonly sandboxed: boolean;
  /** The tools that explain a failure, such as valgrind, where they are installed. */
  readonly diagnosticTools: readonly Tool[];
  /** The tools of every accepted language, since the solution of a control run may be in any. */
  readonly languageTools: readonly Tool[];
}

const fingerprintsOf = (tools: readonly Tool[]) => tools.map(({ name, fingerprint }) => [name, fingerprint]);

/** The keys of the facts about one submission. None depends on points, so a changed rubric reruns nothing. */
export function factKeys(subject: Subject, environment: Environment) {
  const { assignment, plan, tools } = subject;
  const { config, files, reference } = assignment;
  // Installing valgrind to settle pending memory points should not rerun every test, unless the tests use it too.
  const isForMemoryChecks = ({ name }: Tool) => name === 'valgrind' && !plan.tools.includes(name);
  const valgrind = fingerprintsOf(tools.filter(isForMemoryChecks));
  const program = hashOf(
    codeVersion(),
    plan.kind,
    hashFiles(plan.files),
    hashFiles(plan.data),
    [...plan.origins],
    config.prebuild,
    plan.build.map(({ line }) => line),
    plan.appended,
    plan.values,
    subject.build.limits,
    fingerprintsOf(tools.filter((tool) => !isForMemoryChecks(tool))),
    environment.sandboxed,
  );
  const hiddenBuild = plan.forHidden && hashFiles(plan.forHidden.files);
  const runOf = (test: Test) => [
    plan.run.line,
    test.hash,
    subject.limits(test),
    (test.hidden && hiddenBuild) || undefined,
  ];
  const solution = hashFiles(filesUnder(files, 'solution'));
  return {
    build: hashOf(program, 'build'),
    check: ({ run, append }: Check) => hashOf(program, 'check', run, append, valgrind),
    symbols: (objects: string) => hashOf(program, 'symbols', objects),
    test: memoize((test: Test) => hashOf(program, 'test', runOf(test), config.measures !== undefined)),
    repeat: (test: Test) => hashOf(program, 'repeat', runOf(test)),
    refusals: (test: Test) => hashOf(program, 'refusals', runOf(test)),
    measure: ({ run }: Measure, tests: readonly Test[]) =>
      hashOf(program, 'measure', run, tests.map(runOf), valgrind),
    /** `withKnownOutput` counts the tests at the end whose output the run must show. */
    advice: ({ advice }: Measure, test: Test) => hashOf(program, 'advice', advice, runOf(test), valgrind),
    memory: (tests: readonly Test[], withKnownOutput: number) =>
      hashOf(program, 'memory', tests.map(runOf), withKnownOutput, valgrind),
    /** An explanation starts from how each test ended, so it depends on the facts as well as on the tests. */
    explanations: (tests: readonly Test[], facts: Readonly<Record<string, TestFact>>) =>
      hashOf(
        program,
        'explain',
        reference ? [config.reference, config.settings, reference.mistakes] : solution,
        tests.map((test) => [test.name, test.explain, runOf(test), facts[test.name]]),
        fingerprintsOf(environment.diagnosticTools),
      ),
    /** That known good code passes a step. `step` tells the control runs apart. */
    control: (step: unknown) =>
      hashOf(
        program,
        'control',
        step,
        [solution, hashFiles(filesUnder(files, 'starter')), config.files, config.languages, config.optimize],
        scriptsOf(assignment.tests).map(runOf),
        fingerprintsOf(environment.languageTools),
        valgrind,
      ),
  };
}

export type FactKeys = ReturnType<typeof factKeys>;

/**
 * All in an assignment that decides which facts a submission has. While it stays the same, `--add` can score stored facts
 * by a new rubric. It leaves out the version of the code, since an upgrade does not outdate a grade, so stored facts
 * whose shape changes need a migration.
 */
export function examinationKey({ config, files, tests }: Assignment): string {
  const { title, maxScore, tests: rows, generated, handMarked, due, late, ...rest } = config;
  const measured = new Set(config.measures && testsToMeasure(tests).map(({ name }) => name));
  return hashDeep(
    rest,
    filesUnder(files, 'driver'),
    scriptsOf(tests).map(({ name, hash, hidden, dropped }) => [
      name,
      hash,
      hidden,
      measured.has(name),
      // A dropped test is left out of the memory checks.
      Boolean(config.memoryChecks && dropped && !hidden),
    ]),
  );
}

/** Names the file that holds a submission's facts, and a submission or an assignment that waits in Redis. */
export const filesKey = (files: Files): string => hashFiles(files);

/** Single facts depend on a worker's tools, which the coordinator cannot see. So it caches whole answers too. */
export const answerKey = (...dependsOn: unknown[]): string => `job-${hashOf(codeVersion(), ...dependsOn)}`;

export const isAnswerKey = (key: string): boolean => key.startsWith('job-');

/** A worker prepares an assignment once for each of these. */
export const preparedKey = (job: {
  run: string;
  assignment: string;
  only?: unknown;
  explain: boolean;
}): string => hashOf(job.run, job.assignment, job.only, job.explain);
