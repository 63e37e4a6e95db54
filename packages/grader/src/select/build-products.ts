import type { SourceTree } from './source-tree.ts';

const BUILT = /\.(o|obj|a|so|dylib|exe|class|pyc|gch)$|(^|\/)CMakeCache\.txt$/i;
const NATIVE_PROGRAM = /^(7f454c46|cffaedfe|cafebabe)/;

/** Whether an earlier build left this file. make would take it for up to date, and the grade would be of older code. */
export const isBuildProduct = (tree: SourceTree, path: string): boolean =>
  BUILT.test(path) ||
  NATIVE_PROGRAM.test(tree.files.get(path)?.toString('hex', 0, 4) ?? '') ||
  (path.endsWith('.d') && /^\S+\.o ?:/.test(tree.text(path)));
