import { constants } from 'node:os';
import { getSystemErrorMap } from 'node:util';
import type { Semaphore } from 'async-mutex';
import { hitLimit, killedBy } from '../model/ending.ts';
import { GraderError, ToolError } from '../model/errors.ts';
import { interpreterOf } from '../model/files.ts';
import { type Job, type Outcome, succeeded } from './job.ts';
import type { Reply } from './protocol.ts';
import type { RunnerProcess } from './runner-process.ts';
import { stackOptions } from './stack-options.ts';

/** Absolute paths, as programs see them. A job runs in `work/` under `scratch`. */
export interface BoxPaths {
  readonly runner: string;
  readonly scratch: string;
}

/** The use of one runner, until it is released. */
export interface RunnerLease {
  readonly runner: RunnerProcess;
  /** Where the tools are, by name, as programs see them. */
  readonly toolPaths: ReadonlyMap<string, string>;
  readonly paths: BoxPaths;
  release(): void | Promise<void>;
}

/**
 * The size of the machine's semaphore. An ordinary job takes a weight of 1, and one that must run alone takes it all.
 * Each release costs the semaphore a step for every unit, so it is not much larger than any machine's count of cores.
 */
export const EXCLUSIVE_WEIGHT = 1024;

/** Stands between each job and its runner, and may change the job's limits. */
export type JobInterceptor = (job: Job, run: (job: Job) => Promise<Reply>) => Promise<Reply>;

/** One sandbox, started by its first job. An outcome is always the program's doing: the machine's faults are thrown. */
export class Box {
  #lease?: Promise<RunnerLease>;
  #hasTimedOutAlone = false;

  constructor(
    private readonly start: () => Promise<RunnerLease>,
    private readonly scheduler: Semaphore,
    private readonly intercept?: JobInterceptor,
  ) {}

  async paths(): Promise<BoxPaths> {
    return (await this.#leased()).paths;
  }

  async run(job: Job): Promise<Outcome> {
    const lease = await this.#leased();
    return this.#settle(lease, job, await this.scheduler.runExclusive(() => this.#runWithSetup(lease, job)));
  }

  /**
   * Runs the first job and, in the same round trip, as many of the next as is convenient. It never goes past one that
   * a signal or a limit ends, so a caller can still decide to stop there.
   */
  async runSome([first, ...rest]: readonly [Job, ...Job[]]): Promise<Outcome[]> {
    const end = [first, ...rest].findIndex(({ setup, continues }) => setup || continues);
    const more = rest.slice(0, end < 0 ? undefined : Math.max(0, end - 1));
    // An interceptor sets each job's limits by the time that is left when it starts.
    if (this.intercept || more.length === 0) return [await this.run(first)];
    const lease = await this.#leased();
    const replies = await this.scheduler.runExclusive(() =>
      lease.runner.runSome([asSent(first, lease), ...more.map((job) => asSent(job, lease))]),
    );
    const outcomes: Outcome[] = [];
    for (const [index, reply] of replies.entries())
      outcomes.push(await this.#settle(lease, more[index - 1] ?? first, reply));
    return outcomes;
  }

  #leased(): Promise<RunnerLease> {
    this.#lease ??= this.start();
    return this.#lease;
  }

  async #settle(lease: RunnerLease, job: Job, first: Reply): Promise<Outcome> {
    const attempt = () => this.#runWithSetup(lease, job);
    let reply = first;
    if (this.#mayBeDueToLoad(reply)) reply = await this.scheduler.runExclusive(attempt, EXCLUSIVE_WEIGHT);
    if (reply.kind === 'starved')
      throw new GraderError('this machine is too busy to time a program: stop other work, or lower --jobs');
    if (reply.kind === 'not-started') throw cannotStart(job, reply.errno);
    this.#hasTimedOutAlone ||= hitLimit(reply.outcome.ending, 'wall');
    return reply.outcome;
  }

  async close(): Promise<void> {
    const lease = await this.#lease?.catch(() => undefined);
    await lease?.release();
  }

  async #runWithSetup(lease: RunnerLease, job: Job): Promise<Reply> {
    const run = (each: Job) => lease.runner.run(each);
    const send = (each: Job) => this.intercept?.(asSent(each, lease), run) ?? run(asSent(each, lease));
    if (!job.setup) return send(job);
    const setup = await send({ ...job.setup, files: job.files });
    if (setup.kind !== 'ran') return setup;
    if (!succeeded(setup.outcome)) return { kind: 'ran', outcome: { ...setup.outcome, stage: 'setup' } };
    return send({ ...job, continues: true });
  }

  /**
   * Other jobs can cause a wall timeout, and a SIGKILL when the kernel runs out of memory, so those are tried again
   * alone. Running alone holds up the whole class, so a program that has once timed out alone is believed after that.
   */
  #mayBeDueToLoad(reply: Reply): boolean {
    if (reply.kind !== 'ran') return reply.kind === 'starved';
    const { ending } = reply.outcome;
    return hitLimit(ending, 'wall') ? !this.#hasTimedOutAlone : killedBy(ending, 'SIGKILL');
  }
}

function asSent(job: Job, { toolPaths }: RunnerLease): Job {
  const [name = '', ...args] = job.argv;
  return { ...job, argv: [toolPaths.get(name) ?? name, ...stackOptions(name, job.limits), ...args] };
}

function cannotStart({ argv: [program = ''], files }: Job, errno: number): GraderError {
  const cause = getSystemErrorMap().get(-errno)?.[1] ?? `error ${errno}`;
  const interpreter = interpreterOf(files.get(program.replace(/^\.\//, '')));
  const message = `cannot start ${program}${interpreter ? `, which needs ${interpreter}` : ''}: ${cause}`;
  return errno === constants.errno.ENOENT ? new ToolError(message) : new GraderError(message);
}
