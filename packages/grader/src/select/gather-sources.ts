import { InputError } from '../model/errors.ts';
import { backupScore, isBackupOrTest, isInBackupOrTestFolder, testScore } from './backups-and-tests.ts';
import { followIncludes, type Resolved } from './includes.ts';
import { C_FAMILY, distance, folderOf, HEADERS, isWithin, matcher, nameOf, sortBy, stemOf } from './paths.ts';
import { stripComments } from './scan-source.ts';
import type { SourceTree } from './source-tree.ts';
import type { Wanted } from './wanted.ts';

/** An entry file, and what the compiler and the linker have said about the files that go with it. */
export interface Guess {
  readonly entry: string;
  /** Names that the linker missed. */
  readonly missing?: readonly string[];
  /** Files that did not compile, or that define a name twice. */
  readonly dropped?: readonly string[];
}

export interface Choice {
  /** To compile, the entry first. */
  readonly sources: readonly string[];
  /** To keep beside them. */
  readonly others: readonly string[];
  readonly header?: string;
  readonly includes?: Resolved;
}

/** The files that an assignment with its own build command may be about, and what goes with each. */
export function sourceGatherer(tree: SourceTree, wanted: Wanted) {
  const all = tree.matching(wanted.sources);
  const headers = tree.matching(HEADERS);
  const macros = wanted.header
    ? headersDefining(wanted.header.macro, tree, headers, all)
    : new Map<string, string[]>();
  const marks = [
    ...wanted.defines.filter((name) => !wanted.library || name !== 'main'),
    ...[...macros.values()].flat(),
  ];
  const hasMain = (path: string) => tree.scan(path).defines.has('main');
  const isMarked = (path: string) => marks.some((name) => tree.scan(path).defines.has(name));
  const clash = (a: string, b: string) =>
    C_FAMILY.test(a) ? tree.sharedFunction(a, b) !== undefined : nameOf(a) === nameOf(b);

  function entries(): string[] {
    if (all.length === 1 && macros.size === 0) return all;
    if (all.length > 0 && !all.some((path) => C_FAMILY.test(path))) {
      // Nothing is known of other languages, so the program is the outermost folder that is no backup.
      const [first = ''] = sortBy(all, (path) => [
        backupScore(path) + testScore(path),
        distance('', path),
        !wanted.commandWords.has(nameOf(path)),
      ]);
      return all.filter((path) => wanted.single || clash(first, path));
    }
    const { driver, library } = wanted;
    const usable = all.filter((path) => !library || !hasMain(path));
    const isCalled = (name: string) => library && driver.paths.some((path) => driver.words(path).has(name));
    const kinds = [
      all.filter(isMarked),
      [...macros.keys()].filter(isMarked),
      all.filter((path) => marks.some((name) => tree.words(path).has(name)) && usable.includes(path)),
      usable.filter((path) => [...tree.scan(path).defines].some(isCalled)),
      usable,
      all,
    ];
    const found = kinds.find((some) => some.length > 0);
    if (!found) throw new InputError(`no file matches ${wanted.sources.join(' or ')}: ${tree.describe()}`);
    const included = tree.includedBy(found);
    const outermost = found.filter((path) => !included.has(nameOf(path)));
    return outermost.length > 0 ? outermost : found;
  }

  /** Like a linker, takes a file only for a name that is still undefined. */
  function gather({ entry, missing = [], dropped = [] }: Guess): Choice {
    const nearestFirst = (paths: readonly string[], stems = new Set<string>()) =>
      sortBy(paths, (path) => [
        isInBackupOrTestFolder(path, entry),
        !tree.isInMakefile(path, entry),
        !stems.has(stemOf(path)),
        isBackupOrTest(path, entry),
        distance(entry, path),
        tree.isUntouched(path),
        path.length,
      ]);
    const included = macros.size > 1 ? followIncludes(tree, [entry], wanted.driver) : undefined;
    const header =
      [...macros.keys()].find((path) => included?.has(path)) ?? nearestFirst([...macros.keys()])[0];
    // A backup or another project's file never stands in for one that has an error.
    const standsIn = (path: string) =>
      dropped.some(
        (bad) =>
          clash(path, bad) &&
          (isBackupOrTest(path, bad) ||
            distance(entry, path) > distance(entry, bad) ||
            (tree.isInMakefile(bad) && !tree.isInMakefile(path))),
      );
    const pool = wanted.single
      ? []
      : all.filter((path) => path !== entry && !dropped.includes(path) && !standsIn(path));

    const taken = [entry];
    for (;;) {
      const includes = followIncludes(tree, [...taken, ...(header ? [header] : [])], wanted.driver);
      const used = [...includes.keys()].filter((path) => !path.startsWith('/'));
      const free = pool.filter(
        (path) => !includes.has(path) && !used.some((other) => all.includes(other) && clash(path, other)),
      );
      const stems = new Set(used.filter((path) => !all.includes(path)).map(stemOf));
      const next =
        free.length > 0 ? nearestFirst(free, stems).find(isNeededBy(used, stems, entry, missing)) : undefined;
      if (next) {
        taken.push(next);
        continue;
      }
      const inlined = new Set([...includes.values()].flatMap((meanings) => [...meanings.values()]));
      const sources = taken.filter((path) => all.includes(path) && !inlined.has(path));
      const beside = headers.filter((path) => folderOf(path) === folderOf(entry));
      const data = tree.paths
        .filter(matcher(wanted.data))
        .filter((path) => !isInBackupOrTestFolder(path, entry));
      const others = [...new Set([...used, ...beside, ...data])].filter((path) => !sources.includes(path));
      return { sources, others, header, includes };
    }
  }

  function isNeededBy(used: string[], stems: Set<string>, entry: string, missing: readonly string[]) {
    const scans = [...used.map(tree.scan), ...wanted.driver.paths.map(wanted.driver.scan)];
    const compiled = used.filter((path) => all.includes(path)).map(tree.scan);
    const defined = new Set([
      ...scans.flatMap(({ defines }) => [...defines]),
      ...compiled.flatMap(({ variables }) => [...variables]),
    ]);
    // A header's variable may get its first value in one of the sources.
    const declared = [...marks, ...scans.flatMap(({ declares, variables }) => [...declares, ...variables])];
    const provides = (path: string, name: string) =>
      tree.scan(path).defines.has(name) || tree.scan(path).variables.has(name);
    const lacking = (names: readonly string[]) => names.filter((name) => !defined.has(name));
    const [byScan, byLinker] = [lacking(declared), lacking(missing)];
    // A definition that a macro makes, or a C++ one, may not show as such.
    const unseen = byLinker.filter((name) => !all.some((path) => provides(path, name)));
    return (path: string): boolean => {
      if (wanted.commandWords.has(nameOf(path)) || byLinker.some((name) => provides(path, name))) return true;
      if (isInBackupOrTestFolder(path, entry) || (hasMain(path) && !isMarked(path))) return false;
      if (
        stems.has(stemOf(path)) &&
        !used.some((other) => all.includes(other) && stemOf(other) === stemOf(path))
      )
        return true;
      if (byScan.some((name) => provides(path, name)) || unseen.some((name) => tree.words(path).has(name)))
        return true;
      const cannotTell = !wanted.buildTakesSources || !C_FAMILY.test(path);
      return (
        cannotTell && isWithin(path, folderOf(entry)) && !(C_FAMILY.test(path) && isBackupOrTest(path, entry))
      );
    };
  }

  return {
    entries,
    gather,
    isMarked,
    areRivals: (a: string, b: string) =>
      wanted.single || clash(a, b) || (!wanted.library && C_FAMILY.test(a) && !isMarked(a)),
  };
}

/** The headers that define the macro, each with the functions that it calls there. Throws if there is none. */
function headersDefining(
  macro: string,
  tree: SourceTree,
  headers: string[],
  sources: string[],
): Map<string, string[]> {
  const definition = new RegExp(String.raw`^[ \t]*#[ \t]*define[ \t]+${macro}\b((?:\\\r?\n|.)*)`, 'm');
  const bodyIn = (path: string) => definition.exec(stripComments(tree.text(path)))?.[1];
  const found = headers.filter((path) => bodyIn(path) !== undefined);
  if (found.length > 0)
    return new Map(found.map((path) => [path, bodyIn(path)?.match(/\b\w+(?=\s*\()/g) ?? []]));
  const holding = sources.filter((path) => bodyIn(path) !== undefined);
  const misplaced = holding.filter((path) => !holding.some((other) => isInBackupOrTestFolder(path, other)));
  const advice =
    misplaced.length > 0
      ? `It is in ${misplaced.join(' and ')}: move it to a header`
      : `Define it in one: ${tree.describe()}`;
  throw new InputError(`no header defines the macro ${macro}. ${advice}`);
}
