import type { Assignment } from '../assignment/assignment.ts';
import { toolsOf } from '../build/plan.ts';
import { type Examine, examinerFor } from '../run/examine.ts';
import { type SandboxOptions, withMachine } from '../sandbox/machine.ts';
import { missingTool } from '../sandbox/tools.ts';

export interface RunOptions extends SandboxOptions {
  /** Whether to shrink failing scripts and name mistakes. On by default; it never changes a score. */
  readonly explain?: boolean;
}

/** Whatever builds and runs submissions: this machine, or others. */
export interface Examiner {
  readonly sandboxed: boolean;
  readonly examine: Examine;
  /** How many submissions it has room for just now, if that does not follow this machine's cores. */
  readonly room?: () => number;
}

/** Runs `work` with this machine as the examiner. What every submission would lack is reported first, once. */
export function withLocalExaminer<T>(
  assignment: Assignment,
  options: RunOptions,
  work: (examiner: Examiner) => Promise<T>,
): Promise<T> {
  return withMachine({ ...options, hide: [assignment.folder, ...(options.hide ?? [])] }, async (machine) => {
    await machine.require(toolsOf(assignment));
    await machine.ready();
    if (assignment.config.memoryChecks && !(await machine.tool('valgrind'))) {
      options.warn?.(`The memory points stay pending: ${missingTool('valgrind').message}.`);
    }
    return work({ sandboxed: machine.sandboxed, examine: examinerFor(machine, assignment, options) });
  });
}
