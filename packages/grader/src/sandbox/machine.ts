import { randomInt } from 'node:crypto';
import { chmodSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { release, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { GraderError, InputError } from '../errors.ts';
import { cached } from '../lazy.ts';
import { Box, type Started } from './box.ts';
import { type Bubblewrap, bubblewrapArguments, findBubblewrap, SCRATCH, sandboxPath } from './bubblewrap.ts';
import { compileRunner } from './compile-runner.ts';
import { Gate } from './gate.ts';
import { RunnerProcess } from './runner-process.ts';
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

/** Neither Debian nor systemd hands these out. Each sandbox takes its own, as process limits count by user. */
const USERS = { first: 60_578, count: 600 };

/** Runs `work` with this machine's tools and sandbox, and clears up after it. */
export async function withMachine<T>(
  options: SandboxOptions,
  work: (machine: Machine) => Promise<T>,
): Promise<T> {
  const { sandbox = 'required', runAs } = options;
  if (process.platform === 'win32')
    throw new GraderError('programs cannot be run on Windows itself: use WSL 2');
  if (runAs !== undefined && process.getuid?.() !== 0) throw new InputError('only root can use --run-as');
  const found = sandbox === 'off' ? 'it is turned off' : await findBubblewrap();
  if (typeof found === 'string' && sandbox === 'required') {
    throw new GraderError(`${found}. To run only code that you trust, add --no-sandbox`);
  }
  const machine = new Machine(found, options);
  try {
    return await work(machine);
  } finally {
    await machine.close();
  }
}

export class Machine {
  readonly #bubblewrap?: Bubblewrap;
  readonly #notice?: string;
  readonly #options: SandboxOptions;
  readonly #gate = new Gate();
  readonly #closing = new Set<Promise<void>>();
  #folder?: string;
  #runner?: Promise<string>;
  #nextUser = randomInt(USERS.count);
  readonly tool = cached(findTool);

  /** Takes bubblewrap, or the reason why there is none. */
  constructor(found: Bubblewrap | string, options: SandboxOptions) {
    if (typeof found === 'string')
      this.#notice = `Running without the sandbox, under the limits alone: ${found}.`;
    else this.#bubblewrap = found;
    this.#options = options;
  }

  get sandboxed(): boolean {
    return this.#bubblewrap !== undefined;
  }

  require(names: readonly string[]): Promise<Tool[]> {
    return Promise.all(
      names.map(async (name) => (await this.tool(name)) ?? Promise.reject(missingTool(name))),
    );
  }

  /** Throws if no program could be run here. */
  ready(): Promise<string> {
    if (this.#runner) return this.#runner;
    if (this.#notice) this.#options.warn?.(this.#notice);
    this.#folder = temporaryFolder();
    this.#runner = compileRunner(this.#folder);
    return this.#runner;
  }

  /** Runs `work` with a sandbox that has these tools, and room for this many bytes of files. */
  async withBox<T>(tools: readonly Tool[], scratchBytes: number, work: (box: Box) => Promise<T>): Promise<T> {
    const box = new Box(() => this.#start(tools, scratchBytes), this.#gate);
    try {
      return await work(box);
    } finally {
      // The kernel takes a while to tear namespaces down, and the next submission need not wait for that.
      const closing = box.close().finally(() => this.#closing.delete(closing));
      this.#closing.add(closing);
      // Without them, the next program could read what is still in this folder, which may be the solution.
      if (!this.sandboxed) await closing;
    }
  }

  async close(): Promise<void> {
    await Promise.allSettled([...this.#closing, this.#runner]);
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true });
  }

  async #start(tools: readonly Tool[], scratchBytes: number): Promise<Started> {
    const runner = await this.ready();
    const bubblewrap = this.#bubblewrap;
    const paths = new Map(tools.map((tool) => [tool.name, bubblewrap ? sandboxPath(tool) : tool.path]));
    const scratch = bubblewrap ? SCRATCH : temporaryFolder();
    const rest = bubblewrap ? '/usr/local/bin:/usr/bin:/bin' : (process.env.PATH ?? '');
    const PATH = [...new Set([...paths.values()].map(dirname)), rest].join(':');
    const env = { PATH, HOME: `${scratch}/work`, TMPDIR: `${scratch}/tmp`, LC_ALL: 'C.UTF-8', TZ: 'UTC' };
    if (!bubblewrap) {
      const user = this.#options.runAs ?? 0;
      return { paths, runner: new RunnerProcess(runner, [scratch, `${user}`, '0', user ? '1' : '0'], env) };
    }
    const user = process.getuid?.() === 0 ? USERS.first + (this.#nextUser++ % USERS.count) : 0;
    // Before Linux 5.14, a process limit counts all of a user's processes, in any namespace.
    const capped = user > 0 || release().localeCompare('5.14', 'en', { numeric: true }) >= 0;
    const args = bubblewrapArguments(bubblewrap, {
      runner,
      tools,
      scratchBytes,
      hide: this.#options.hide ?? [],
    });
    args.push(scratch, `${user}`, '1', capped ? '1' : '0');
    return { paths, runner: new RunnerProcess(bubblewrap.path, args, env) };
  }
}

function temporaryFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'mm-')));
  chmodSync(folder, 0o755);
  return folder;
}
