import type { Note } from '../model/results.ts';
import { isInBackupOrTestFolder, testScore } from './backups-and-tests.ts';
import type { Choice } from './gather-sources.ts';
import { meaningsOf } from './includes.ts';
import { distance, folderOf, isWithin, someOf } from './paths.ts';
import type { Programs } from './programs.ts';
import type { SourceTree } from './source-tree.ts';
import type { Wanted } from './wanted.ts';

const CODE = /\.(c|cc|cpp|cxx|java|py|[cm]?js|ts|rs|go|cs|s|asm)(\.\w+)?$/i;

/** What a choice passed over. Exact copies, the starter and a library's own test programs go unmentioned. */
export function* notesOn(
  tree: SourceTree,
  wanted: Wanted,
  programs: Programs,
  entry: string,
  choice: Choice,
  failed: readonly string[],
): Generator<Note> {
  const chosen = [...choice.sources, ...choice.others];
  if (tree.paths.every((path) => chosen.includes(path)) && programs.entries.length === 1) return;
  const isNew = (path: string) =>
    !failed.includes(path) &&
    !tree.isUntouched(path) &&
    !chosen.some((other) => other !== path && tree.code(other) === tree.code(path));
  const isStarted = (path: string) => choice.others.includes(path) && !choice.includes;
  const rivals = programs.entries.filter(
    (path) =>
      path !== entry &&
      programs.areRivals(entry, path) &&
      !isStarted(path) &&
      !choice.includes?.has(path) &&
      isNew(path),
  );
  if (rivals.length > 0) {
    yield {
      kind: 'file-passed-over',
      text: `${someOf(rivals)} could also be the ${wanted.library ? 'library' : 'program'}; ${entry} was graded`,
    };
  }

  const isOwnTest = (path: string) =>
    testScore(path) > testScore(entry) || (wanted.library && tree.scan(path).defines.has('main'));
  // Beside the untouched starter, the work may be in a file of another kind.
  const isStarter = choice.sources.every((path) => tree.isUntouched(path));
  const unused = (isStarter ? tree.paths.filter((path) => CODE.test(path)) : programs.sources).filter(
    (path) =>
      !chosen.includes(path) && !rivals.includes(path) && (isStarter || !isOwnTest(path)) && isNew(path),
  );
  if (unused.length > 0) {
    const why = isStarter
      ? `${entry} is the untouched starter, or empty`
      : `${entry} does not need ${unused.length > 1 ? 'them' : 'it'}`;
    yield {
      kind: 'file-passed-over',
      text: `${someOf(unused)} ${unused.length > 1 ? 'were' : 'was'} left out; ${why}`,
    };
  }

  const borrowed = choice.includes ? chosen.filter((path) => isInBackupOrTestFolder(path, entry)) : [];
  if (borrowed.length > 0)
    yield {
      kind: 'spare-file-used',
      text: `${entry} needs ${someOf(borrowed)}, from a folder of backups or tests`,
    };

  const doubts = new Set<string>();
  for (const [includer, meanings] of choice.includes ?? []) {
    for (const [spelled, path] of meanings) {
      if ([includer, path].some((key) => key.startsWith('/'))) continue;
      const other = meaningsOf(tree, includer, { spelled, angled: false }).find(
        (other) =>
          tree.code(other) !== tree.code(path) &&
          !isInBackupOrTestFolder(other, path) &&
          distance(includer, other) <= distance(includer, path),
      );
      if (other) doubts.add(`"${spelled}" could also mean ${other}; ${path} was used`);
    }
  }
  for (const text of doubts) yield { kind: 'file-passed-over', text };
}

/** A failed build may be ours if the student's own has options that ours lacks. */
export function* notesOnMakefile(
  tree: SourceTree,
  entry: string,
  commandWords: ReadonlySet<string>,
): Generator<Note> {
  for (const makefile of tree
    .makefiles()
    .filter((path) => tree.isInMakefile(entry) && isWithin(entry, folderOf(path)))
    .slice(0, 1)) {
    const options =
      tree
        .text(makefile)
        .replace(/#.*/g, '')
        .match(/(?<=[\s=])-(l\w+|D\w\S*|pthread|include|std=\S+)/g) ?? [];
    const lacking = [...new Set(options)].filter(
      (option) => option !== '-lm' && !commandWords.has(option.toLowerCase()),
    );
    if (lacking.length > 0)
      yield {
        kind: 'makefile-not-used',
        text: `${makefile} builds with ${lacking.slice(0, 8).join(' ')}, but the assignment's own command is used`,
      };
  }
}
