import { posix } from 'node:path';
import { type Command, inShell } from '../model/command.ts';
import { COMMAND_NOT_FOUND, exitedWith } from '../model/ending.ts';
import { GraderError, ToolError } from '../model/errors.ts';
import type { Files } from '../model/files.ts';
import { once } from '../model/memoize.ts';
import { tail } from '../model/text/excerpt.ts';
import type { Box } from '../sandbox/box.ts';
import { type Limits, type Outcome, succeeded } from '../sandbox/job.ts';
import type { Plan } from '../select/plan.ts';
import { requirePrograms } from './launchers/missing-programs.ts';

const NOTHING = Buffer.alloc(0);

/** A submission's build, made when it is first needed. */
export class Build {
  constructor(
    private readonly plan: Plan,
    private readonly box: Box,
    readonly limits: Limits,
    private readonly prebuilt: () => Promise<Files>,
  ) {}

  /** An `append` check adds a driver file to the first source. Most submissions pass all, and so compile only once. */
  readonly #withAllChecks = once(() => this.#steps(this.plan.appended));

  /** The outcome of the last step that ran, with the messages of all. */
  readonly outcome = once(async (): Promise<Outcome> => {
    const checked = await this.#withAllChecks();
    return succeeded(checked) || this.plan.appended.length === 0 ? checked : this.#steps([]);
  });

  async files(): Promise<Files> {
    const built = await this.outcome();
    if (!succeeded(built))
      throw new GraderError(
        'the build succeeded in an earlier run and fails now: check the compiler, and run mm grade with --fresh',
      );
    return built.files;
  }

  /** The build with this file of the driver after the first source. */
  async appending(path: string): Promise<Outcome> {
    const checked = await this.#withAllChecks();
    return succeeded(checked) || this.plan.appended.length === 1 ? checked : this.#steps([path]);
  }

  /** Runs one of the assignment's commands on what was built. */
  async inspect(line: string): Promise<Outcome> {
    const command = inShell(line);
    const outcome = await this.#run(command, await this.files(), false);
    // A script of the assignment's could not find a program that it needs, so it has judged nothing.
    if (exitedWith(outcome.ending, COMMAND_NOT_FOUND) && !command.programs.some(this.plan.mustSupply))
      throw new ToolError(
        `a command was not found: ${tail(outcome.stderr, 1, 200).replace('…\n', '').trim()}`,
      );
    return outcome;
  }

  async #steps(appended: readonly string[]): Promise<Outcome> {
    const { values, build } = this.plan;
    const files = new Map([...this.plan.files, ...(await this.prebuilt())]);
    const first = values.sources?.[0]?.replace(/^\.\//, '') ?? '';
    const withFirst = (all: Files, bytes: Buffer) =>
      appended.length > 0 ? new Map(all).set(first, bytes) : all;
    const source = files.get(first) ?? NOTHING;
    // The #if keeps a comment that the source left open from being closed by ours.
    const tails = appended.map(
      (path) => `\n\n#if 1\n/**/\n#endif\n#include "${posix.relative(posix.dirname(first), path)}"\n`,
    );
    const given = withFirst(files, Buffer.concat([source, Buffer.from(tails.join(''))]));
    let built: Outcome = {
      stage: 'program',
      ending: { kind: 'exit', status: 0 },
      cpuMs: 0,
      stdout: NOTHING,
      stderr: NOTHING,
      files: given,
    };
    for (const command of build) {
      const step = await this.#run(command, built.files, true);
      built = {
        ...step,
        stdout: Buffer.concat([built.stdout, step.stdout]),
        stderr: Buffer.concat([built.stderr, step.stderr]),
      };
      if (!succeeded(step)) break;
    }
    return { ...built, files: withFirst(built.files, source) };
  }

  async #run(command: Command, files: Files, collect: boolean): Promise<Outcome> {
    const job = { files, limits: this.limits };
    const outcome = await this.box.run({ ...job, argv: command.argv(this.plan.values), collect });
    await requirePrograms(outcome.ending, this.plan.machinePrograms(command), (argv) =>
      this.box.run({ ...job, argv }),
    );
    return outcome;
  }
}
