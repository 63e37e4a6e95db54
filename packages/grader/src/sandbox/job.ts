import { type Ending, exitedWith } from '../model/ending.ts';
import type { Files } from '../model/files.ts';

export interface Limits {
  readonly cpuSeconds: number;
  readonly wallSeconds: number;
  readonly memoryMiB: number;
  /** Without it, the stack is as on a usual Linux machine: 8 MiB, which a program may raise for itself. */
  readonly stackMiB?: number;
  readonly outputKiB: number;
  readonly diskMiB: number;
  readonly processes: number;
}

/** One program, run in a folder that holds these files and nothing else. */
export interface Job {
  readonly argv: readonly string[];
  readonly files: Files;
  readonly limits: Limits;
  /** The file to give on stdin, which is otherwise empty. */
  readonly input?: string;
  /** The absolute paths of libraries to load first, with `:` between them. */
  readonly preload?: string;
  /** Makes stdout a terminal, so that it is not buffered. */
  readonly terminal?: boolean;
  /** Brings the folder's files back: all of them, or the reports of our own tools, whose names start with `.mm-`. */
  readonly collect?: boolean | 'reports';
  /** Runs in the folder as the last job left it, and not in one made of `files`. */
  readonly continues?: boolean;
  /** Runs first, in the same folder. If it fails, the program is not run. */
  readonly setup?: Pick<Job, 'argv' | 'limits'>;
  /** The name of the test, when points rest on this job. */
  readonly gradedTest?: string;
}

/** What a job did. */
export interface Outcome {
  /** `setup` when the job's setup failed. The rest is then the setup's, and the program never ran. */
  readonly stage: 'setup' | 'program';
  readonly ending: Ending;
  /** Of all its processes. It varies from run to run, so it belongs in no fact. */
  readonly cpuMs: number;
  readonly stdout: Buffer;
  readonly stderr: Buffer;
  readonly files: Files;
}

export const succeeded = ({ ending }: Outcome): boolean => exitedWith(ending, 0);
