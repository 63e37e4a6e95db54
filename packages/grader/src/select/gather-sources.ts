import { isBackupOrTest, isInBackupOrTestFolder } from './backups-and-tests.ts';
import { followIncludes, type IncludeGraph, isDriverFile } from './includes.ts';
import { C_FAMILY, distance, folderOf, isWithin, matcher, nameOf, sortBy, stemOf } from './paths.ts';
import type { SourceIndex } from './source-index.ts';

/** An entry file (one that could start the program), and what its failed builds have shown so far. */
export interface Guess {
  readonly entry: string;
  /** Symbols that the linker reported as undefined. */
  readonly undefinedSymbols?: readonly string[];
  /** Files to leave out, because they did not compile or they define a symbol a second time. */
  readonly excluded?: readonly string[];
}

/** The submitted files that make up one program. */
export interface FileSelection {
  /** The files to compile, the entry first. */
  readonly sources: readonly string[];
  /** Files that are copied to the build's folder but not given to the compiler, such as headers and data. */
  readonly supportFiles: readonly string[];
  /** The header that defines the macro of `files.header`, if the assignment requires one. */
  readonly header?: string;
  /** Absent for Java, Python, JavaScript and `run` scripts that were found through the assignment's `languages`. */
  readonly includes?: IncludeGraph;
}

/**
 * Collects the files that an entry needs. A submission may also hold backups and other projects, so compiling every
 * source would often fail. Instead, as a linker does with an archive, this adds one needed file at a time.
 */
export function gatherSources(index: SourceIndex, guess: Guess): FileSelection {
  const { tree, wanted, sources: allSources, headers, macroHeaders, conflict } = index;
  const { entry, excluded = [] } = guess;
  const likeliestFirst = (paths: readonly string[], headerStems = new Set<string>()) =>
    sortBy(paths, (path) => [
      isInBackupOrTestFolder(path, entry),
      !tree.isInMakefile(path, entry),
      !headerStems.has(stemOf(path)),
      isBackupOrTest(path, entry),
      distance(entry, path),
      tree.isEmptyOrStarter(path),
      path.length,
    ]);
  const entryIncludes = macroHeaders.length > 1 ? followIncludes(tree, [entry], wanted.driver) : undefined;
  const header = macroHeaders.find((path) => entryIncludes?.has(path)) ?? likeliestFirst(macroHeaders)[0];
  // When a file is excluded for an error, a backup or another project may define the same functions. Building with
  // that copy would hide the error and grade the wrong code, so the copy is left out too.
  const isWorseCopyOfExcluded = (path: string) =>
    excluded.some(
      (original) =>
        conflict(path, original) &&
        (isBackupOrTest(path, original) ||
          distance(entry, path) > distance(entry, original) ||
          (tree.isInMakefile(original) && !tree.isInMakefile(path))),
    );
  const candidates = wanted.single
    ? []
    : allSources.filter((path) => path !== entry && !excluded.includes(path) && !isWorseCopyOfExcluded(path));

  const selected = [entry];
  for (;;) {
    const includes = followIncludes(tree, [...selected, ...(header ? [header] : [])], wanted.driver);
    const used = [...includes.keys()].filter((path) => !isDriverFile(path));
    const addable = candidates.filter(
      (path) =>
        !includes.has(path) && !used.some((other) => allSources.includes(other) && conflict(path, other)),
    );
    const headerStems = new Set(used.filter((path) => !allSources.includes(path)).map(stemOf));
    const next =
      addable.length > 0
        ? likeliestFirst(addable, headerStems).find(isNeededBy(index, guess, used, headerStems))
        : undefined;
    if (next) {
      selected.push(next);
      continue;
    }
    // A source that is #included is already compiled as part of its includer. Compiling it again would not link.
    const included = new Set([...includes.values()].flatMap((targets) => [...targets.values()]));
    const sources = selected.filter((path) => allSources.includes(path) && !included.has(path));
    const siblingHeaders = headers.filter((path) => folderOf(path) === folderOf(entry));
    const data = tree.paths
      .filter(matcher(wanted.data))
      .filter((path) => !isInBackupOrTestFolder(path, entry));
    const supportFiles = [...new Set([...used, ...siblingHeaders, ...data])].filter(
      (path) => !sources.includes(path),
    );
    return { sources, supportFiles, header, includes };
  }
}

/**
 * Returns a predicate for whether a source should be added to the files `used` so far. `headerStems` holds the names,
 * without extensions, of the headers among those.
 */
function isNeededBy(
  { tree, wanted, sources, requiredFunctions, definesMain, definesRequiredFunction }: SourceIndex,
  { entry, undefinedSymbols = [] }: Guess,
  used: readonly string[],
  headerStems: ReadonlySet<string>,
): (path: string) => boolean {
  const scans = [...used.map(tree.scan), ...wanted.driver.paths.map(wanted.driver.scan)];
  const usedSources = used.filter((path) => sources.includes(path));
  // `int total;` in a header may be initialized by `int total = 5;` in a source. So a variable counts as defined only
  // when a source has it, and as merely declared when a header does.
  const defined = new Set([
    ...scans.flatMap(({ defines }) => [...defines]),
    ...usedSources.flatMap((path) => [...tree.scan(path).variables]),
  ]);
  const declared = [
    ...requiredFunctions,
    ...scans.flatMap(({ declares, variables }) => [...declares, ...variables]),
  ];
  const definesSymbol = (path: string, name: string) =>
    tree.scan(path).defines.has(name) || tree.scan(path).variables.has(name);
  const missingByScan = declared.filter((name) => !defined.has(name));
  const missingByLinker = undefinedSymbols.filter((name) => !defined.has(name));
  // The scan can miss a definition that a macro generates, or one in C++. When it finds a symbol in no source, any
  // source that mentions the symbol may be the one that defines it.
  const notFoundByScan = missingByLinker.filter((name) => !sources.some((path) => definesSymbol(path, name)));
  // A program that includes list.h probably needs list.c, unless it has a source of that name already.
  const implementsUsedHeader = (path: string) =>
    headerStems.has(stemOf(path)) && !usedSources.some((other) => stemOf(other) === stemOf(path));

  return (path) => {
    if (wanted.commandWords.has(nameOf(path))) return true;
    if (missingByLinker.some((name) => definesSymbol(path, name))) return true;
    if (isInBackupOrTestFolder(path, entry)) return false;
    if (definesMain(path) && !definesRequiredFunction(path)) return false;
    if (implementsUsedHeader(path)) return true;
    if (missingByScan.some((name) => definesSymbol(path, name))) return true;
    if (notFoundByScan.some((name) => tree.words(path).has(name))) return true;
    // A build such as `make` picks its own files, and only C and C++ are scanned. In those cases there is no telling
    // what is needed, so the sources in and below the entry's folder are kept.
    const dependenciesAreUnknown = !wanted.buildTakesSources || !C_FAMILY.test(path);
    return (
      dependenciesAreUnknown &&
      isWithin(path, folderOf(entry)) &&
      !(C_FAMILY.test(path) && isBackupOrTest(path, entry))
    );
  };
}
