import { posix } from 'node:path';
import picomatch from 'picomatch';
import type { Config } from '../assignment/schema.ts';
import { InputError } from '../errors.ts';
import type { Files } from '../files.ts';
import { cached } from '../lazy.ts';
import { byRank, folderOf, folderRank, isWithin, requireClearWinner, someOf } from './rank.ts';
import { scanSource, stripComments } from './scan-source.ts';

const MAX_SOURCES = 500;
const HEADER = /\.(h|hh|hpp|hxx|inc)$/i;
const C_FAMILY = /\.(c|cc|cpp|cxx|c\+\+|h|hh|hpp|hxx|inc)$/i;

export interface Choice {
  /** To compile, the likeliest first. */
  readonly sources: readonly string[];
  /** To keep beside them, the nearest first. */
  readonly others: readonly string[];
  readonly header?: string;
}

export const matcher = (patterns: readonly string[]): ((path: string) => boolean) => {
  const matches = picomatch(
    patterns.map((pattern) => `**/${pattern}`),
    { nocase: true, dot: true },
  );
  return (path) => patterns.length > 0 && matches(path);
};

/** Finds the wanted code among backups, tests and other projects. Throws an InputError where it cannot tell. */
export function chooseSources(files: Files, wanted: Config['files'], starter: Files): Choice {
  const paths = [...files.keys()];
  const all = paths.filter(matcher(wanted.sources));
  if (all.length === 0) {
    const found = paths.length > 0 ? `it holds ${someOf(paths)}` : 'it is empty';
    throw new InputError(`no file matches ${wanted.sources.join(' or ')}: ${found}`);
  }
  if (all.length > MAX_SOURCES)
    throw new InputError(`it has ${all.length} source files; the limit is ${MAX_SOURCES}`);
  const text = (path: string) => files.get(path)?.toString('latin1') ?? '';
  const scan = cached((path: string) => scanSource(C_FAMILY.test(path) ? text(path) : ''));
  const includes = (from: readonly string[], path: string) =>
    from.some((user) => user !== path && scan(user).includes.some((name) => nameOf(name) === nameOf(path)));
  const marks = (path: string) => wanted.defines.filter((name) => scan(path).defines.has(name));

  const ranked = byRank(all, files, starter);
  const usable = ranked.filter(
    (path) => !wanted.library || marks(path).length > 0 || !scan(path).defines.has('main'),
  );
  const marked =
    all.length > 1
      ? [usable.filter((path) => marks(path).length > 0), usable, ranked].find((some) => some.length > 0)
      : all;
  const best = marked?.[0] ?? '';
  const clash = (a: string, b: string) =>
    nameOf(a) === nameOf(b) ||
    [...scan(a).defines].some((name) => scan(b).defines.has(name) && (name !== 'main' || !wanted.library));
  const rivals =
    marked?.slice(1).filter((path) => (wanted.single || clash(best, path)) && !includes([best], path)) ?? [];
  requireClearWinner(best, rivals, files, starter);

  const home = folderOf(best);
  const foreign = rivals.map(folderOf).filter((folder) => !isWithin(best, folder));
  const isOurs = (path: string) =>
    folderRank(path) <= folderRank(best) && !foreign.some((folder) => isWithin(path, folder));
  const nearestFirst = (some: string[]) => {
    const sorted = byRank(some, files, starter).filter(isOurs);
    return [
      ...sorted.filter((path) => folderOf(path) === home),
      ...sorted.filter((path) => folderOf(path) !== home),
    ];
  };
  const headers = nearestFirst(paths.filter((path) => HEADER.test(path)));

  // Like a linker, take a file unless it defines again what a likelier one did. list.c goes with list.h.
  const sources = [best];
  const isCalledFor = (path: string) =>
    includes(
      [...sources, ...headers.filter((header) => includes(sources, header))],
      path.replace(/\.[^./]+$/, '.h'),
    );
  for (const isWanted of wanted.single
    ? []
    : [
        (path: string) => marks(path).length > 0,
        isCalledFor,
        isCalledFor,
        (path: string) => isWithin(path, home),
      ]) {
    for (const path of usable.filter(isOurs)) {
      if (!sources.includes(path) && isWanted(path) && !sources.some((taken) => clash(taken, path)))
        sources.push(path);
    }
  }
  const isIncluded = (path: string) => includes([...sources, ...headers], path);
  const compiled = sources.filter(
    (path) =>
      !isIncluded(path) ||
      (path === best &&
        !includes(
          [
            ...sources,
            ...headers.filter((header) => includes(sources, header) || definesMacro(text(header), wanted)),
          ],
          path,
        )),
  );
  const data = paths.filter(matcher(wanted.data)).filter(isOurs);
  const others = [
    ...new Set([...headers, ...all.filter((path) => isOurs(path) && isIncluded(path)), ...data]),
  ].filter((path) => !compiled.includes(path));
  if (!wanted.header) return { sources: compiled, others };

  const candidates = headers.filter((path) => definesMacro(text(path), wanted));
  const header = candidates.find((path) => includes(sources, path)) ?? candidates[0];
  if (!header) throw new InputError(`no header defines the macro ${wanted.header.macro}`);
  return { sources: compiled, others, header };
}

export const nameOf = (path: string): string => posix.basename(path.replaceAll('\\', '/')).toLowerCase();

const definesMacro = (text: string, { header }: Config['files']) =>
  header !== undefined &&
  new RegExp(`^[ \\t]*#[ \\t]*define[ \\t]+${header.macro}\\b`, 'm').test(stripComments(text));
