// A student may hand in a whole repository, with the course's other projects in it. Those cannot change the grade, so
// notes leave them out. Each test here asks for evidence: a file that might be the solution is still noted.
import { folderOf, isWithin } from './paths.ts';
import type { SourceTree } from './source-tree.ts';

/** A file's folder or, if that is called `src` or `source`, the folder above it. */
export const projectRootOf = (path: string): string =>
  folderOf(path.replace(/(^|\/)(src|source)\/(?=[^/]*$)/i, '$1'));

/** Whether a folder on the path has the assignment's name, which is in lower case. */
export const isInFolderNamed = (path: string, name: string): boolean =>
  path.toLowerCase().split('/').includes(name);

/**
 * Whether `path` is in a folder beside the one with the `graded` files, as lab1/ is beside lab2/, and that folder has
 * `sources` of its own.
 */
export function isInSiblingProject(
  path: string,
  graded: readonly string[],
  sources: readonly string[],
): boolean {
  const folders = [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
  const sibling = folders.find((folder) => !graded.some((file) => isWithin(file, folder)));
  return (
    sibling !== undefined &&
    !graded.some((file) => isWithin(sibling, projectRootOf(file))) &&
    sources.some((file) => isWithin(file, sibling))
  );
}

/** Whether two files look like versions of each other: two thirds of the identifiers and keywords of each are in both. */
export function haveMostWordsInCommon(tree: SourceTree, a: string, b: string): boolean {
  const shared = [...tree.words(a)].filter((word) => tree.words(b).has(word));
  return shared.length * 3 >= Math.max(tree.words(a).size, tree.words(b).size) * 2;
}
