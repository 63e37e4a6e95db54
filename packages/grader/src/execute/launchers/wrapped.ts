import { constants } from 'node:os';
import type { Command } from '../../model/command.ts';
import { COMMAND_NOT_FOUND, exitedWith } from '../../model/ending.ts';
import { ToolError } from '../../model/errors.ts';
import type { Outcome } from '../../sandbox/job.ts';
import type { Input, JobOverrides, Launcher, Run } from './launcher.ts';
import type { Launch, Workspace } from './workspace.ts';
import { readWrapperReport, withWrapperScripts } from './wrapper-scripts.ts';

/**
 * For a command in which a script, a pipeline or an interpreter stands between the runner and the student's code.
 * `required` are the programs whose absence is not the student's fault.
 */
export function wrappedLauncher(
  workspace: Workspace,
  command: Command,
  required: (input: Input) => readonly string[],
): Launcher {
  const { executables } = workspace.artifacts;
  const launchOf = (input: Input, overrides?: JobOverrides): Launch => ({
    input,
    command,
    files: workspace.filesFor(input, true),
    preload: 'clear-stack',
    overrides,
  });

  /**
   * A shell reports a crashed child as exit status 128+N, which a program can also return. To tell them apart, rerun
   * with a wrapper that records the signal. The first run is the one that is judged, since a script may notice wrappers.
   */
  async function confirmEnding(launch: Launch, outcome: Outcome): Promise<Run> {
    if (outcome.stage === 'setup' || outcome.ending.kind !== 'exit')
      return { ...outcome, mayLackProgram: false };
    const { input, files, overrides } = launch;
    const rerun =
      executables.length === 0
        ? outcome
        : await workspace.run({
            ...launch,
            files: withWrapperScripts(files, executables, await workspace.paths(input), []),
            overrides: { ...overrides, collect: true },
          });
    const { started, crash } = readWrapperReport(rerun);
    if (!started) await workspace.requirePrograms(input, outcome, required(input));
    const expectedStatus = input.expected?.exit;
    // A test may be about a crash. Its script then prints what happened, or passes the status on to be compared.
    const isCrashUnderTest =
      crash && (!rerun.stdout.equals(outcome.stdout) || expectedStatus === 128 + constants.signals[crash]);
    return {
      ...outcome,
      ending: crash && !isCrashUnderTest ? { kind: 'signal', signal: crash } : outcome.ending,
      mayLackProgram:
        !started && exitedWith(outcome.ending, COMMAND_NOT_FOUND) && expectedStatus !== COMMAND_NOT_FOUND,
    };
  }

  return {
    async runSome(inputs, overrides) {
      const launches = inputs.map((input) => launchOf(input, overrides));
      const runs: Run[] = [];
      for (const [index, outcome] of (await workspace.runSome(launches)).entries())
        runs.push(await confirmEnding(launches[index] as Launch, outcome));
      return runs;
    },

    async runUnder(input, tool, limits) {
      const paths = await workspace.paths(input);
      const launch = launchOf(input, { limits, collect: true });
      const files = withWrapperScripts(launch.files, executables, paths, tool(`${paths.scratch}/work`));
      const outcome = await workspace.run({ ...launch, files, preload: 'check-memcpy' });
      const { started, crash } = readWrapperReport(outcome);
      if (!started)
        throw new ToolError(
          'the run command did not start a program that the build made. Compile it under build in assignment.yaml',
        );
      return crash && outcome.ending.kind === 'exit'
        ? { ...outcome, ending: { kind: 'signal', signal: crash } }
        : outcome;
    },
  };
}
