import type { Test } from '../../assignment/assignment.ts';
import type { Job, Limits, Outcome } from '../../sandbox/job.ts';

/** Starts a built program in the one way that suits its run command. `chooseLauncher` picks it. */
export interface Launcher {
  /** Runs the first input and perhaps more, in order, and never past one that is killed. Each starts in a clean folder. */
  runSome(inputs: readonly Input[], overrides?: JobOverrides): Promise<Run[]>;
  /** Runs the executable itself under a tool such as valgrind, however the command starts it. */
  runUnder(input: Input, tool: ToolCommand, limits: Limits): Promise<Outcome>;
}

/** What one run is given. A `Test` is one. */
export interface Input
  extends Pick<Test, 'script' | 'args' | 'stdin' | 'hidden' | 'limits'>,
    Partial<
      Pick<Test, 'run' | 'setup' | 'hasNoScript' | 'stdinOnly' | 'inputs' | 'writes' | 'expected' | 'answer'>
    > {
  /** More scripts for the same run. `{script}` then stands for all of them. */
  readonly moreScripts?: readonly Buffer[];
  /** Each lane has a sandbox of its own, so runs in different lanes may overlap. By default, 0. */
  readonly lane?: number;
  /** The name of the test, when points depend on this run. */
  readonly gradedTest?: string;
}

export interface Run extends Outcome {
  /** Whether a script gave up with the status for "command not found" before it started the program. */
  readonly mayLackProgram: boolean;
}

export type JobOverrides = Partial<Pick<Job, 'limits' | 'terminal' | 'collect' | 'preload'>>;

/** The words that go before the executable, given the absolute path of the folder that it runs in. */
export type ToolCommand = (folder: string) => string[];
