import { posix } from 'node:path';
import { REPORT } from '../../assignment/unit-tests.ts';
import { type Command, inShell, type Placeholders } from '../../model/command.ts';
import { type Files, overlap } from '../../model/files.ts';
import { memoizeLast } from '../../model/memoize.ts';
import type { Box, BoxPaths } from '../../sandbox/box.ts';
import type { Preload } from '../../sandbox/compile-runner.ts';
import type { Job, Limits, Outcome } from '../../sandbox/job.ts';
import { type Plan, SCRIPT } from '../../select/plan.ts';
import type { Artifacts } from './artifacts.ts';
import type { Input, JobOverrides } from './launcher.ts';
import { requirePrograms } from './missing-programs.ts';

/** A launcher's decisions about one run. */
export interface Launch {
  readonly input: Input;
  readonly command: Command;
  /** Those of the build's files that the run starts with. */
  readonly files: Files;
  /** Goes before the command's program. */
  readonly prefix?: readonly string[];
  /** Our library to load first, where the executables accept one. */
  readonly preload?: Preload;
  readonly overrides?: JobOverrides;
}

/** What a workspace needs from the submission's `Program`. */
export interface Host {
  readonly plan: Plan;
  readonly setupLimits: Limits;
  /** Whether every run's files are wanted back, as they are when the assignment has measures. */
  readonly collectsFiles: boolean;
  boxFor(input: Input): Box;
  limitsFor(input: Input): Limits;
  library(name: Preload): Promise<Buffer>;
}

/** Beside the folder that a job runs in, where the program does not come across them. */
const [PRELOAD, STDIN] = ['../preload.so', '../stdin'];

/** A built submission and its sandboxes. It turns launches into jobs, and is all that the launchers share. */
export class Workspace {
  /** The build's files, with the data files that were handed in beside the code. */
  readonly #withData = memoizeLast((files: Files) => [
    ...[...this.host.plan.data].filter(([path]) => ![...files.keys()].some((built) => overlap(built, path))),
    ...files,
  ]);

  constructor(
    private readonly host: Host,
    readonly artifacts: Artifacts,
  ) {}

  paths(input: Input): Promise<BoxPaths> {
    return this.host.boxFor(input).paths();
  }

  /** A test's own commands may read anything, so they get every file. */
  filesFor({ run, setup }: Input, mayReadDriver: boolean): Files {
    if (run || setup) return this.artifacts.all;
    return mayReadDriver ? this.artifacts.withDriver : this.artifacts.minimal;
  }

  /**
   * Every run of a submission passes through here. It runs the first launch and perhaps more, in order, and never goes
   * past one that a signal or a limit ends.
   */
  async runSome(launches: readonly Launch[]): Promise<Outcome[]> {
    const [first, ...rest] = launches;
    if (!first) return [];
    const { input } = first;
    const box = this.host.boxFor(input);
    const jobs: [Job, ...Job[]] = [await this.#jobFor(first)];
    for (const launch of rest) {
      if (this.host.boxFor(launch.input) !== box) break;
      jobs.push(await this.#jobFor(launch));
    }
    const outcomes = await box.runSome(jobs);
    // A job with a setup is never in a batch.
    if (outcomes[0]?.stage === 'setup')
      await this.requirePrograms(
        input,
        outcomes[0],
        this.host.plan.machinePrograms(inShell(input.setup ?? '')),
      );
    return outcomes;
  }

  async run(launch: Launch): Promise<Outcome> {
    const [outcome] = await this.runSome([launch]);
    return outcome as Outcome;
  }

  /** After "command not found", throws if one of these programs is missing from the sandbox. */
  requirePrograms(input: Input, { ending }: Outcome, programs: readonly string[]): Promise<void> {
    const job = {
      files: new Map([...this.artifacts.all, ...(input.inputs ?? [])]),
      limits: this.host.setupLimits,
    };
    return requirePrograms(ending, programs, (argv) => this.host.boxFor(input).run({ ...job, argv }));
  }

  async #jobFor({ input, command, files, prefix, preload, overrides }: Launch): Promise<Job> {
    const { scratch } = await this.paths(input);
    const scripts = scriptFiles(input);
    const values: Placeholders = { ...this.host.plan.values, script: [...scripts.keys()], args: input.args };
    // The loader splits LD_PRELOAD at spaces and colons, so it cannot name a library under such a path.
    const library =
      preload && this.artifacts.acceptsPreload && !/[ :]/.test(scratch) && (await this.host.library(preload));
    // A handed-in file must not take the place of a test's input, or pass for one that the program wrote.
    const ofTest = [
      ...(input.writes ?? []),
      ...(input.inputs?.keys() ?? []),
      ...scripts.keys(),
      PRELOAD,
      STDIN,
      REPORT,
    ];
    const given = new Map<string, Buffer>();
    for (const [path, bytes] of this.#withData(files))
      if (!ofTest.some((other) => overlap(other, path))) given.set(path, bytes);
    for (const [path, bytes] of input.inputs ?? []) given.set(path, bytes);
    for (const [path, bytes] of scripts) given.set(path, bytes);
    if (library) given.set(PRELOAD, library);
    if (input.stdin) given.set(STDIN, input.script);
    return {
      argv: command.execArgv(values, prefix),
      files: given,
      limits: this.host.limitsFor(input),
      input: input.stdin ? STDIN : undefined,
      preload: [...(library ? [PRELOAD] : []), ...this.artifacts.preloads]
        .map((path) => posix.join(scratch, 'work', path))
        .join(':'),
      setup: input.setup
        ? { argv: inShell(input.setup).argv(values), limits: this.host.setupLimits }
        : undefined,
      collect:
        Boolean(input.writes?.length) || this.host.collectsFiles || (input.expected?.unitCase && 'reports'),
      gradedTest: input.gradedTest,
      ...overrides,
    };
  }
}

function scriptFiles({ script, moreScripts = [], hasNoScript, stdinOnly }: Input): Files {
  if (hasNoScript || stdinOnly) return new Map();
  return new Map(
    [script, ...moreScripts].map((bytes, index) => [index ? `${index}-${SCRIPT}` : SCRIPT, bytes]),
  );
}
