import { join } from 'node:path';
import {
  type Assignment,
  type LoadOptions,
  restsOnScript,
  scriptsOf,
  type Test,
} from '../../assignment/assignment.ts';
import { readAssignmentFiles } from '../../assignment/load-assignment.ts';
import { parseAssignment } from '../../assignment/parse-assignment.ts';
import { solutionOf } from '../../assignment/samples.ts';
import { EXTENSIONS, normalizeText } from '../../assignment/tests.ts';
import { abnormalEnding } from '../../execute/abnormal-ending.ts';
import { differenceOf } from '../../execute/difference.ts';
import { withProgram } from '../../execute/with-program.ts';
import { InputError } from '../../model/errors.ts';
import { filesUnder } from '../../model/files.ts';
import type { Difference } from '../../model/results.ts';
import { writeAtomically } from '../../model/write-file.ts';
import { type SandboxOptions, withMachine } from '../../sandbox/machine.ts';

export interface BlessOptions extends LoadOptions, SandboxOptions {
  /** Works out the changes and writes nothing. */
  readonly dryRun?: boolean;
}

/** An expected file that is new, or that changes: `expected` is then the old text, and `actual` the new. */
export interface Blessed {
  readonly file: string;
  readonly difference?: Difference;
}

type Printed = Partial<Record<keyof typeof EXTENSIONS, Buffer>>;

/** Writes expected files from the solution or, without one, the reference. If any test fails to run, none is written. */
export async function blessAssignment(folder: string, options: BlessOptions = {}): Promise<Blessed[]> {
  const assignment = await parseAssignment(readAssignmentFiles(folder), {
    ...options,
    folder,
    blessing: true,
  });
  const tests = scriptsOf(assignment.tests.slice(0, assignment.config.tests.length));
  const { reference } = assignment;
  const kept = (name: string) => {
    const bytes = assignment.files.get(`tests/${name}.out`);
    return bytes && normalizeText(bytes);
  };
  const printed =
    reference && filesUnder(assignment.files, 'solution').size === 0
      ? tests.map(
          (test): Printed => ({
            // The reference knows nothing of a script's own command, so its expected output stays.
            stdout: restsOnScript(test)
              ? Buffer.from(reference.run(test.script.toString('latin1')), 'latin1')
              : kept(test.name),
          }),
        )
      : await runSolution(assignment, tests, options);

  const changes = tests.flatMap((test, index) =>
    test.compare.flatMap((part) => {
      const file = `tests/${test.name}.${EXTENSIONS[part]}`;
      const [bytes, old] = [printed[index]?.[part], assignment.files.get(file)];
      if (!bytes) throw new InputError(`${test.name} compares ${part}, which only a solution/ can give`);
      if (!test.raw && !normalizeText(bytes).equals(bytes)) {
        throw new InputError(
          `the output of ${test.name} has carriage returns or a byte-order mark: give that test raw: true`,
        );
      }
      const difference = old && differenceOf('stdout', test.raw ? old : normalizeText(old), bytes);
      return old && !difference ? [] : [{ file, bytes, difference }];
    }),
  );
  for (const { file, bytes } of options.dryRun ? [] : changes)
    await writeAtomically(join(folder, file), bytes);
  return changes.map(({ file, difference }) => ({ file, difference }));
}

function runSolution(
  assignment: Assignment,
  tests: readonly Test[],
  options: SandboxOptions,
): Promise<Printed[]> {
  const solution = solutionOf(assignment);
  return withMachine({ ...options, sandbox: options.sandbox ?? 'preferred' }, (machine) =>
    withProgram(machine, assignment, solution, async ({ program, build: { failure, log } }) => {
      if (failure) throw new InputError(`the solution: ${failure}\n${log}`.trimEnd());
      const printed: Printed[] = [];
      for (const test of tests) {
        const outcome = await program.run(test);
        const abnormal = abnormalEnding(outcome, program.limits(test));
        if (abnormal) throw new InputError(`the solution, on ${test.name}: ${abnormal.reason}`);
        printed.push({ ...outcome, exit: Buffer.from(`${outcome.code}\n`) });
      }
      return printed;
    }).catch((error) => {
      const isOfFiles = error instanceof InputError && !error.message.startsWith('the solution');
      throw isOfFiles ? new InputError(`the solution: ${error.message}`) : error;
    }),
  );
}
