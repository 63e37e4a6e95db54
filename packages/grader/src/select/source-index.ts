import { InputError } from '../model/errors.ts';
import { isInBackupOrTestFolder } from './backups-and-tests.ts';
import { C_FAMILY, HEADERS, nameOf } from './paths.ts';
import { stripComments } from './scan-source.ts';
import type { SourceTree } from './source-tree.ts';
import type { FileRequirements } from './wanted.ts';

/** A submission's sources and headers, and how they relate to what the assignment requires. */
export interface SourceIndex {
  readonly tree: SourceTree;
  readonly wanted: FileRequirements;
  /** Every file that matches the assignment's `files.sources`. */
  readonly sources: readonly string[];
  readonly headers: readonly string[];
  /** The headers that define the macro of `files.header`. Empty if the assignment requires no macro. */
  readonly macroHeaders: readonly string[];
  /** The functions of `files.defines`, less `main` for a library, and those that the required macro calls. */
  readonly requiredFunctions: readonly string[];
  definesMain(path: string): boolean;
  definesRequiredFunction(path: string): boolean;
  /** Whether two files cannot be in one program: in C or C++ they define the same function, otherwise they share a name. */
  conflict(a: string, b: string): boolean;
}

/** Throws an InputError if there are too many files, or if no header defines the macro that the assignment requires. */
export function indexSources(tree: SourceTree, wanted: FileRequirements): SourceIndex {
  const sources = tree.matching(wanted.sources);
  const headers = tree.matching(HEADERS);
  const macroCallsByHeader = wanted.header
    ? findMacroHeaders(wanted.header.macro, tree, headers, sources)
    : new Map<string, string[]>();
  const requiredFunctions = [
    ...wanted.defines.filter((name) => !wanted.library || name !== 'main'),
    ...[...macroCallsByHeader.values()].flat(),
  ];
  return {
    tree,
    wanted,
    sources,
    headers,
    macroHeaders: [...macroCallsByHeader.keys()],
    requiredFunctions,
    definesMain: (path) => tree.scan(path).defines.has('main'),
    definesRequiredFunction: (path) => requiredFunctions.some((name) => tree.scan(path).defines.has(name)),
    conflict: (a, b) =>
      C_FAMILY.test(a) ? tree.sharedFunction(a, b) !== undefined : nameOf(a) === nameOf(b),
  };
}

/** Maps each header that defines the macro to the functions that the macro's body calls. Throws if none defines it. */
function findMacroHeaders(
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
  const sourcesWithMacro = sources.filter((path) => bodyIn(path) !== undefined);
  const misplaced = sourcesWithMacro.filter(
    (path) => !sourcesWithMacro.some((other) => isInBackupOrTestFolder(path, other)),
  );
  const advice =
    misplaced.length > 0
      ? `It is in ${misplaced.join(' and ')}: move it to a header`
      : `Define it in one: ${tree.describe()}`;
  throw new InputError(`no header defines the macro ${macro}. ${advice}`);
}
