import type { Assignment } from '../assignment/assignment.ts';
import { parseCommand } from '../model/command.ts';
import { describeEnding } from '../model/ending.ts';
import { GraderError } from '../model/errors.ts';
import { type Files, filesUnder, filesWithin } from '../model/files.ts';
import { hashFiles } from '../model/hash.ts';
import { excerpt } from '../model/text/excerpt.ts';
import { succeeded } from '../sandbox/job.ts';
import type { Machine } from '../sandbox/machine.ts';
import type { Tool } from '../sandbox/tools.ts';
import { buildLimits, scratchBytes } from './limits.ts';

/** The files that `prebuild` makes from the driver. No student's file is there, so a failure is never a student's. */
export async function prebuilt(
  machine: Machine,
  { config, files }: Assignment,
  tools: readonly Tool[],
): Promise<Files> {
  if (!config.prebuild) return new Map();
  const command = parseCommand(config.prebuild);
  const driver = filesWithin('driver', filesUnder(files, 'driver'));
  const compilers = [...new Set(tools.map(({ fingerprint }) => fingerprint))].sort();
  const job = { argv: command.argv({}), files: driver, limits: buildLimits(config), collect: true };
  return machine.compiled.get(
    [command.line, hashFiles(driver), job.limits, compilers, machine.sandboxed],
    async () => {
      const outcome = await machine.withBox(tools, scratchBytes(config, [...driver.values()]), (box) =>
        box.run(job),
      );
      if (!succeeded(outcome)) {
        const cause =
          outcome.ending.kind === 'exit' ? excerpt(outcome.stderr, 5, 600) : describeEnding(outcome.ending);
        throw new GraderError(`prebuild in assignment.yaml failed: ${cause}`.trimEnd());
      }
      return new Map([...outcome.files].filter(([path, bytes]) => !driver.get(path)?.equals(bytes)));
    },
  );
}
