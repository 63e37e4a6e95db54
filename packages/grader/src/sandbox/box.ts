import { constants } from 'node:os';
import { getSystemErrorMap } from 'node:util';
import type { Semaphore } from 'async-mutex';
import { GraderError } from '../model/errors.ts';
import type { Job, Outcome } from './protocol.ts';
import type { RunnerProcess } from './runner-process.ts';

/** Absolute paths, as programs see them. A job runs in `work/` under `scratch`. */
export interface Places {
  readonly runner: string;
  readonly scratch: string;
}

export interface Started {
  readonly runner: RunnerProcess;
  /** Where the tools are, by name, as programs see them. */
  readonly paths: ReadonlyMap<string, string>;
  readonly places: Places;
  release(): void | Promise<void>;
}

/**
 * A job takes one turn of the machine's semaphore. One that must run alone takes them all. Each release costs the
 * semaphore a step for every turn, so there are not many more than a machine has cores.
 */
export const ALL_TURNS = 1024;

/** Stands between each job and its runner, and may change the job's limits. */
export type Pace = (job: Job, run: (job: Job) => Promise<Outcome>) => Promise<Outcome>;

/** One sandbox for a batch of jobs, started by the first of them. It throws for what is the machine's fault. */
export class Box {
  #started?: Promise<Started>;
  #timedOutAlone = false;

  constructor(
    private readonly start: () => Promise<Started>,
    private readonly turns: Semaphore,
    private readonly pace: Pace = (job, run) => run(job),
  ) {}

  async places(): Promise<Places> {
    this.#started ??= this.start();
    return (await this.#started).places;
  }

  async run(job: Job): Promise<Outcome> {
    this.#started ??= this.start();
    const { runner, paths } = await this.#started;
    const [program = ''] = job.argv;
    const runOne = ({ argv: [name = '', ...args], ...rest }: Job) =>
      this.pace({ ...rest, argv: [paths.get(name) ?? name, ...args] }, (paced) => runner.run(paced));
    const attempt = async (): Promise<Outcome> => {
      if (!job.setup) return runOne(job);
      const first = await runOne({ ...job.setup, files: job.files });
      if (first.ending !== 'exited' || first.code !== 0) return { ...first, ofSetup: job.setup };
      return runOne({ ...job, continues: true });
    };
    let outcome = await this.turns.runExclusive(attempt);
    if (this.#mayBeLoad(outcome)) outcome = await this.turns.runExclusive(attempt, ALL_TURNS);
    this.#timedOutAlone ||= outcome.ending === 'wall';
    if (outcome.ending === 'starved')
      throw new GraderError('this machine is too busy to time a program: stop other work, or lower --jobs');
    if (outcome.ending === 'unstarted') {
      const cause = getSystemErrorMap().get(-outcome.code)?.[1] ?? `error ${outcome.code}`;
      const start = job.files.get(program.replace(/^\.\//, ''))?.toString('latin1', 0, 200) ?? '';
      const interpreter = /^#! *(\S+)/.exec(start)?.[1];
      throw new GraderError(
        `cannot start ${program}${interpreter ? `, which needs ${interpreter}` : ''}: ${cause}`,
      );
    }
    return outcome;
  }

  async close(): Promise<void> {
    const started = await this.#started?.catch(() => undefined);
    await started?.release();
  }

  /** A program that has once timed out alone does not hold up the class again. SIGKILL may be the kernel's. */
  #mayBeLoad({ ending, code }: Outcome): boolean {
    if (ending === 'wall') return !this.#timedOutAlone;
    return ending === 'starved' || (ending === 'signalled' && code === constants.signals.SIGKILL);
  }
}
