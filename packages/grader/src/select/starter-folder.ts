// A students' bundle has the starter in starter/, and students work either in that folder or beside it, often on a copy of
// only some of its files. A project is built as it is laid out, so the two places have to be made into one.
import type { SourceTree } from './source-tree.ts';

const STARTER = /^([^/]+\/)?starter\//;

const besideStarter = (path: string) => path.replace(STARTER, '$1');

export interface Layout {
  /** The submitted path of each file that counts, by where it lies in the project. */
  readonly submittedAs: ReadonlyMap<string, string>;
  /** The files that were edited both in starter/ and beside it, by their paths in either place. */
  readonly editedTwice: readonly string[];
}

export function mergeStarterFolder(tree: SourceTree, paths: readonly string[]): Layout {
  const isEdited = (path: string) => !tree.isEmptyOrStarter(path);
  const inStarter = paths.filter((path) => STARTER.test(path));
  const copied = inStarter.filter((path) => tree.files.has(besideStarter(path)));
  const worksInStarter = inStarter.some(isEdited);
  const strayCopies = copied.map(besideStarter).filter((path) => worksInStarter && !isEdited(path));
  const submittedAs = new Map<string, string>();
  for (const path of paths) {
    if (strayCopies.includes(path)) continue;
    if (worksInStarter || copied.length === 0 || !inStarter.includes(path)) submittedAs.set(path, path);
    // The work is beside starter/, which supplies the files that were not copied.
    else if (!copied.includes(path)) submittedAs.set(besideStarter(path), path);
  }
  const editedTwice = copied.filter((path) => worksInStarter && isEdited(besideStarter(path)));
  return { submittedAs, editedTwice: editedTwice.flatMap((path) => [path, besideStarter(path)]) };
}
