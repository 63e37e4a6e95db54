import { dirname, isAbsolute, resolve } from 'node:path';
import { GraderError } from '../model/errors.ts';
import { USER_NAME } from './etc-files.ts';
import type { Job } from './job.ts';
import {
  decodeReply,
  encodeBatch,
  encodeJob,
  hasKernelState,
  NO_JOB,
  numberAt,
  type Reply,
  repliesIn,
} from './protocol.ts';
import type { Detached } from './run-tool.ts';

/** A live runner, which takes one job or batch at a time. It ends, with all that it started, when its stdin closes. */
export class RunnerProcess {
  readonly #child: Detached;
  readonly #ended: Promise<void>;
  #failure?: GraderError;
  #waiting?: { resolve(reply: Buffer): void; reject(error: Error): void };
  #chunks: Buffer[] = [];
  #received = 0;
  #expected = 0;
  #hasKernelState = false;

  constructor(child: Detached) {
    this.#child = child;
    this.#ended = child.ended.then(({ stderr, signal, exitCode, originalMessage }) => {
      const cause = originalMessage || (signal ? `killed by ${signal}` : `exit status ${exitCode}`);
      this.#failure = new GraderError(`the runner stopped: ${stderr.split('\n')[0] || cause}`);
      this.#waiting?.reject(this.#failure);
    });
    child.stdout.on('data', (chunk) => this.#receive(chunk));
  }

  async run(job: Job): Promise<Reply> {
    const [reply] = await this.#send([job], encodeJob(job));
    return reply as Reply;
  }

  /** Runs at least the first job, and stops after one that does not simply exit. None may have a setup or continue. */
  runSome(jobs: readonly [Job, ...Job[]]): Promise<Reply[]> {
    return this.#send(jobs, encodeBatch(jobs));
  }

  async #send(jobs: readonly Job[], message: readonly Buffer[]): Promise<Reply[]> {
    const answer = await new Promise<Buffer>((resolve, reject) => {
      if (this.#failure) return reject(this.#failure);
      this.#waiting = { resolve, reject };
      const { stdin } = this.#child;
      stdin.cork();
      if (this.#hasKernelState && !jobs[0]?.continues) this.renew();
      for (const part of message) stdin.write(part);
      stdin.uncork();
    });
    const replies = repliesIn(answer);
    this.#hasKernelState = replies.some(hasKernelState);
    return replies.map((reply, index) => decodeReply(reply, (jobs[index] as Job).limits));
  }

  get alive(): boolean {
    return !this.#failure;
  }

  /** For a runner that was started in a loop: destroys its sandbox, and the loop makes a new one. */
  renew(): void {
    this.#hasKernelState = false;
    this.#child.stdin.write(NO_JOB);
  }

  close(): Promise<void> {
    this.#child.stdin.end();
    return this.#ended;
  }

  /** A reply arrives in pieces of any size, and starts with its own length. */
  #receive(chunk: Buffer): void {
    this.#chunks.push(chunk);
    this.#received += chunk.length;
    if (this.#received < 4) return;
    this.#expected ||= numberAt(Buffer.concat(this.#chunks, 4), 0);
    if (this.#received < this.#expected) return;
    const reply = Buffer.concat(this.#chunks);
    [this.#chunks, this.#received, this.#expected] = [[], 0, 0];
    this.#waiting?.resolve(reply);
  }
}

/** The environment of programs, but for PWD. `path` keeps its order, or one tool's folder could hide another tool. */
export function environment(
  scratch: string,
  tools: ReadonlyMap<string, string>,
  path: string,
): Record<string, string> {
  const elsewhere = [...tools]
    .filter(([name]) => !isAbsolute(name))
    .map(([, tool]) => dirname(tool))
    .filter((folder) => !path.split(':').some((listed) => resolve(listed) === folder));
  const PATH = [...new Set(elsewhere), path].join(':');
  return {
    PATH,
    HOME: `${scratch}/home`,
    TMPDIR: `${scratch}/tmp`,
    USER: USER_NAME,
    LOGNAME: USER_NAME,
    SHELL: '/bin/sh',
    TERM: 'dumb',
    LC_CTYPE: 'C.UTF-8',
    TZ: 'UTC',
  };
}
