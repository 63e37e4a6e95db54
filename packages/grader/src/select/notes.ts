import type { Note } from '../model/results.ts';
import { isInBackupOrTestFolder, testScore } from './backups-and-tests.ts';
import type { FileSelection } from './gather-sources.ts';
import { includeCandidates, isDriverFile } from './includes.ts';
import { isInSiblingProject, projectRootOf } from './other-projects.ts';
import { distance, folderOf, isWithin, nameOf, someOf } from './paths.ts';
import type { Programs } from './programs.ts';
import type { SourceTree } from './source-tree.ts';
import type { FileRequirements } from './wanted.ts';

/** Source code in any common language, even with a second extension, as in `db.c.txt`. */
const ANY_SOURCE = /\.(c|cc|cpp|cxx|java|py|[cm]?js|ts|rs|go|cs|s|asm)(\.\w+)?$/i;

interface Outcome {
  readonly entry: string;
  readonly choice: FileSelection;
  /** Whether the chosen files built. */
  readonly succeeded: boolean;
  readonly skippedForErrors: readonly string[];
  /** The entry files of programs for other tasks. */
  readonly unrelated: readonly string[];
}

/**
 * The choice of files is a guess, so these notes name what it skipped that could change the grade. Copies of chosen
 * files, unmodified starter code, the student's own test programs and other projects could not.
 */
export function* notesOnChoice(
  tree: SourceTree,
  wanted: FileRequirements,
  programs: Programs,
  { entry, choice, succeeded, skippedForErrors, unrelated }: Outcome,
): Generator<Note> {
  if (skippedForErrors.length > 0)
    yield {
      kind: 'file-did-not-build',
      text: `the build failed with ${someOf(skippedForErrors)}, so it was made from ${someOf(choice.sources)}`,
    };

  const chosen = [...choice.sources, ...choice.supportFiles];
  if (tree.paths.every((path) => chosen.includes(path)) && programs.entries.length === 1) return;
  const ofOtherPrograms = new Set(unrelated.flatMap((path) => [path, ...programs.filesUsedBy(path)]));
  const isWorthMentioning = (path: string) =>
    !skippedForErrors.includes(path) &&
    !ofOtherPrograms.has(path) &&
    !tree.isEmptyOrStarter(path) &&
    !chosen.some((other) => other !== path && tree.code(other) === tree.code(path));
  // A `run` script gets every file in its folder and may start any of them, so those were not skipped.
  const mayBeStartedByScript = (path: string) => choice.supportFiles.includes(path) && !choice.includes;
  const alternatives = programs.entries.filter(
    (path) =>
      path !== entry &&
      programs.areAlternatives(entry, path) &&
      !mayBeStartedByScript(path) &&
      !choice.includes?.has(path) &&
      isWorthMentioning(path),
  );
  if (alternatives.length > 0) {
    yield {
      kind: 'file-passed-over',
      text: `${someOf(alternatives)} could also be the ${wanted.library ? 'library' : 'program'}; ${entry} was graded`,
    };
  }

  const isStudentsTest = (path: string) =>
    testScore(path) > testScore(entry) || (wanted.library && tree.scan(path).defines.has('main'));
  // If only unmodified starter code was chosen, the solution may be in a type of file that the assignment does not
  // build, such as db.cpp beside db.c. So sources in every language are then listed.
  const choseOnlyStarter = choice.sources.every((path) => tree.isEmptyOrStarter(path));
  // A program that builds lacks nothing, so an unused source matters only as another version of a chosen one.
  const couldMatter = (path: string) =>
    !isStudentsTest(path) &&
    (succeeded
      ? choice.sources.some((source) => couldReplace(tree, entry, path, source))
      : !isInSiblingProject(path, chosen, programs.entries));
  const unused = (
    choseOnlyStarter ? tree.paths.filter((path) => ANY_SOURCE.test(path)) : programs.sources
  ).filter(
    (path) =>
      !chosen.includes(path) &&
      !alternatives.includes(path) &&
      (choseOnlyStarter || couldMatter(path)) &&
      isWorthMentioning(path),
  );
  if (unused.length > 0) {
    const why = choseOnlyStarter
      ? `${entry} is the untouched starter, or empty`
      : `${entry} does not need ${unused.length > 1 ? 'them' : 'it'}`;
    yield {
      kind: 'file-passed-over',
      text: `${someOf(unused)} ${unused.length > 1 ? 'were' : 'was'} left out; ${why}`,
    };
  }

  const fromBackupsOrTests = choice.includes
    ? chosen.filter((path) => isInBackupOrTestFolder(path, entry) && !tree.isEmptyOrStarter(path))
    : [];
  if (fromBackupsOrTests.length > 0)
    yield {
      kind: 'spare-file-used',
      text: `${entry} needs ${someOf(fromBackupsOrTests)}, from a folder of backups or tests`,
    };

  yield* notesOnAmbiguousIncludes(tree, choice);
}

/** Whether `path` has the name or a function of the chosen `source`, and is in the entry's project or just as near. */
const couldReplace = (tree: SourceTree, entry: string, path: string, source: string): boolean =>
  (nameOf(path) === nameOf(source) || tree.sharedFunction(path, source) !== undefined) &&
  (isWithin(path, projectRootOf(entry)) || distance(entry, path) <= distance(entry, source));

/** An #include is ambiguous if it also matches a file with different code that is no further from the includer. */
function* notesOnAmbiguousIncludes(tree: SourceTree, { includes }: FileSelection): Generator<Note> {
  const texts = new Set<string>();
  for (const [includer, targets] of includes ?? []) {
    for (const [spelled, path] of targets) {
      if ([includer, path].some(isDriverFile)) continue;
      const other = includeCandidates(tree, includer, { spelled, angled: false }).find(
        (other) =>
          tree.code(other) !== tree.code(path) &&
          !isInBackupOrTestFolder(other, path) &&
          distance(includer, other) <= distance(includer, path),
      );
      if (other) texts.add(`"${spelled}" could also mean ${other}; ${path} was used`);
    }
  }
  for (const text of texts) yield { kind: 'file-passed-over', text };
}

/**
 * The assignment's build command is used, and not the student's Makefile. If the Makefile has compiler options that the
 * command lacks, that may be why the build failed, so a note lists them.
 */
export function* notesOnMakefile(
  tree: SourceTree,
  entry: string,
  commandWords: ReadonlySet<string>,
): Generator<Note> {
  const makefile = tree
    .makefiles()
    .find((path) => tree.isInMakefile(entry) && isWithin(entry, folderOf(path)));
  if (makefile === undefined) return;
  const options =
    tree
      .text(makefile)
      .replace(/#.*/g, '')
      .match(/(?<=[\s=])-(l\w+|D\w\S*|pthread|include|std=\S+)/g) ?? [];
  const missingOptions = [...new Set(options)].filter(
    (option) => option !== '-lm' && !commandWords.has(option.toLowerCase()),
  );
  if (missingOptions.length > 0)
    yield {
      kind: 'makefile-not-used',
      text: `${makefile} builds with ${missingOptions.slice(0, 8).join(' ')}, but the assignment's own command is used`,
    };
}
