import { posix } from 'node:path';
import type { DataFile } from './data-files.ts';
import type { FileSelection } from './gather-sources.ts';
import { javaClass, javaFileName } from './java.ts';
import { withImportCaseFixed } from './javascript-imports.ts';
import type { LanguageName } from './languages.ts';
import type { Layout, LayoutOptions } from './lay-out.ts';
import { folderOf } from './paths.ts';
import { pythonCommand, strippedPackageOf } from './python-packages.ts';
import type { SourceTree } from './source-tree.ts';

/** Calls `layOut` with what the submission's language requires. `run` is set if its usual command would not start it. */
export function layOutForLanguage(
  tree: SourceTree,
  { language, sources }: FileSelection & { readonly language?: LanguageName },
  data: readonly DataFile[],
  layOut: (options?: Partial<LayoutOptions>) => Layout,
): Layout & { readonly run?: string } {
  const [entry = ''] = sources;
  // A script may find its data from its own location, as with `__file__` or `__dirname`.
  const alongside = data.map(({ path }) => path);
  switch (language) {
    case 'java': {
      const layout = layOut({ fileNames: javaFileNames(tree, sources) });
      const mainClass = javaClass(entry, tree.text(entry));
      return { ...layout, values: { ...layout.values, class: [mainClass] } };
    }
    case 'python': {
      const plain = layOut({ alongside });
      const folder = strippedPackageOf(plain.files, plain.buildPathOf(entry));
      const layout = folder ? layOut({ alongside, folder }) : plain;
      const command = pythonCommand(layout.files, layout.buildPathOf(entry));
      return { ...layout, values: { ...layout.values, ...command?.values }, run: command?.run };
    }
    case 'javascript': {
      const layout = layOut({ alongside });
      const paths = sources.map(layout.buildPathOf);
      const fixed = paths.map(
        (path) =>
          [path, Buffer.from(withImportCaseFixed(path, String(layout.files.get(path)), paths))] as const,
      );
      return { ...layout, files: new Map([...layout.files, ...fixed]) };
    }
    default:
      return layOut();
  }
}

/** A file keeps its name if another source has, or is to get, the one that javac requires. */
function javaFileNames(tree: SourceTree, sources: readonly string[]): Map<string, string> {
  const taken = new Set(sources);
  const names = new Map<string, string>();
  for (const path of sources) {
    const name = javaFileName(path, tree.text(path));
    const renamed = posix.join(folderOf(path), name);
    if (!taken.has(renamed)) names.set(path, name);
    taken.add(renamed);
  }
  return names;
}
