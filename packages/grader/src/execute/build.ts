import { posix } from 'node:path';
import { type Command, inShell, parseCommand } from '../model/command.ts';
import { GraderError } from '../model/errors.ts';
import type { Files } from '../model/files.ts';
import { once } from '../model/memoize.ts';
import type { Box } from '../sandbox/box.ts';
import type { Limits, Outcome } from '../sandbox/protocol.ts';
import { isStudentsToProvide, type Plan } from '../select/plan.ts';
import { missingProgramIn, notOnThisMachine, succeeded } from './outcome.ts';

const NOTHING = Buffer.alloc(0);

/** A submission's build, made when it is first needed. */
export class Build {
  constructor(
    private readonly plan: Plan,
    private readonly box: Box,
    readonly limits: Limits,
    private readonly prebuilt: () => Promise<Files>,
  ) {}

  /** Most submissions pass the appended checks, and are then compiled only once. */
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
    return this.#run(parseCommand(line), await this.files(), false);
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
    let built: Outcome = { ending: 'exited', code: 0, stdout: NOTHING, stderr: NOTHING, files: given };
    for (const command of build) {
      const step = await this.#run(command, built.files, true);
      built = { ...step, stderr: Buffer.concat([built.stderr, step.stdout, step.stderr]) };
      if (!succeeded(step)) break;
    }
    return { ...built, files: withFirst(built.files, source) };
  }

  async #run(command: Command, files: Files, collect: boolean): Promise<Outcome> {
    const argv = (this.plan.isProject ? inShell(command.line) : command).argv(this.plan.values);
    const outcome = await this.box.run({ argv, files, limits: this.limits, collect });
    const missing = missingProgramIn(outcome);
    if (missing && !(this.plan.isProject && isStudentsToProvide(this.plan, missing)))
      throw notOnThisMachine(missing);
    return outcome;
  }
}
