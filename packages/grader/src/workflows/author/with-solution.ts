import type { Assignment } from '../../assignment/assignment.ts';
import { solutionOf } from '../../assignment/samples.ts';
import { describeBuildFailure } from '../../execute/judges/describe-failure.ts';
import type { Program } from '../../execute/program.ts';
import { withProgram } from '../../execute/with-program.ts';
import { InputError } from '../../model/errors.ts';
import { type SandboxOptions, withMachine } from '../../sandbox/machine.ts';

/** Builds the assignment's solution, and runs `work` with it. */
export function withSolution<T>(
  assignment: Assignment,
  options: SandboxOptions,
  work: (program: Program) => Promise<T>,
) {
  const solution = solutionOf(assignment);
  return withMachine({ ...options, sandbox: options.sandbox ?? 'preferred' }, (machine) =>
    withProgram(machine, assignment, solution, async ({ program, build: { failure, log } }) => {
      if (failure) throw new InputError(`${describeBuildFailure(failure)}\n${log}`.trimEnd());
      return work(program);
    }).catch((error) => {
      throw error instanceof InputError ? new InputError(`the solution: ${error.message}`) : error;
    }),
  );
}
