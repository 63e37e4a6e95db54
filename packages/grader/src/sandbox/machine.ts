import { chmodSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Semaphore } from 'async-mutex';
import { GraderError, InputError, messageOf } from '../model/errors.ts';
import { memoize } from '../model/memoize.ts';
import { Box, EXCLUSIVE_WEIGHT, type JobInterceptor, type RunnerLease } from './box.ts';
import { type Bubblewrap, findBubblewrap, type NoBubblewrap, unavailable } from './bubblewrap.ts';
import { compileSupportProgram, type Preload } from './compile-runner.ts';
import { CompiledCache } from './compiled-cache.ts';
import { RUNNER, SCRATCH } from './file-system.ts';
import { startDetached } from './run-tool.ts';
import { environment, RunnerProcess } from './runner-process.ts';
import { SandboxPool } from './sandbox-pool.ts';
import { findTool, missingTool, type Tool } from './tools.ts';

export interface SandboxOptions {
  /** `required`, the default, refuses to go without bubblewrap; `preferred` goes without and warns. */
  readonly sandbox?: 'required' | 'preferred' | 'off';
  /** Paths that programs must not see, beyond the assignment, the submissions, the results and the home folder. */
  readonly hide?: readonly string[];
  /** For root without the sandbox: the numeric user that programs run as. */
  readonly runAs?: number;
  readonly warn?: (message: string) => void;
}

type MachineOptions = SandboxOptions & { readonly fresh?: boolean };

/** Runs `work` with this machine's tools and sandbox, and clears up after it. */
export async function withMachine<T>(
  options: MachineOptions,
  work: (machine: Machine) => Promise<T>,
): Promise<T> {
  const { sandbox = 'required', runAs } = options;
  if (process.platform === 'win32')
    throw new GraderError('programs cannot be run on Windows itself: use WSL 2');
  if (runAs !== undefined && process.getuid?.() !== 0) throw new InputError('only root can use --run-as');
  const found = sandbox === 'off' ? unavailable('it is turned off') : await findBubblewrap();
  if (found.kind !== 'available' && sandbox === 'required') {
    // Going without the sandbox is the advice only when there is no better.
    const advice = found.kind === 'blocked' ? '' : '. To run only code that you trust, add --no-sandbox';
    throw new GraderError(found.reason + advice);
  }
  const machine = new Machine(found, options);
  try {
    return await work(machine);
  } finally {
    await machine.close();
  }
}

/** This computer's tools and sandboxes, shared by all the submissions of one command. */
export class Machine {
  readonly #sandboxes?: SandboxPool;
  readonly #noSandboxWarning?: string;
  readonly #options: SandboxOptions;
  readonly #scheduler = new Semaphore(EXCLUSIVE_WEIGHT);
  #removeFolder?: () => Promise<unknown>;
  #runner?: Promise<string>;
  readonly preload = memoize(async (name: Preload) =>
    compileSupportProgram(name, dirname(await this.ready()), this.compiled),
  );
  readonly compiled: CompiledCache;
  readonly tool = memoize(findTool);
  /** For a run that has a deadline. */
  interceptor?: JobInterceptor;

  constructor(found: Bubblewrap | NoBubblewrap, options: MachineOptions) {
    if (found.kind === 'available') this.#sandboxes = new SandboxPool(found, options.hide ?? []);
    else this.#noSandboxWarning = `Running without the sandbox, under the limits alone: ${found.reason}.`;
    this.#options = options;
    this.compiled = new CompiledCache(options.fresh);
  }

  get sandboxed(): boolean {
    return this.#sandboxes !== undefined;
  }

  /** Those of these tools that are installed. */
  async available(names: readonly string[]): Promise<Tool[]> {
    return (await Promise.all(names.map(this.tool))).flatMap((tool) => tool ?? []);
  }

  require(names: readonly string[]): Promise<Tool[]> {
    return Promise.all(
      names.map(async (name) => (await this.tool(name)) ?? Promise.reject(missingTool(name))),
    );
  }

  /** The path of the runner, which is compiled at the first call. Throws if no program could be run here. */
  ready(): Promise<string> {
    this.#runner ??= this.#compileRunner();
    return this.#runner;
  }

  /** A sandbox that has these tools, and room for this many bytes of files. It must be closed. */
  box(tools: readonly Tool[], scratchBytes: number): Box {
    return new Box(() => this.#start(tools, scratchBytes), this.#scheduler, this.interceptor);
  }

  async withBox<T>(tools: readonly Tool[], scratchBytes: number, work: (box: Box) => Promise<T>): Promise<T> {
    const box = this.box(tools, scratchBytes);
    try {
      return await work(box);
    } finally {
      await box.close();
    }
  }

  async close(): Promise<void> {
    await Promise.allSettled([this.#sandboxes?.close(), this.#runner]);
    await this.#removeFolder?.();
  }

  async #compileRunner(): Promise<string> {
    if (this.#noSandboxWarning) this.#options.warn?.(this.#noSandboxWarning);
    const folder = temporaryFolder();
    this.#removeFolder = await removeAtEnd(folder);
    const runner = join(folder, 'runner');
    writeFileSync(runner, await compileSupportProgram('runner', folder, this.compiled));
    chmodSync(runner, 0o755);
    return runner;
  }

  async #start(tools: readonly Tool[], scratchBytes: number): Promise<RunnerLease> {
    const program = await this.ready();
    if (this.#sandboxes)
      return {
        ...(await this.#sandboxes.take(program, tools, scratchBytes)),
        paths: { runner: RUNNER, scratch: SCRATCH },
      };
    const toolPaths = new Map(tools.map(({ name, path }) => [name, path]));
    const [scratch, user = 0] = [temporaryFolder(), this.#options.runAs];
    const env = environment(scratch, toolPaths, process.env.PATH ?? '');
    const runner = new RunnerProcess(
      await startDetached(program, [scratch, `${user}`, '0', user ? '1' : '0'], env),
    );
    return { toolPaths, runner, paths: { runner: program, scratch }, release: () => runner.close() };
  }
}

/** A shell removes the folder when its stdin closes, which happens after Ctrl-C and kill -9 too. */
async function removeAtEnd(folder: string): Promise<() => Promise<unknown>> {
  const { stdin, ended } = await startDetached('/bin/sh', ['-c', 'read _; command -p rm -rf "$0"', folder]);
  return () => {
    stdin.end();
    return ended;
  };
}

function temporaryFolder(): string {
  try {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'mm-')));
    chmodSync(folder, 0o755);
    return folder;
  } catch (error) {
    throw new GraderError(
      `cannot write in ${tmpdir()}: set TMPDIR to a folder that you can write in (${messageOf(error)})`,
    );
  }
}
