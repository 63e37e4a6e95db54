import { posix } from 'node:path';
import { type Command, inShell } from '../../model/command.ts';
import type { Launcher } from './launcher.ts';
import type { Workspace } from './workspace.ts';
import { wrappedLauncher } from './wrapped.ts';

/**
 * For a submission that builds itself, and may not have made the program that the command names. That must fail the
 * test, and not the grader, so a shell starts it and reports "not found" as the run's own ending.
 */
export function projectLauncher(
  workspace: Workspace,
  command: Command,
  required: readonly string[],
): Launcher {
  const launcher = wrappedLauncher(workspace, inShell(command.line), () => required);
  const wasNotBuilt = command.programs.some(
    (program) => !required.includes(program) && !workspace.artifacts.all.has(posix.normalize(program)),
  );
  return {
    ...launcher,
    runSome: async (inputs, overrides) =>
      // Installing something would not help a project that lacks its own program.
      (await launcher.runSome(inputs, overrides)).map((run) =>
        wasNotBuilt ? { ...run, mayLackProgram: false } : run,
      ),
  };
}
