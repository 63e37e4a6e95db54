import { posix } from 'node:path';
import type { Assignment, Test } from '../assignment/assignment.ts';
import { inShell } from '../model/command.ts';
import { GraderError } from '../model/errors.ts';
import { memoize, once } from '../model/memoize.ts';
import type { Machine } from '../sandbox/machine.ts';
import type { Job, Limits, Outcome } from '../sandbox/protocol.ts';
import type { Tool } from '../sandbox/tools.ts';
import { wordsOf } from '../select/find-project.ts';
import { isStudentsToProvide, type Plan, runCommand, SCRIPT } from '../select/plan.ts';
import { Boxes } from './boxes.ts';
import { Build } from './build.ts';
import { executablesIn, seenByStandIns, takesPreload, withStandIns } from './executables.ts';
import { OwnCode } from './faults/own-code.ts';
import { buildLimits, type Limited, testLimits } from './limits.ts';
import { missingProgramIn, notOnThisMachine, succeeded } from './outcome.ts';
import { prebuilt } from './prebuild.ts';
import { type Instrumentation, instrumented, isCOrCPlusPlus, PRELOADED, withoutSources } from './rebuild.ts';

export type Input = Pick<Test, 'script' | 'args' | 'stdin' | 'hidden'> &
  Limited &
  Partial<Pick<Test, 'run' | 'setup' | 'hasNoScript' | 'stdinOnly' | 'inputs' | 'writes'>> & {
    /** Further scripts for the same run, which `{script}` then stands for too. */
    readonly further?: readonly Buffer[];
    /** Each lane has a sandbox of its own, so runs in different lanes may overlap. By default, 0. */
    readonly lane?: number;
  };

/** Beside the folder that a job runs in, where the program does not come across it. */
const [PRELOAD, STDIN] = ['../preload.so', '../stdin'];

/** One submission, ready to be built and run. Nothing is built and no sandbox is started until it is needed. */
export class Program {
  readonly build: Build;
  readonly ownCode: OwnCode;
  readonly #boxes: Boxes;

  constructor(
    private readonly machine: Machine,
    readonly assignment: Assignment,
    readonly plan: Plan,
    readonly tools: readonly Tool[],
    /** The program whose sandboxes this one shares. */
    private readonly original?: Program,
  ) {
    this.#boxes = original ? original.#boxes : new Boxes(machine, assignment, plan, tools);
    this.ownCode = original?.ownCode ?? new OwnCode(plan);
    this.build = new Build(plan, this.#boxes.for({}), buildLimits(assignment.config), () =>
      prebuilt(machine, assignment, tools),
    );
  }

  readonly #built = once(async () => {
    const files = await this.build.files();
    const executables = executablesIn(files, this.plan.files);
    const canPreload =
      process.platform === 'linux' &&
      executables.length > 0 &&
      executables.every((path) => takesPreload(files.get(path) as Buffer));
    // Each file costs time in every run.
    const lean = this.original
      ? withoutSources(files)
      : new Map([...files].filter(([path]) => !/^driver\/.*\.[cho]$/.test(path)));
    return { files, lean, executables, canPreload };
  });

  /** The same program built again, or undefined if it cannot be. It is closed along with this one. */
  readonly rebuilt = memoize(async (how: Instrumentation): Promise<Program | undefined> => {
    if (!isCOrCPlusPlus(this.plan)) return undefined;
    const again = new Program(
      this.machine,
      this.assignment,
      instrumented(this.plan, this.tools, how),
      this.tools,
      this,
    );
    return succeeded(await again.build.outcome()) ? again : undefined;
  });

  /** The path of the executable that the run command names, or else of the first that the build made. */
  async executable(): Promise<string | undefined> {
    const { executables } = await this.#built();
    return executables.find((path) => this.plan.run.products.includes(path)) ?? executables[0];
  }

  /** Whether a command may run or read the submission's code. If not, its failure is never the student's. */
  async isUsedBy(line: string): Promise<boolean> {
    const { files } = await this.#built();
    const isOwn = (word: string) => /^(make|\{sources\})$|[*?]/.test(word) || files.has(word);
    return this.plan.isProject === true || wordsOf(line).some(isOwn);
  }

  limits(input: Limited): Limits {
    return testLimits(this.assignment.config, input, this.plan.language);
  }

  /** A signal is the ending only when one was seen. Behind a script, that takes a second run with stand-ins. */
  async run(input: Input, how: Partial<Job> = {}): Promise<Outcome> {
    const { executables } = await this.#built();
    const { command, isDirect } = await this.#commandFor(input);
    const outcome = await this.#run(input, how);
    if (outcome.ofSetup) this.#requireProgramOf(outcome);
    if (isDirect || outcome.ending !== 'exited' || outcome.ofSetup) return outcome;
    const watched = executables.length > 0 ? await this.#run(input, { ...how, collect: true }, []) : outcome;
    const { started, signal } = seenByStandIns(watched);
    if (!started && command.needsShell) this.#requireProgramOf(outcome);
    // A test may be about a crash. Its script then prints what happened, or passes the status on to be compared.
    const isReported = !watched.stdout.equals(outcome.stdout) || input.expected?.exit === 128 + (signal ?? 0);
    return signal && !isReported ? { ...outcome, ending: 'signalled', code: signal } : outcome;
  }

  /** As `run`, but a crash loses nothing that was printed: the output then comes from a second run, on a terminal. */
  async runUnbuffered(input: Input, how: Partial<Job> = {}): Promise<Outcome> {
    const outcome = await this.run(input, how);
    if (outcome.ending !== 'signalled' || outcome.ofSetup) return outcome;
    const again = await this.run(input, { ...how, terminal: true });
    return again.ending === 'signalled' && again.stdout.length > outcome.stdout.length
      ? { ...outcome, stdout: again.stdout }
      : outcome;
  }

  /** Runs one of the assignment's own commands on scripts, just once. */
  runTool(input: Input): Promise<Outcome> {
    return this.#run(input, { preload: undefined });
  }

  /** Runs the built program itself under a tool, however the command starts it. `argvOf` gets the job's folder. */
  async runUnder(input: Input, argvOf: (folder: string) => string[], limits: Limits): Promise<Outcome> {
    const { scratch } = await this.#boxes.for(input).places();
    const outcome = await this.#run(input, { limits, collect: true }, argvOf(`${scratch}/work`));
    const { started, signal } = seenByStandIns(outcome);
    if (!started && !(await this.#commandFor(input)).isDirect)
      throw new GraderError(
        'the run command did not start a program that the build made. Compile it under build in assignment.yaml',
      );
    return signal && outcome.ending === 'exited'
      ? { ...outcome, ending: 'signalled', code: signal }
      : outcome;
  }

  /** Starts the sandboxes of further lanes, so that they are ready when the build is. */
  openLanes(count: number): void {
    for (let lane = 1; lane < count; lane++)
      this.#boxes
        .for({ lane })
        .places()
        .catch(() => {});
  }

  close(): Promise<void> {
    return this.#boxes.close();
  }

  /** Throws if a command did not find a program that this machine should have. */
  #requireProgramOf(outcome: Outcome): void {
    const missing = missingProgramIn(outcome);
    if (missing && !isStudentsToProvide(this.plan, missing)) throw notOnThisMachine(missing);
  }

  /** Unless it `isDirect`, a script or another tool starts the program, and how that ends is not seen from outside. */
  async #commandFor({ run }: Input) {
    const command = run === undefined ? this.plan.run : runCommand(run);
    const isDirect = (await this.#built()).executables.some(
      (path) => `./${path}` === command.program || (path.includes('/') && path === command.program),
    );
    // A program that the student's own build did not make is then their failure, and no job that cannot start.
    return { command: this.plan.isProject && !isDirect ? inShell(command.line) : command, isDirect };
  }

  async #run(input: Input, how: Partial<Job>, under?: readonly string[]): Promise<Outcome> {
    const { executables, canPreload, ...built } = await this.#built();
    const { command, isDirect } = await this.#commandFor(input);
    const mayReadDriver =
      !isDirect || [command.line, ...input.args, input.script].some((text) => text.includes('driver'));
    const files = input.run || input.setup || (mayReadDriver && !this.original) ? built.files : built.lean;
    const box = this.#boxes.for(input);
    const places = await box.places();
    const scripts = (
      input.hasNoScript || input.stdinOnly ? [] : [input.script, ...(input.further ?? [])]
    ).map((bytes, index) => [index ? `${index}-${SCRIPT}` : SCRIPT, bytes] as const);
    const values = { ...this.plan.values, script: scripts.map(([name]) => name), args: input.args };
    // The loader splits its list at spaces and colons.
    const preload =
      canPreload &&
      !/[ :]/.test(places.scratch) &&
      (await this.machine.preload(under?.length ? 'check-memcpy' : 'clear-stack'));
    const preloaded = [
      ...(preload ? [PRELOAD] : []),
      ...(this.original && files.has(PRELOADED) ? [PRELOADED] : []),
    ];
    const given = under && !isDirect ? withStandIns(files, executables, places, under) : files;
    return box.run({
      argv: command.execArgv(values, isDirect ? under : []),
      files: new Map([
        // A file that was handed in is not one that the program wrote.
        ...[...given].filter(([path]) => !input.writes?.includes(path)),
        ...(input.inputs ?? []),
        ...scripts,
        ...(preload ? [[PRELOAD, preload] as const] : []),
        ...(input.stdin ? [[STDIN, input.script] as const] : []),
      ]),
      limits: this.limits(input),
      input: input.stdin ? STDIN : undefined,
      preload: preloaded.map((path) => posix.join(places.scratch, 'work', path)).join(':'),
      setup: input.setup ? { argv: inShell(input.setup).argv(values), limits: this.build.limits } : undefined,
      collect: Boolean(input.writes?.length || this.assignment.config.measures),
      ...how,
    });
  }
}
