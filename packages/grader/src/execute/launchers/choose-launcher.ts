import { posix } from 'node:path';
import type { Command } from '../../model/command.ts';
import { interpreterOf } from '../../model/files.ts';
import type { Plan } from '../../select/plan.ts';
import { directLauncher } from './direct.ts';
import type { Input, Launcher } from './launcher.ts';
import { projectLauncher } from './project.ts';
import type { Workspace } from './workspace.ts';
import { wrappedLauncher } from './wrapped.ts';

/** The only place that asks how a submission is started. */
export function chooseLauncher(plan: Plan, workspace: Workspace, command: Command): Launcher {
  const { executables, all } = workspace.artifacts;
  const { program = '' } = command;
  if (program.includes('/') && executables.includes(program.replace(/^\.\//, '')))
    return directLauncher(workspace, command);

  const driverScripts = command.programs.map(posix.normalize).filter((path) => path.startsWith('driver/'));
  const required = [
    ...plan.machinePrograms(command),
    ...driverScripts.flatMap((path) => interpreterOf(all.get(path)) ?? []),
  ];
  switch (plan.kind) {
    case 'project':
      return projectLauncher(workspace, command, required);
    case 'run-script': {
      // The assignment offers these runtimes to every run script, so one that the script names must be here.
      const words = String(all.get('run')).split(/[^\w.+-]+/);
      return wrappedLauncher(workspace, command, () => [
        ...required,
        ...plan.optionalTools.filter((name) => words.includes(name)),
      ]);
    }
    case 'sources':
      // The assignment's own build is to make the program, unless the test has a setup that might.
      return wrappedLauncher(workspace, command, ({ setup }: Input) =>
        program && !setup ? [...required, program] : required,
      );
  }
}
