import type { Assignment, Test } from '../../assignment/assignment.ts';
import type { Check } from '../../assignment/schema.ts';
import { checkFact } from '../../execute/inspect-build.ts';
import { describeBuildFailure, describeFailure } from '../../execute/judges/describe-failure.ts';
import { type Judge, judgeOne } from '../../execute/judges/judge.ts';
import type { Program } from '../../execute/program.ts';
import { withProgram } from '../../execute/with-program.ts';
import { describeEnding } from '../../model/ending.ts';
import { GraderError, InputError } from '../../model/errors.ts';
import { type Files, filesUnder } from '../../model/files.ts';
import { memoize } from '../../model/memoize.ts';
import { isFailure } from '../../model/test-fact.ts';
import { succeeded } from '../../sandbox/job.ts';
import type { Machine } from '../../sandbox/machine.ts';
import type { Language } from '../../select/languages.ts';

const EMPTY_INPUT = { script: Buffer.alloc(0), args: [], stdin: false, limits: {}, hidden: false };

/** Says how known good code failed a step, or gives undefined if it did not. */
type Step = (program: Program) => Promise<string | undefined>;

/**
 * Before a student is blamed, code that is known to be good is put through the same step. If that fails
 * too, the fault lies with this machine or the assignment, and a GraderError says so. Each control runs once.
 */
export function controlRunsFor(machine: Machine, assignment: Assignment, judge: Judge) {
  async function control(name: string, files: Files, step?: Step): Promise<void> {
    if (files.size === 0) return;
    const failure = await withProgram(machine, assignment, files, async ({ program, build }) =>
      build.failure
        ? `does not build either: ${firstErrorIn(build.log) ?? describeBuildFailure(build.failure)}`
        : step?.(program),
    ).catch((error) =>
      error instanceof InputError ? `cannot be read: ${error.message}` : Promise.reject(error),
    );
    if (failure) throw new GraderError(`${name} ${failure}`);
  }
  const solution = filesUnder(assignment.files, 'solution');
  const onSolution = (step?: Step) => control("the assignment's solution", solution, step);
  // The solution may be in another language than the submission, so it says nothing about that one's tools.
  const onEmptyProgram = memoize(({ emptyProgram: [name, text] }: Language) =>
    control(`an empty ${name}`, new Map([[name, Buffer.from(text)]]), runsAtAll),
  );
  const factOf = async (program: Program, test: Test) => judgeOne(judge, await program.run(test), test);

  const passesSomeTest: Step = async (program) => {
    let failure: string | undefined;
    for (const test of assignment.tests) {
      const fact = await factOf(program, test);
      if (!isFailure(fact)) return undefined;
      failure = `passes no test either (${test.name}: ${describeFailure(fact, test.expected)})`;
    }
    return failure;
  };

  return {
    build: memoize((language: Language | undefined) => {
      if (language) return onEmptyProgram(language);
      if (solution.size > 0) return onSolution();
      return control("the assignment's starter", filesUnder(assignment.files, 'starter'));
    }),
    /** For a submission that has yet to pass a test. */
    run: memoize((language: Language | undefined) =>
      language ? onEmptyProgram(language) : onSolution(passesSomeTest),
    ),
    /** For a test that never got as far as the student's program. */
    start: memoize((test: Test) =>
      onSolution(async (program) => {
        const fact = await factOf(program, test);
        if (fact.kind === 'setup-failed') return `fails the setup of ${test.name} too: run mm verify`;
        return isFailure(fact) && fact.run.mayLackProgram
          ? `also stops on ${test.name} with "command not found": run mm verify`
          : undefined;
      }),
    ),
    check: memoize((check: Check) =>
      // Students read this, so it does not quote what the solution made the check print.
      onSolution(async (program) =>
        (await checkFact(program, check)) === null ? undefined : 'fails this check too: run mm verify',
      ),
    ),
  };
}

export type ControlRuns = ReturnType<typeof controlRunsFor>;

const runsAtAll: Step = async (program) => {
  const run = await program.run(EMPTY_INPUT);
  if (succeeded(run)) return undefined;
  return `does not run either: ${firstErrorIn(`${run.stderr}${run.stdout}`) ?? describeEnding(run.ending)}`;
};

function firstErrorIn(log: string): string | undefined {
  const lines = log.split('\n').filter(Boolean);
  return (lines.find((line) => /error/i.test(line)) ?? lines[0])?.slice(0, 300);
}
