import type { Assignment } from '../assignment/assignment.ts';
import { parseCommand } from '../model/command.ts';
import { describeEnding } from '../model/ending.ts';
import { GraderError } from '../model/errors.ts';
import { type Files, filesUnder, filesWithin } from '../model/files.ts';
import { hashFiles } from '../model/hash.ts';
import { excerpt } from '../model/text/excerpt.ts';
import { type Job, type Outcome, succeeded } from '../sandbox/job.ts';
import type { Machine } from '../sandbox/machine.ts';
import type { Tool } from '../sandbox/tools.ts';
import type { Plan } from '../select/plan.ts';
import { buildLimits, scratchBytes } from './limits.ts';

const NO_FILES: Files = new Map();

/** The files that are compiled once for all students: by the assignment's `prebuild`, and by the plan's `precompile`. */
export async function prebuilt(
  machine: Machine,
  { config, files }: Assignment,
  { precompile }: Plan,
  tools: readonly Tool[],
): Promise<Files> {
  function madeBy(step: Pick<Job, 'argv' | 'files'>, onFailure: (outcome: Outcome) => Files): Promise<Files> {
    const compilers = [...new Set(tools.map(({ fingerprint }) => fingerprint))].sort();
    const job = { ...step, limits: buildLimits(config), collect: true };
    const key = [job.argv, hashFiles(job.files), job.limits, compilers, machine.sandboxed];
    return machine.compiled.get(key, async () => {
      const room = scratchBytes(config, [...job.files.values()]);
      const outcome = await machine.withBox(tools, room, (box) => box.run(job));
      if (!succeeded(outcome)) return onFailure(outcome);
      return new Map([...outcome.files].filter(([path, bytes]) => !job.files.get(path)?.equals(bytes)));
    });
  }

  const driver = filesWithin('driver', filesUnder(files, 'driver'));
  const ofDriver = config.prebuild
    ? await madeBy({ argv: parseCommand(config.prebuild).argv({}), files: driver }, throwPrebuildError)
    : NO_FILES;
  // This fails when the assignment's options need a student's header. Each build then compiles those files itself.
  const ofHarness = precompile
    ? await madeBy({ argv: ['/bin/sh', '-c', precompile.line], files: precompile.files }, () => NO_FILES)
    : NO_FILES;
  return new Map([...ofDriver, ...ofHarness]);
}

/** No student's file was there, so the failure is never a student's. */
function throwPrebuildError({ ending, stderr }: Outcome): never {
  const cause = ending.kind === 'exit' ? excerpt(stderr, 5, 600) : describeEnding(ending);
  throw new GraderError(`prebuild in assignment.yaml failed: ${cause}`.trimEnd());
}
