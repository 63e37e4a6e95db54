import type { Command } from '../../model/command.ts';
import type { Input, Launcher } from './launcher.ts';
import type { Workspace } from './workspace.ts';

/** For a command that is just one of the build's executables. The runner is its parent, and sees how it ends. */
export function directLauncher(workspace: Workspace, command: Command): Launcher {
  const launchOf = (input: Input) => {
    const namesDriver = [command.line, ...input.args, input.script].some((text) => text.includes('driver'));
    return { input, command, files: workspace.filesFor(input, namesDriver) };
  };
  return {
    async runSome(inputs, overrides) {
      const outcomes = await workspace.runSome(
        inputs.map((input) => ({ ...launchOf(input), preload: 'clear-stack', overrides })),
      );
      return outcomes.map((outcome) => ({ ...outcome, mayLackProgram: false }));
    },
    async runUnder(input, tool, limits) {
      const { scratch } = await workspace.paths(input);
      return workspace.run({
        ...launchOf(input),
        prefix: tool(`${scratch}/work`),
        preload: 'check-memcpy',
        overrides: { limits, collect: true },
      });
    },
  };
}
