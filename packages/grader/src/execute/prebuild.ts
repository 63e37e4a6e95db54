import type { Assignment } from '../assignment/assignment.ts';
import { parseCommand } from '../model/command.ts';
import { GraderError } from '../model/errors.ts';
import { type Files, filesUnder, filesWithin } from '../model/files.ts';
import { hashFiles } from '../model/hash.ts';
import { excerpt } from '../model/text/excerpt.ts';
import type { Machine } from '../sandbox/machine.ts';
import type { Tool } from '../sandbox/tools.ts';
import { abnormalEnding } from './abnormal-ending.ts';
import { buildLimits, scratchBytes } from './limits.ts';
import { succeeded } from './outcome.ts';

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
  return machine.compiled.get([command.line, hashFiles(driver), compilers, machine.sandboxed], async () => {
    const job = { argv: command.argv({}), files: driver, limits: buildLimits(config), collect: true };
    const outcome = await machine.withBox(tools, scratchBytes(config, [...driver.values()]), (box) =>
      box.run(job),
    );
    if (!succeeded(outcome)) {
      const cause = abnormalEnding(outcome, job.limits)?.reason ?? excerpt(outcome.stderr, 5, 600);
      throw new GraderError(`prebuild in assignment.yaml failed: ${cause}`.trimEnd());
    }
    return new Map([...outcome.files].filter(([path, bytes]) => !driver.get(path)?.equals(bytes)));
  });
}
