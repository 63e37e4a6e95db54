import { posix } from 'node:path';
import { InputError } from '../model/errors.ts';
import { backupScore } from './backups-and-tests.ts';
import { isWithin, someOf, sortBy } from './paths.ts';

const BUILD_FILES = { cmake: ['CMakeLists.txt'], make: ['Makefile', 'makefile', 'GNUmakefile'] };

export const wordsOf = (commands: string): string[] =>
  commands
    .split(/[\s;&|<>"'=:()]+/)
    .map((word) => word.replace(/^\.\/|\/$/g, ''))
    .filter((word) => /\w/.test(word));

/**
 * A project's top is the outermost folder from which the commands make sense. When all the work lay in one folder, such
 * as src/, that was taken for wrapping and is gone. The commands then tell which `wrapper` to put back.
 */
export function findProject(
  paths: readonly string[],
  commands: string,
): { top: string; wrapper: string; rivals: string[] } {
  const words = wordsOf(commands);
  const folder = /(?:^|\s)(?:cd|-C) +(?:\.\/)?(\w[\w.-]*)/.exec(commands)?.[1];
  const isMade = words.some(
    (word, at) =>
      word === folder && words.slice(Math.max(0, at - 2), at).some((before) => /^(mkdir|-B)$/.test(before)),
  );
  const entered = isMade ? undefined : folder;
  const above = (path: string, tail: string) =>
    `/${path}`.endsWith(`/${tail}`) ? path.slice(0, Math.max(0, path.length - tail.length - 1)) || '.' : [];
  const holding = (names: readonly string[]) =>
    paths.flatMap((path) => names.flatMap((name) => above(path, name)));
  const buildFiles = Object.entries(BUILD_FILES).find(([tool]) => words.includes(tool))?.[1] ?? [];
  const clues = entered
    ? [paths.flatMap((path) => foldersOf(path).flatMap((each) => above(each, entered)))]
    : [holding(buildFiles), holding(words)];
  const tops = new Set(clues.find((some) => some.length > 0));

  const marksOf = (top: string) => [
    backupScore(posix.join(top, 'x')),
    top === '.' ? 0 : top.split('/').length,
  ];
  const [top = '.', ...others] = sortBy([...tops], marksOf);
  const tied = others.filter((other) => String(marksOf(other)) === String(marksOf(top)));
  if (tied.length > 0)
    throw new InputError(
      `cannot tell which of these is the project: ${someOf([top, ...tied])}. Hand in only one of them`,
    );
  const lost = words
    .flatMap((word) => paths.flatMap((path) => above(word, path)))
    .find((each) => /^\w/.test(each) && !each.includes('..'));
  return {
    top,
    wrapper: tops.size > 0 ? '' : (entered ?? lost ?? ''),
    rivals: others.filter((other) => !isWithin(other, top) && marksOf(other)[0] === 0),
  };
}

const foldersOf = (path: string) => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
