import { existsSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { nameLike } from '../../assignment/list-tests.ts';
import { parseAssignment } from '../../assignment/parse-assignment.ts';
import { BUILD_DEFAULTS, withWallLimit } from '../../execute/limits.ts';
import { InputError, messageOf } from '../../model/errors.ts';
import { filesWithin } from '../../model/files.ts';
import { MAX_MIB, readLimited } from '../../model/read-file.ts';
import { type SandboxOptions, withMachine } from '../../sandbox/machine.ts';
import { findTool, missingTool } from '../../sandbox/tools.ts';
import { someOf } from '../../select/paths.ts';
import { toolsOf } from '../../select/plan.ts';
import { nameFor, writeAssignment } from '../author/init-assignment.ts';
import { importClassroom } from './classroom.ts';
import { importOstep, ostepFoldersIn, type RunCommand } from './ostep.ts';
import { importPairs } from './pairs.ts';
import { Source } from './source.ts';
import type { Suite } from './suite.ts';
import { suiteYaml } from './suite-yaml.ts';

export interface Imported {
  readonly name: string;
  readonly folder: string;
  readonly layout: 'pairs' | 'ostep' | 'classroom';
  /** How many tests it has. */
  readonly tests: number;
  /** What was guessed, changed or left behind. */
  readonly notes: readonly string[];
}

/**
 * Starts an assignment from an existing test suite. A folder of several OSTEP suites gives one for each, in a folder of
 * its name. Only tests are copied, never code, and nothing is overwritten.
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
    ]);
    const assignment = await parseAssignment(files, { folder: place }).catch((error) => {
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

/** Each suite, with the subfolder that it goes to. */
async function suitesAt(path: string, runCommand: RunCommand): Promise<[string, Suite][]> {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found) throw new InputError(`${path} does not exist`);
  const inRepository = ['.github/classroom', 'classroom', '.'].map((below) =>
    join(path, below, 'autograding.json'),
  );
  const json = found.isDirectory() ? inRepository.find(existsSync) : path;
  if (json?.toLowerCase().endsWith('.json'))
    return [['', importClassroom(readLimited(json, MAX_MIB.edited), json)]];
  if (json)
    throw new InputError(
      `cannot import ${path}: expected a folder, or an autograding.json. Unpack an archive first`,
    );

  const source = new Source(path);
  const folders = ostepFoldersIn(source);
  const suites: [string, Suite, string][] = [];
  for (const tests of folders) {
    const project = folders.length > 1 ? tests.replace(/\/tests$/, '') : '.';
    suites.push([nameLike(project), await importOstep(source, tests, runCommand), project]);
  }
  const pairs = folders.length === 0 ? importPairs(source) : undefined;
  if (pairs) suites.push(['', pairs, '.']);
  if (suites.length === 0)
    throw new InputError(
      `found no tests in ${path}: expected pairs such as 1.in and 1.out, OSTEP's tests/1.run, or .github/classroom/autograding.json`,
    );
  return suites.map(([below, suite, project]) => {
    const left = source.unused
      .map((each) => posix.relative(`/${project}`, `/${each}`))
      .filter((each) => !each.startsWith('../'));
    return [
      below,
      { ...suite, notes: [...suite.notes, ...(left.length > 0 ? [`Not copied: ${someOf(left)}.`] : [])] },
    ];
  });
}
