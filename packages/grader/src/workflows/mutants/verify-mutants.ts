import { availableParallelism } from 'node:os';
import type { Assignment } from '../../assignment/assignment.ts';
import { samplesOf, solutionOf } from '../../assignment/samples.ts';
import { generateTests } from '../../assignment/tests.ts';
import { judgeFor } from '../../execute/judges/choose-judge.ts';
import type { Judge } from '../../execute/judges/judge.ts';
import { withProgram } from '../../execute/with-program.ts';
import { InputError } from '../../model/errors.ts';
import type { Files } from '../../model/files.ts';
import { once } from '../../model/memoize.ts';
import { toUtf8 } from '../../model/text/decode-text.ts';
import { type Machine, type SandboxOptions, withMachine } from '../../sandbox/machine.ts';
import { allToolsOf } from '../../select/plan.ts';
import { checkJobs, inParallel } from '../examine/in-parallel.ts';
import {
  firstFailure,
  hunt,
  losesOtherPoints,
  measurePoints,
  scoredScripts,
  timedOn,
} from './grade-mutant.ts';
import { drawMutants, listMutants } from './list-mutants.ts';

export interface MutantOptions extends SandboxOptions {
  /** Decides which mutants are drawn, and which scripts are generated. By default, `1`. */
  readonly seed?: string;
  /** The most mutants to try. By default, 2,000. */
  readonly count?: number;
  /** How many generated scripts each survivor is tried on. By default, 2,000. */
  readonly scripts?: number;
  /** Only mutants at these places, such as `solution` or `right-tags/main.c:12`. */
  readonly only?: readonly string[];
  readonly jobs?: number;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface MutantReport {
  /** How many there are, of which `tried` were drawn. */
  readonly possible: number;
  readonly tried: number;
  readonly notBuilt: number;
  readonly caught: number;
  /** How many generated scripts were tried on each survivor. 0 without a reference. */
  readonly scripts: number;
  readonly survivors: readonly Survivor[];
}

/** A changed program that gets full marks. */
export interface Survivor {
  /** `solution`, or the sample's name. */
  readonly of: string;
  readonly file: string;
  readonly line: number;
  /** The line as it was. */
  readonly source: string;
  readonly from: string;
  readonly to: string;
  /** A valid script that the original passes and this fails, which proves a gap in the tests. */
  readonly script?: string;
}

/** Mutation testing: makes small changes to the solution and the right samples, and finds those that no test notices. */
export async function verifyMutants(
  assignment: Assignment,
  options: MutantOptions = {},
): Promise<MutantReport> {
  const { seed = '1', count = 2000, only = [], jobs = availableParallelism(), onProgress } = options;
  checkJobs(jobs);
  const { reference } = assignment;
  const scripts = reference ? (options.scripts ?? 2000) : 0;
  const generated = once(() =>
    reference
      ? generateTests(reference, {
          prefix: 'generated',
          count: scripts,
          points: 1,
          seed,
          hidden: false,
          edges: assignment.config.explore === 'edges',
        })
      : [],
  );
  const isAsked = (id: string) => only.length === 0 || only.some((place) => place.split('/')[0] === id);
  const right = samplesOf(assignment).filter(({ id }) => id.startsWith('right-') && isAsked(id));
  const sources = [{ id: 'solution', read: async () => solutionOf(assignment) }, ...right];

  return withMachine({ ...options, sandbox: options.sandbox ?? 'preferred' }, async (machine) => {
    await machine.require(allToolsOf(assignment));
    const judge = judgeFor(machine, assignment);
    const originals = await inParallel(
      sources,
      () => jobs,
      async ({ id, read }) => {
        const { files, tests, points } = await prepare(machine, assignment, judge, id, await read());
        const hunted = once(() =>
          withProgram(machine, assignment, files, async ({ program }) => {
            const {
              passed,
              failed: [wrong],
            } = await timedOn({ program, judge }, generated());
            if (!wrong || !reference) return passed;
            throw new InputError(
              `${id} is not right, or the reference is unfair. They differ on:\n${await hunt({ program, judge }, reference, [wrong])}`,
            );
          }),
        );
        return { id, files, tests, points, hunted };
      },
    );
    const possible = await listMutants(originals);
    if (possible.length === 0)
      throw new InputError(`${assignment.name} has no solution or right sample in C to change`);
    const mutants = drawMutants(possible, only, count, seed);

    let done = 0;
    onProgress?.(done, mutants.length);
    const fates = await inParallel(
      mutants,
      () => jobs,
      async ({ original, file, mutation: { apply, ...change } }) => {
        const files = new Map(original.files).set(file, Buffer.from(apply(), 'latin1'));
        const fate = await withProgram(machine, assignment, files, async ({ program, build }) => {
          if (build.failure || !program.plan.chosen.includes(file)) return 'not-built';
          if ((await firstFailure({ program, judge }, original.tests)) || (await losesOtherPoints(program)))
            return 'caught';
          const points = await measurePoints({ program, judge });
          if (points.some((earned, index) => earned < (original.points[index] ?? 0))) return 'caught';
          const script =
            reference && scripts > 0
              ? await hunt({ program, judge }, reference, await original.hunted())
              : undefined;
          return { of: original.id, file, ...change, script };
        });
        onProgress?.(++done, mutants.length);
        return fate;
      },
    );
    const number = (kind: string) => fates.filter((fate) => fate === kind).length;
    const survivors = fates.filter((fate) => typeof fate !== 'string');
    return {
      possible: possible.length,
      tried: mutants.length,
      notBuilt: number('not-built'),
      caught: number('caught'),
      scripts,
      survivors,
    };
  });
}

/** An original's chosen files, and the scripts to try its mutants on. It must get full marks. */
function prepare(machine: Machine, assignment: Assignment, judge: Judge, id: string, all: Files) {
  return withProgram(machine, assignment, all, async ({ program, build }) => {
    const files: Files = new Map(
      [...all]
        .filter(([path]) => program.plan.chosen.includes(path))
        .map(([path, bytes]) => [path, toUtf8(bytes)]),
    );
    if (![...files.keys()].some((path) => /\.c$/i.test(path)))
      return { files: new Map(), tests: [], points: [] };
    const { passed, failed } = build.failure
      ? { passed: [], failed: [] }
      : await timedOn({ program, judge }, scoredScripts(assignment));
    if (build.failure || failed.length > 0 || (await losesOtherPoints(program)))
      throw new InputError(
        `${id} does not get full marks, so its mutants would show nothing. Run mm verify without --mutants`,
      );
    return { files, tests: passed, points: await measurePoints({ program, judge }) };
  });
}
