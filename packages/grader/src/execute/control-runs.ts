import type { Assignment, Test } from '../assignment/assignment.ts';
import type { Check } from '../assignment/schema.ts';
import { GraderError, InputError } from '../model/errors.ts';
import { type Files, filesUnder } from '../model/files.ts';
import { memoize } from '../model/memoize.ts';
import type { Machine } from '../sandbox/machine.ts';
import type { Language } from '../select/languages.ts';
import type { Judge } from './checkers.ts';
import { checkFact } from './inspect-build.ts';
import { succeeded } from './outcome.ts';
import type { Program } from './program.ts';
import { withProgram } from './with-program.ts';

const EMPTY_INPUT = { script: Buffer.alloc(0), args: [], stdin: false, limits: {}, hidden: false };

/**
 * Before a student is blamed, code that is known to be good is put through the same step. If that fails
 * too, the fault lies with this machine or the assignment, and a GraderError says so. Each control runs once.
 */
export function controlRunsFor(machine: Machine, assignment: Assignment, judge: Judge) {
  const solution = filesUnder(assignment.files, 'solution');
  const attempt = async (name: string, files: Files, step: (program: Program) => Promise<string | null>) => {
    if (files.size === 0) return;
    const failure = await withProgram(machine, assignment, files, async ({ program, build }) =>
      build.failure ? `does not build either: ${causeIn(build.log) ?? build.failure}` : step(program),
    ).catch((error) =>
      error instanceof InputError ? `cannot be read: ${error.message}` : Promise.reject(error),
    );
    if (failure) throw new GraderError(`${name} ${failure}`);
  };
  const nothing = async () => null;
  const runsAtAll = async (program: Program) => {
    const outcome = await program.run(EMPTY_INPUT);
    return succeeded(outcome)
      ? null
      : `does not run either: ${causeIn(`${outcome.stderr}${outcome.stdout}`) ?? outcome.ending}`;
  };
  const ofLanguage = ({ emptyProgram: [name, text] }: Language) =>
    attempt(`an empty ${name}`, new Map([[name, Buffer.from(text)]]), runsAtAll);

  return {
    build: memoize((language: Language | undefined) => {
      if (language) return ofLanguage(language);
      if (solution.size > 0) return attempt("the assignment's solution", solution, nothing);
      return attempt("the assignment's starter", filesUnder(assignment.files, 'starter'), nothing);
    }),
    /** For a submission that has yet to pass a test. */
    run: memoize((language: Language | undefined) => {
      if (language) return ofLanguage(language);
      return attempt("the assignment's solution", solution, async (program) => {
        for (const test of assignment.tests) {
          const { verdict, reason } = await judge(program, test, await program.run(test));
          if (verdict === 'pass') return null;
          if (test === assignment.tests.at(-1)) return `passes no test either (${test.name}: ${reason})`;
        }
        return null;
      });
    }),
    setup: memoize((test: Test) =>
      attempt("the assignment's solution", solution, async (program) =>
        (await program.run(test)).ofSetup ? `fails the setup of ${test.name} too: run mm verify` : null,
      ),
    ),
    check: memoize((check: Check) =>
      attempt("the assignment's solution", solution, async (program) => {
        // Students read this, so it does not quote what the solution made the check print.
        return (await checkFact(program, check)) === null ? null : 'fails this check too: run mm verify';
      }),
    ),
  };
}

function causeIn(log: string): string | undefined {
  const lines = log.split('\n').filter(Boolean);
  return (lines.find((line) => /error/i.test(line)) ?? lines[0])?.slice(0, 300);
}

export type ControlRuns = ReturnType<typeof controlRunsFor>;
