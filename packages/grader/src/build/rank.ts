import { posix } from 'node:path';
import { InputError } from '../errors.ts';
import type { Files } from '../files.ts';

const LEFTOVER = /(^|[^a-z])(back-?ups?|bak|old|orig|original|copy|tmp|temp)([^a-z]|$)/i;
const ASIDE =
  /^(tests?|testing|examples?|samples?|starter|skeleton|node_modules|\..+|.*\.(zip|tar|tgz|gz))$/i;

export const folderOf = (path: string): string => posix.dirname(path);

export const isWithin = (path: string, folder: string): boolean =>
  folder === '.' || path.startsWith(`${folder}/`);

/** How many of the folders above a file look like a backup or an aside. */
export const folderRank = (path: string): number =>
  path
    .split('/')
    .slice(0, -1)
    .filter((name) => LEFTOVER.test(name) || ASIDE.test(name)).length;

/** Lower for a file that is likelier to be the one meant. */
export function rank(path: string, files: Files, starter: Files): number {
  const { name, base } = posix.parse(path);
  const content = files.get(path);
  const untouched = [...starter.values()].some((bytes) => content?.equals(bytes));
  const leftover = LEFTOVER.test(name) || /^(\.|test)|[_.-]tests?$|[a-z]Tests?$/.test(name);
  const expectedName = starter.has(base) || /^(main|index)$/i.test(name);
  return folderRank(path) * 8 + (untouched ? 4 : 0) + (leftover ? 2 : 0) + (expectedName ? 0 : 1);
}

export const byRank = (paths: readonly string[], files: Files, starter: Files): string[] =>
  paths
    .map((path) => ({
      path,
      order:
        (rank(path, files, starter) >> 1) * 1000 +
        path.split('/').length * 2 +
        (rank(path, files, starter) & 1),
    }))
    .sort((a, b) => a.order - b.order || (a.path < b.path ? -1 : 1))
    .map(({ path }) => path);

/**
 * Refuses to guess between rivals. The best one wins over a leftover, a copy of itself, one in a folder
 * below its own, and one beside it whose name is not the expected one.
 */
export function requireClearWinner(
  best: string,
  rivals: readonly string[],
  files: Files,
  starter: Files,
): void {
  const bestRank = rank(best, files, starter);
  const unbeaten = rivals.filter((rival) => {
    const rivalRank = rank(rival, files, starter);
    if (rivalRank >> 1 > bestRank >> 1 || files.get(rival)?.equals(files.get(best) ?? Buffer.alloc(0)))
      return false;
    return folderOf(rival) === folderOf(best) ? rivalRank <= bestRank : !isWithin(rival, folderOf(best));
  });
  if (unbeaten.length === 0) return;
  throw new InputError(`cannot tell which of these is meant: ${someOf([best, ...unbeaten])}`);
}

export const someOf = (paths: readonly string[]): string =>
  [...paths.slice(0, 8), ...(paths.length > 8 ? [`and ${paths.length - 8} more`] : [])].join(', ');
