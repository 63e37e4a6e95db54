import { join } from 'node:path';
import { parseAssignment } from '../../assignment/parse-assignment.ts';
import { BUILD_DEFAULTS, withWallLimit } from '../../execute/limits.ts';
import { InputError, messageOf } from '../../model/errors.ts';
import { filesWithin } from '../../model/files.ts';
import { type SandboxOptions, withMachine } from '../../sandbox/machine.ts';
import { findTool, missingTool } from '../../sandbox/tools.ts';
import { toolsOf } from '../../select/plan.ts';
import { nameFor, writeAssignment } from '../author/init-assignment.ts';
import { suitesAt } from './find-suites.ts';
import type { RunCommand } from './ostep.ts';
import { suiteYaml } from './suite-yaml.ts';

export interface Imported {
  readonly name: string;
  readonly folder: string;
  readonly layout: 'pairs' | 'ostep' | 'classroom' | 'unit-tests';
  /** How many tests it has. Unit tests have none until `blessAssignment` lists their cases. */
  readonly tests: number;
  /** What was guessed, changed or left behind. */
  readonly notes: readonly string[];
}

/**
 * Starts an assignment from an existing test suite. A folder of several OSTEP suites or Kattis problems gives one for each,
 * in a folder of its name. Only tests and their validator are copied, never a solution, and nothing is overwritten.
 */
export async function importAssignment(
  folder: string,
  path: string,
  options: SandboxOptions = {},
): Promise<Imported[]> {
  const runCommand: RunCommand = (line, files) =>
    withMachine({ ...options, sandbox: options.sandbox ?? 'preferred' }, (machine) =>
      machine.withBox([], 2 * BUILD_DEFAULTS.diskMiB * 2 ** 20, async (box) => {
        const job = {
          argv: ['bash', '-c', line],
          files,
          limits: withWallLimit(BUILD_DEFAULTS),
          collect: true,
        };
        return (await box.run(job)).files;
      }),
    );
  const prepared = [];
  for (const [below, suite] of await suitesAt(path, runCommand)) {
    const place = join(folder, below);
    const name = nameFor(place);
    const files = new Map([
      ['assignment.yaml', suiteYaml(name, suite)],
      ...filesWithin('tests', suite.tests),
      ...filesWithin('checkers', suite.checkers ?? new Map()),
    ]);
    const assignment = await parseAssignment(files, {
      folder: place,
      blessing: suite.layout === 'unit-tests',
    }).catch((error) => {
      throw new InputError(
        `cannot import ${path}, since it would give this: ${messageOf(error)}\n${suite.notes.join('\n')}`,
      );
    });
    const notes = [...suite.notes];
    for (const tool of toolsOf(assignment))
      if (!(await findTool(tool))) notes.push(`Before it can grade here: ${missingTool(tool).message}.`);
    prepared.push({
      files,
      name,
      folder: place,
      layout: suite.layout,
      tests: assignment.tests.length,
      notes,
    });
  }
  for (const { folder, name, files } of prepared) writeAssignment(folder, name, files);
  return prepared.map(({ files, ...imported }) => imported);
}
