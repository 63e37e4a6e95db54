import { posix } from 'node:path';
import { InputError } from '../model/errors.ts';
import { backupScore } from './backups-and-tests.ts';
import { folderBefore, isWithin, someOf, sortBy } from './paths.ts';

const BUILD_FILES = { cmake: ['CMakeLists.txt'], make: ['Makefile', 'makefile', 'GNUmakefile'] };

/** Splits shell commands into words, without a leading `./` or a trailing `/`, so that they can be compared with paths. */
export const shellWordsOf = (commands: string): string[] =>
  commands
    .split(/[\s;&|<>"'=:()]+/)
    .map((word) => word.replace(/^\.\/|\/$/g, ''))
    .filter((word) => /\w/.test(word));

/**
 * Finds a project's `root` folder: the outermost one, backups last, that has what the assignment's commands refer
 * to. `otherRoots` are other folders that could be the root. Throws an InputError if two are equally likely.
 *
 * When a submission is read, a folder that holds all of its files is stripped, even if it is one that the commands need,
 * such as src/. In that case no root is found, and `strippedFolder` is the folder to put back.
 */
export function findProject(
  paths: readonly string[],
  commands: string,
): { root: string; strippedFolder: string; otherRoots: string[] } {
  const words = shellWordsOf(commands);
  const cdTarget = /(?:^|\s)(?:cd|-C) +(?:\.\/)?(\w[\w.-]*)/.exec(commands)?.[1];
  // A folder that the commands enter must be in the submission, unless they create it, as in `mkdir build && cd build`.
  const isCreatedByCommands = words.some(
    (word, at) =>
      word === cdTarget && words.slice(Math.max(0, at - 2), at).some((before) => /^(mkdir|-B)$/.test(before)),
  );
  const requiredFolder = isCreatedByCommands ? undefined : cdTarget;
  const foldersContaining = (names: readonly string[]) =>
    paths.flatMap((path) => names.flatMap((name) => folderBefore(path, name)));
  const buildFiles = Object.entries(BUILD_FILES).find(([tool]) => words.includes(tool))?.[1] ?? [];
  const strongestEvidenceFirst = requiredFolder
    ? [paths.flatMap((path) => ancestorsOf(path).flatMap((folder) => folderBefore(folder, requiredFolder)))]
    : [foldersContaining(buildFiles), foldersContaining(words)];
  const roots = new Set(strongestEvidenceFirst.find((folders) => folders.length > 0));

  const backupScoreOf = (folder: string) => backupScore(posix.join(folder, 'x'));
  const sortKeysOf = (folder: string) => [
    backupScoreOf(folder),
    folder === '.' ? 0 : folder.split('/').length,
  ];
  const [root = '.', ...others] = sortBy([...roots], sortKeysOf);
  const tied = others.filter((other) => String(sortKeysOf(other)) === String(sortKeysOf(root)));
  if (tied.length > 0)
    throw new InputError(
      `cannot tell which of these is the project: ${someOf([root, ...tied])}. Hand in only one of them`,
    );
  // If a command names src/main.py and the submission has main.py, the folder that was stripped is src.
  const folderInCommands = words
    .flatMap((word) => paths.flatMap((path) => folderBefore(word, path)))
    .find((folder) => /^\w/.test(folder) && !folder.includes('..'));
  return {
    root,
    strippedFolder: roots.size > 0 ? '' : (requiredFolder ?? folderInCommands ?? ''),
    otherRoots: others.filter((other) => !isWithin(other, root) && backupScoreOf(other) === 0),
  };
}

/** For `a/b/c`, these are `a` and `a/b`. */
const ancestorsOf = (path: string) => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
