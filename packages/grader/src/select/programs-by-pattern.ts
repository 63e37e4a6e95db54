import { InputError } from '../model/errors.ts';
import { backupScore, testScore } from './backups-and-tests.ts';
import { gatherSources } from './gather-sources.ts';
import { isDriverFile } from './includes.ts';
import { C_FAMILY, distance, nameOf, sortBy } from './paths.ts';
import type { Programs } from './programs.ts';
import { indexSources, type SourceIndex } from './source-index.ts';
import type { SourceTree } from './source-tree.ts';
import type { FileRequirements } from './wanted.ts';

/** Finds the candidate programs for an assignment that has its own build command and `files.sources` patterns. */
export function programsByPattern(tree: SourceTree, wanted: FileRequirements): Programs {
  const index = indexSources(tree, wanted);
  return {
    sources: index.sources,
    entries: findEntries(index),
    chooseFiles: (guess) => gatherSources(index, guess),
    filesUsedBy: (entry) =>
      [...(gatherSources(index, { entry }).includes?.keys() ?? [])].filter((path) => !isDriverFile(path)),
    areAlternatives: (a, b) =>
      wanted.single ||
      index.conflict(a, b) ||
      (!wanted.library && C_FAMILY.test(a) && !index.definesRequiredFunction(a)),
    isEssential: index.definesRequiredFunction,
  };
}

/** The files that could start the program or, for a library, define what the driver calls. */
function findEntries(index: SourceIndex): readonly string[] {
  const { tree, wanted, sources, macroHeaders, requiredFunctions, definesRequiredFunction } = index;
  if (sources.length === 1 && macroHeaders.length === 0) return sources;
  if (sources.length > 0 && !sources.some((path) => C_FAMILY.test(path))) {
    // Only C and C++ are scanned for definitions, so other languages go by path: the entries are the outermost file
    // that is not a backup or a test, and the files of the same name. If one file is expected, any could be it.
    const [first = ''] = sortBy(sources, (path) => [
      backupScore(path) + testScore(path),
      distance('', path),
      !wanted.commandWords.has(nameOf(path)),
    ]);
    return sources.filter((path) => wanted.single || index.conflict(first, path));
  }
  const { driver, library } = wanted;
  // A library is linked with the driver's main, so a source with a main of its own would not link.
  const linkable = sources.filter((path) => !library || !index.definesMain(path));
  const mentionsRequiredFunction = (path: string) =>
    requiredFunctions.some((name) => tree.words(path).has(name));
  const isUsedByDriver = (name: string) =>
    library && driver.paths.some((path) => driver.words(path).has(name));
  // The scan can miss a definition, such as one that a macro generates, so weaker evidence is the fallback.
  const strongestEvidenceFirst = [
    sources.filter(definesRequiredFunction),
    macroHeaders.filter(definesRequiredFunction),
    linkable.filter(mentionsRequiredFunction),
    linkable.filter((path) => [...tree.scan(path).defines].some(isUsedByDriver)),
    linkable,
    sources,
  ];
  const candidates = strongestEvidenceFirst.find((paths) => paths.length > 0);
  if (!candidates) throw new InputError(`no file matches ${wanted.sources.join(' or ')}: ${tree.describe()}`);
  // A candidate that another one #includes is part of that one's program, and not a program of its own.
  const includedNames = tree.includedBy(candidates);
  const notIncluded = candidates.filter((path) => !includedNames.has(nameOf(path)));
  return notIncluded.length > 0 ? notIncluded : candidates;
}
