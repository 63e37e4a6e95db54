import { type Assignment, scriptsOf, type Test } from '../../assignment/assignment.ts';
import { exploringTests } from '../../assignment/narrow.ts';
import { GraderError, InputError } from '../../model/errors.ts';
import type { Cause, SubmissionResult } from '../../model/results.ts';
import { hasFailed } from '../../model/test-fact.ts';
import { type CheckOptions, checkWork } from '../grade/check-work.ts';

export interface Failure {
  /** The failed test's. */
  readonly name: string;
  /** That test, with the cause's small input as its script where there is one. */
  readonly input: Test;
  readonly cause?: Cause;
}

/** Checks the work, and picks the first cause that fails a test, or else the first failed test. */
export async function chooseFailure(
  assignment: Assignment,
  path: string,
  options: CheckOptions,
): Promise<Failure> {
  const { submissions } = await checkWork(assignment, path, { ...options, explain: true });
  const [{ status, reason, tests: results, causes = [] }] = submissions as [SubmissionResult];
  if (status === 'grader-error') throw new GraderError(reason);
  if (status !== 'graded') throw new InputError(`${path} cannot be debugged: ${reason}`);
  const cause = causes.find(({ tests }) => tests.length > 0);
  const failed = results.find((test) => hasFailed(test) && (!cause || cause.tests.includes(test.name)));
  if (!failed)
    throw new InputError(`there is nothing to debug: ${options.only?.join(', ') ?? 'every test'} passes`);

  const { name, scriptName = name } = failed;
  const { tests } = options.explore === undefined ? assignment : exploringTests(assignment, options.explore);
  // A cause does not say which test its small input was cut from. That matters when they start the program differently.
  const launches = tests.filter((test) => cause?.tests.includes(test.name)).map(launchOf);
  if (new Set(launches).size > 1)
    return chooseFailure(assignment, path, { ...options, only: [name], warn: undefined });

  const test = scriptsOf(tests).find((each) => each.name === scriptName) as Test;
  // Results hold a script as text, which has lost any bytes that are not UTF-8.
  if (!cause || cause.isWholeTest || cause.script.includes('\uFFFD'))
    return { name, input: test, cause: cause && { ...cause, call: undefined } };
  return { name, input: { ...test, script: Buffer.from(cause.script) }, cause };
}

const launchOf = ({ args, stdin, stdinOnly, run, setup }: Test) =>
  JSON.stringify([args, stdin, stdinOnly, run, setup]);
