import { randomInt } from 'node:crypto';
import { release } from 'node:os';
import { dirname } from 'node:path';
import { memoize, once } from '../model/memoize.ts';
import type { RunnerLease } from './box.ts';
import { type Bubblewrap, bubblewrapCommand } from './bubblewrap.ts';
import { writeEtcFiles } from './etc-files.ts';
import { RUNNER, SCRATCH } from './file-system.ts';
import { startDetached } from './run-tool.ts';
import { environment, RunnerProcess } from './runner-process.ts';
import { sandboxPath, searchPath } from './tool-paths.ts';
import { BUILD_TOOLS, findTool, type Tool } from './tools.ts';
import { canSwitchUser, ownIds, SPARE_USERS } from './users.ts';

/** Sizes are rounded up to this, so that most submissions ask for the same kind of sandbox and can share loops. */
const SIZE_STEP = 64 << 20;

/**
 * Hands out sandboxes that have never been used. Node is slow to start a process, so each comes from a
 * shell loop that makes the next as soon as the last is destroyed, on the same pipes.
 */
export class SandboxPool {
  readonly #idle = memoize((_toolsAndSize: string): RunnerProcess[] => []);
  readonly #loops: RunnerProcess[] = [];
  readonly #buildTools = once(async () =>
    (await Promise.all(BUILD_TOOLS.map(findTool))).flatMap((tool) => tool ?? []),
  );
  #nextUser = randomInt(SPARE_USERS.count);

  constructor(
    private readonly bubblewrap: Bubblewrap,
    private readonly hide: readonly string[],
  ) {}

  async take(
    program: string,
    named: readonly Tool[],
    minimumBytes: number,
  ): Promise<Omit<RunnerLease, 'paths'>> {
    const all = [...(await this.#buildTools()), ...named];
    const tools = [...new Map(all.map((tool) => [tool.name, tool])).values()];
    const toolPaths = new Map(tools.map((tool) => [tool.name, sandboxPath(tool)]));
    const scratchBytes = Math.ceil(minimumBytes / SIZE_STEP) * SIZE_STEP;
    const idle = this.#idle(JSON.stringify([scratchBytes, ...toolPaths]));
    // One is kept spare, since the loop that was released last is still making its sandbox.
    const spare = idle.length > 1 ? idle.shift() : undefined;
    const runner = spare?.alive ? spare : await this.#startLoop(program, tools, scratchBytes);
    const release = () => {
      runner.renew();
      idle.push(runner);
    };
    return { toolPaths, runner, release };
  }

  async close(): Promise<void> {
    await Promise.all(this.#loops.map((loop) => loop.close()));
  }

  async #startLoop(runner: string, tools: readonly Tool[], scratchBytes: number): Promise<RunnerProcess> {
    const user = canSwitchUser() ? SPARE_USERS.first + (this.#nextUser++ % SPARE_USERS.count) : 0;
    // Before Linux 5.14, a process limit counts all of a user's processes, in any namespace.
    const [major = 0, minor = 0] = release()
      .split('.')
      .map((part) => Number.parseInt(part, 10));
    const canLimitProcesses = canSwitchUser() || major > 5 || (major === 5 && minor >= 14);
    const etc = writeEtcFiles(dirname(runner), user || ownIds().uid, user || ownIds().gid);
    const ownFiles = new Map([[RUNNER, runner], ...etc]);
    const command = [
      ...bubblewrapCommand(this.bubblewrap, { ownFiles, tools, scratchBytes, hide: this.hide }),
      ...[SCRATCH, `${user}`, '1', canLimitProcesses ? '1' : '0'],
    ];
    const env = { ...environment(SCRATCH, new Map(), searchPath(tools)), TMPDIR: '/tmp' };
    const loop = new RunnerProcess(
      await startDetached('/bin/sh', ['-c', 'while :; do "$@" || exit; done', 'sh', ...command], env),
    );
    this.#loops.push(loop);
    return loop;
  }
}
