import { existsSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { nameLike } from '../../assignment/list-tests.ts';
import { InputError } from '../../model/errors.ts';
import { MAX_MIB, readLimited } from '../../model/read-file.ts';
import { someOf } from '../../select/paths.ts';
import { importClassroom } from './classroom.ts';
import { hasGraderSteps, importClassroomWorkflow } from './classroom-workflow.ts';
import { importProblem, problemFoldersIn } from './kattis.ts';
import { importOstep, ostepFoldersIn, type RunCommand } from './ostep.ts';
import { importPairs } from './pairs.ts';
import { Source } from './source.ts';
import type { Suite } from './suite.ts';
import { importUnitTests } from './unit-tests.ts';

/** Each suite, with the subfolder that it goes to. */
export async function suitesAt(path: string, runCommand: RunCommand): Promise<[string, Suite][]> {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found) throw new InputError(`${path} does not exist`);
  const inRepository = ['.github/classroom', 'classroom', '.'].map((below) =>
    join(path, below, 'autograding.json'),
  );
  const json = found.isDirectory() ? inRepository.find(existsSync) : path;
  if (json?.toLowerCase().endsWith('.json'))
    return [['', importClassroom(readLimited(json, MAX_MIB.edited), json)]];
  const workflow = found.isDirectory() ? workflowIn(path) : path;
  if (workflow && /\.ya?ml$/i.test(workflow))
    return [['', importClassroomWorkflow(readLimited(workflow, MAX_MIB.yaml), workflow)]];
  if (json)
    throw new InputError(
      `cannot import ${path}: expected a folder, an autograding.json or a classroom.yml. Unpack an archive first`,
    );

  const source = new Source(path);
  const problems = problemFoldersIn(source);
  if (problems.length > 0) return importProblems(source, problems);
  const folders = ostepFoldersIn(source);
  const suites: [string, Suite, string][] = [];
  for (const tests of folders) {
    const project = folders.length > 1 ? tests.replace(/\/tests$/, '') : '.';
    suites.push([nameLike(project), await importOstep(source, tests, runCommand), project]);
  }
  const single = folders.length === 0 ? pairsOrUnitTests(source) : undefined;
  if (single) suites.push(['', single, '.']);
  if (suites.length === 0)
    throw new InputError(
      `found no tests in ${path}: expected pairs such as 1.in and 1.out, OSTEP's tests/1.run, the sources of unit tests, or GitHub Classroom's autograding.json or classroom.yml`,
    );
  return suites.map(([below, suite, project]) => {
    const left = source.unused
      .map((each) => posix.relative(`/${project}`, `/${each}`))
      .filter((each) => !each.startsWith('../'));
    return [below, withNotes(suite, notCopied(left))];
  });
}

const workflowIn = (folder: string) =>
  ['.github/workflows', 'workflows', '.']
    .flatMap((below) => ['classroom.yml', 'classroom.yaml'].map((name) => join(folder, below, name)))
    .find((file) => existsSync(file) && hasGraderSteps(readLimited(file, MAX_MIB.yaml)));

/** Files such as 1.in and 1.out are tests of their own, unless unit tests name them, and so read them as data. */
function pairsOrUnitTests(source: Source): Suite | undefined {
  const pairs = importPairs(source);
  const names = [...(pairs?.tests.keys() ?? [])].slice(0, 100).map((path) => posix.basename(path));
  return importUnitTests(source, pairs && names) ?? pairs;
}

/** A problem that is refused does not keep the rest of a contest from being imported. */
function importProblems(contest: Source, folders: readonly string[]): [string, Suite][] {
  const [suites, refusals]: [[string, Suite][], string[]] = [[], []];
  for (const folder of folders) {
    try {
      const source = folder === '.' ? contest : new Source(join(contest.folder, folder));
      const suite = importProblem(source);
      suites.push([folders.length > 1 ? nameLike(folder) : '', withNotes(suite, notCopied(source.unused))]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error.message);
    }
  }
  const last = suites.at(-1);
  if (!last) throw new InputError(refusals.join('\n'));
  last[1] = withNotes(
    last[1],
    refusals.map((reason) => `Warning: another problem was skipped: ${reason}.`),
  );
  return suites;
}

const notCopied = (paths: readonly string[]) => (paths.length > 0 ? [`Not copied: ${someOf(paths)}.`] : []);

const withNotes = (suite: Suite, notes: readonly string[]): Suite => ({
  ...suite,
  notes: [...suite.notes, ...notes],
});
