import { isUtf8 } from 'node:buffer';
import { mkdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import {
  type Assignment,
  type LoadOptions,
  outputDependsOnlyOnInput,
  scriptsOf,
  type Test,
} from '../../assignment/assignment.ts';
import { readAssignmentFiles } from '../../assignment/load-assignment.ts';
import { parseAssignment } from '../../assignment/parse-assignment.ts';
import { BINARY, expectedPathsOf } from '../../assignment/read-test.ts';
import { MAX_OUTPUT_KIB } from '../../assignment/schema-parts.ts';
import { expectsWholeOutput, furtherScriptsOf, type TestConfig } from '../../assignment/test-schema.ts';
import { asUsed } from '../../assignment/tests.ts';
import { differenceOf } from '../../execute/compare/difference.ts';
import { describeFailure } from '../../execute/judges/describe-failure.ts';
import { judgeOutput } from '../../execute/judges/output-judge.ts';
import { InputError } from '../../model/errors.ts';
import { type Files, filesUnder } from '../../model/files.ts';
import type { Difference } from '../../model/results.ts';
import { writeAtomically } from '../../model/write-file.ts';
import type { SandboxOptions } from '../../sandbox/machine.ts';
import { withNewCases } from './bless-cases.ts';
import { withSolution } from './with-solution.ts';

export interface BlessOptions extends LoadOptions, SandboxOptions {
  /** Works out the changes and writes nothing. */
  readonly dryRun?: boolean;
}

/** An expected file that is new, or that changes: `expected` is then the old text, and `actual` the new. */
export interface Blessed {
  readonly file: string;
  readonly difference?: Difference;
}

type Printed = Partial<Record<TestConfig['compare'][number], Buffer> & { files: Files }>;

/** Writes expected files from the solution or, without one, the reference. If any test fails to run, none is written. */
export async function blessAssignment(folder: string, options: BlessOptions = {}): Promise<Blessed[]> {
  const assignment = await parseAssignment(readAssignmentFiles(folder), {
    ...options,
    folder,
    blessing: true,
  });
  const { reference, files, config } = assignment;
  const tests = scriptsOf(assignment.tests.slice(0, config.tests.length)).filter((test) => !test.case);
  const configs = config.tests
    .filter((test) => !test.case)
    .flatMap((test) => [test, ...furtherScriptsOf(test)]);
  const ofReference = (test: Test, index: number): Printed => {
    const kept = files.get(expectedPathsOf(files, configs[index] as TestConfig).stdout);
    // The reference knows nothing but scripts, so any other test's expected output stays.
    if (!outputDependsOnlyOnInput(test)) return { stdout: kept && asUsed(kept, test.raw) };
    return { stdout: Buffer.from(reference?.run(test.script.toString('latin1')) ?? '', 'latin1') };
  };
  const printed =
    reference && filesUnder(files, 'solution').size === 0
      ? tests.map(ofReference)
      : config.unitTests && tests.length === 0
        ? []
        : await runSolution(assignment, tests, options);

  const changes = configs.flatMap((test, index) => changesTo(files, test, printed[index] ?? {}));
  changes.push(...(await newCases(assignment, options)));
  for (const { file, bytes, replaces } of options.dryRun ? [] : changes) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    await writeAtomically(join(folder, file), bytes);
    if (replaces !== file) rmSync(join(folder, replaces), { force: true });
  }
  return changes.map(({ file, difference }) => ({ file, difference }));
}

/** Unit tests have no expected files. What comes from the solution is the list of their cases. */
async function newCases(assignment: Assignment, options: SandboxOptions) {
  const { unitTests } = assignment.config;
  const file = 'assignment.yaml';
  const bytes =
    unitTests &&
    (await withSolution(assignment, options, (program) => withNewCases(program, unitTests, options.warn)));
  if (!bytes) return [];
  return [
    {
      file,
      replaces: file,
      bytes,
      difference: differenceOf('stdout', assignment.files.get(file) as Buffer, bytes),
    },
  ];
}

/** A pattern, or a text to be contained, is the author's own and stays. So does what the test itself states. */
function changesTo(files: Files, test: TestConfig, printed: Printed) {
  const { name, compare, raw } = test;
  const places = expectedPathsOf(files, test);
  const parts = [
    ...compare
      .filter((part) => (part === 'exit' ? test.exit === undefined : expectsWholeOutput(test)))
      .filter((part) => part !== 'stdout' || test.output === undefined)
      .map((part) => ({ part, replaces: places[part], bytes: printed[part] })),
    ...[...(expectsWholeOutput(test) ? places.files : [])].map(([part, replaces]) => ({
      part,
      replaces,
      bytes: printed.files?.get(part),
    })),
  ];
  return parts.flatMap(({ part, replaces, bytes }) => {
    if (!bytes) throw new InputError(`${name} compares ${part}, which only a solution/ can give`);
    const isRaw = raw || replaces.endsWith(BINARY);
    const wouldChange = !asUsed(bytes, isRaw).equals(bytes);
    if (wouldChange && isText(bytes))
      throw new InputError(
        `the output of ${name} has carriage returns or a byte-order mark: give that test raw: true`,
      );
    const old = files.get(replaces);
    const difference = old && differenceOf('stdout', asUsed(old, isRaw), bytes);
    return old && !difference
      ? []
      : [{ file: wouldChange ? replaces + BINARY : replaces, replaces, bytes, difference }];
  });
}

const isText = (bytes: Buffer) =>
  isUtf8(bytes) && !/[^\P{Cc}\s]/u.test(String(bytes).replaceAll('\x1b[', ''));

async function runSolution(
  assignment: Assignment,
  tests: readonly Test[],
  options: SandboxOptions,
): Promise<Printed[]> {
  // How much it will print is not known yet.
  const outputKiB = assignment.config.limits.outputKiB ?? MAX_OUTPUT_KIB;
  const runs = await withSolution(assignment, options, (program) =>
    program.runAll(tests.map((test) => ({ ...test, limits: { outputKiB, ...test.limits } }))),
  );
  return runs.map((run, index) => {
    const { name, writes } = tests[index] as Test;
    const fact = judgeOutput(run, {}, writes);
    if (fact.kind !== 'passed')
      throw new InputError(`the solution, on ${name}: ${describeFailure(fact, {})}`);
    return { ...run, exit: Buffer.from(`${run.ending.kind === 'exit' ? run.ending.status : 0}\n`) };
  });
}
