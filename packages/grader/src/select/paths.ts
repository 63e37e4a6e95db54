import { posix } from 'node:path';
import picomatch from 'picomatch';
import { isUnder } from '../model/files.ts';

export const HEADERS = ['*.h', '*.hh', '*.hpp', '*.hxx', '*.inc'];
export const C_PLUS_PLUS = /\.(cpp|cc|cxx|c\+\+)$/i;
export const C_FAMILY = /\.(c|cc|cpp|cxx|c\+\+|h|hh|hpp|hxx|inc)$/i;
/** Folders of generated code or downloaded dependencies, which are never the student's own work. */
export const GENERATED = /(^|\/)(node_modules|CMakeFiles|_deps|site-packages)\//;

/** Matches glob patterns against a file's name, ignoring letter case and the folders of both path and pattern. */
export function matcher(patterns: readonly string[]): (path: string) => boolean {
  if (patterns.length === 0) return () => false;
  const matches = picomatch(
    patterns.map((pattern) => posix.basename(pattern)),
    { nocase: true, dot: true },
  );
  return (path) => matches(posix.basename(path));
}

/** A file's name in lower case, without its folders. Both `/` and `\` count as separators. */
export const nameOf = (path: string): string => posix.basename(path.replaceAll('\\', '/')).toLowerCase();

/** A file's name in lower case, without its folders or extension. */
export const stemOf = (path: string): string => nameOf(path).replace(/\.[^.]*$/, '');

export const folderOf = (path: string): string => posix.dirname(path);

export const isWithin = (path: string, folder: string): boolean => folder === '.' || isUnder(path, folder);

/** For `a/b/c` and the suffix `b/c`, this is `a`. If the path lacks the suffix it is `[]`, which `flatMap` drops. */
export const folderBefore = (path: string, suffix: string): string | never[] =>
  `/${path}`.endsWith(`/${suffix}`) ? path.slice(0, Math.max(0, path.length - suffix.length - 1)) || '.' : [];

/** The number of steps, up and down the folder tree, from one file's folder to another's. */
export const distance = (from: string, to: string): number =>
  posix
    .relative(folderOf(`/${from}`), folderOf(`/${to}`))
    .split('/')
    .filter(Boolean).length;

/** A stable, ascending sort by several keys, of which the first that differs decides. `false` sorts before `true`. */
export function sortBy(paths: readonly string[], keysOf: (path: string) => (number | boolean)[]): string[] {
  const keyed = paths.map((path) => ({ path, keys: keysOf(path).map(Number) }));
  keyed.sort((a, b) => a.keys.map((key, index) => key - (b.keys[index] ?? 0)).find(Boolean) ?? 0);
  return keyed.map(({ path }) => path);
}

/** Lists paths for a message: the first 8, then a count of the rest. */
export const someOf = (paths: readonly string[]): string =>
  [...paths.slice(0, 8), ...(paths.length > 8 ? [`and ${paths.length - 8} more`] : [])].join(', ');
