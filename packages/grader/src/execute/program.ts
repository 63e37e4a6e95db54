import type { Assignment } from '../assignment/assignment.ts';
import type { Files } from '../model/files.ts';
import { memoize, once } from '../model/memoize.ts';
import { type Limits, type Outcome, succeeded } from '../sandbox/job.ts';
import type { Machine } from '../sandbox/machine.ts';
import type { Tool } from '../sandbox/tools.ts';
import { type Plan, runCommand } from '../select/plan.ts';
import { Boxes } from './boxes.ts';
import { Build } from './build.ts';
import { OwnCode } from './faults/own-code.ts';
import { artifactsOf } from './launchers/artifacts.ts';
import { chooseLauncher } from './launchers/choose-launcher.ts';
import type { Input, JobOverrides, Run, ToolCommand } from './launchers/launcher.ts';
import { Workspace } from './launchers/workspace.ts';
import { buildLimits, type Limited, testLimits } from './limits.ts';
import { prebuilt } from './prebuild.ts';
import { type Instrumentation, instrumented, instrumentedArtifacts, isCOrCPlusPlus } from './rebuild.ts';

const MAX_AT_ONCE = 32;

/** One submission, ready to be built and run. Nothing is built and no sandbox is started until it is needed. */
export class Program {
  readonly build: Build;
  readonly ownCode: OwnCode;

  constructor(
    readonly machine: Machine,
    readonly assignment: Assignment,
    readonly plan: Plan,
    readonly tools: readonly Tool[],
    private readonly boxes = new Boxes(machine, assignment, plan, tools),
    private readonly sortArtifacts = artifactsOf,
  ) {
    this.ownCode = new OwnCode(plan);
    this.build = new Build(plan, boxes.for({ hidden: plan.isHidden }), buildLimits(assignment.config), () =>
      prebuilt(machine, assignment, plan, tools),
    );
  }

  /** For running one of the assignment's own commands beside the build's files, with no launcher between. */
  readonly workspace = once(async () => {
    const host = {
      plan: this.plan,
      setupLimits: this.build.limits,
      collectsFiles: this.assignment.config.measures !== undefined,
      boxFor: (input: Input) => this.boxes.for(input),
      limitsFor: (input: Input) => this.limits(input),
      library: this.machine.preload,
    };
    return new Workspace(host, this.sortArtifacts(await this.build.files(), this.plan.files));
  });

  /** By a test's own run command. Most have none, and so share the submission's launcher. */
  readonly #launcher = memoize(async (line?: string) =>
    chooseLauncher(this.plan, await this.workspace(), line === undefined ? this.plan.run : runCommand(line)),
  );

  /** The same submission built with the hidden unit tests, if there are any. It shares this one's sandboxes. */
  readonly forHidden = once((): Program | undefined => {
    const { machine, assignment, plan, tools, boxes } = this;
    return plan.forHidden && new Program(machine, assignment, plan.forHidden, tools, boxes);
  });

  /** The same program built with instrumentation, or undefined if it cannot be. */
  readonly rebuilt = memoize(async (how: Instrumentation): Promise<Program | undefined> => {
    if (!isCOrCPlusPlus(this.plan)) return undefined;
    const again = this.variant(new Map(), how);
    return succeeded(await again.build.outcome()) ? again : undefined;
  });

  /** This program with some files replaced, and perhaps instrumented. It shares this one's sandboxes, and needs no closing. */
  variant(replaced: Files, how?: Instrumentation): Program {
    const plan = { ...this.plan, appended: [], files: new Map([...this.plan.files, ...replaced]) };
    const { machine, assignment, tools, boxes } = this;
    return how
      ? new Program(machine, assignment, instrumented(plan, tools, how), tools, boxes, instrumentedArtifacts)
      : new Program(machine, assignment, plan, tools, boxes);
  }

  /** The path of the executable that the run command names, or else of the first that the build made. */
  async executable(): Promise<string | undefined> {
    const { executables } = (await this.workspace()).artifacts;
    return executables.find((path) => this.plan.run.products.includes(path)) ?? executables[0];
  }

  limits(input: Limited): Limits {
    return testLimits(this.assignment.config, input, this.plan.language);
  }

  /** Runs the first input, and as many of the next as its launcher takes at once. It never goes past one that is killed. */
  async runSome(inputs: readonly Input[], overrides?: JobOverrides): Promise<Run[]> {
    const [first] = inputs;
    if (!first) return [];
    const end = inputs.findIndex(({ run, hidden }) => run !== first.run || hidden !== first.hidden);
    const alike = end < 0 ? inputs : inputs.slice(0, end);
    const forHidden = first.hidden && this.forHidden();
    if (!forHidden) return (await this.#launcher(first.run)).runSome(alike, overrides);
    // A failure of that build costs only the hidden tests, and like any of their output it is kept from students.
    const built = await forHidden.build.outcome();
    return succeeded(built)
      ? forHidden.runSome(alike, overrides)
      : [{ ...built, stage: 'setup', mayLackProgram: false }];
  }

  /** One run for each input, in their order. */
  async runAll(inputs: readonly Input[]): Promise<Run[]> {
    const runs: Run[] = [];
    while (runs.length < inputs.length)
      runs.push(...(await this.runSome(inputs.slice(runs.length, runs.length + MAX_AT_ONCE))));
    return runs;
  }

  async run(input: Input, overrides?: JobOverrides): Promise<Run> {
    const [run] = await this.runSome([input], overrides);
    return run as Run;
  }

  /** Runs the executable under a tool such as valgrind, and brings back the files that the tool wrote. */
  async runUnder(input: Input, tool: ToolCommand, limits: Limits): Promise<Outcome> {
    return (await this.#launcher(input.run)).runUnder(input, tool, limits);
  }

  /** Starts the sandboxes of further lanes, so that they are ready when the build is. */
  openLanes(count: number): void {
    // A sandbox that cannot start reports that again to its first job.
    for (let lane = 1; lane < count; lane++)
      this.boxes
        .for({ lane })
        .paths()
        .catch(() => {});
  }

  close(): Promise<void> {
    return this.boxes.close();
  }
}
