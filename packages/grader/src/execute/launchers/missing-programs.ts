import { COMMAND_NOT_FOUND, type Ending, exitedWith } from '../../model/ending.ts';
import { ToolError } from '../../model/errors.ts';
import type { Outcome } from '../../sandbox/job.ts';

const PRINT_FIRST_MISSING =
  'for program; do command -v "$program" >/dev/null || exec printf %s "$program"; done';

/**
 * A shell exits with 127 when it cannot find a program, but a student's code may return that status too, and print
 * any message. So after a 127 we ask the sandbox itself, through `run`, and throw if it lacks one of `programs`.
 */
export async function requirePrograms(
  ending: Ending,
  programs: readonly string[],
  run: (argv: string[]) => Promise<Outcome>,
): Promise<void> {
  if (!exitedWith(ending, COMMAND_NOT_FOUND) || programs.length === 0) return;
  const missing = String((await run(['/bin/sh', '-c', PRINT_FIRST_MISSING, 'sh', ...programs])).stdout);
  if (missing)
    throw new ToolError(
      `a command needs ${missing}, which was not found: install it, and list it under tools in assignment.yaml`,
    );
}
