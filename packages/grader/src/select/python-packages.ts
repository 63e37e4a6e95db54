// `python3 FILE` can import only from that file's folder, and allows the file no relative imports. Students start a
// package with `python3 -m`, or from an IDE that adds the project's folders to the import path. This works out the same
// from the imports. All paths here are those of the build's folder.
import { posix } from 'node:path';
import type { Placeholders } from '../model/command.ts';
import type { Files } from '../model/files.ts';
import { distance, folderBefore, folderOf, isWithin, sortBy } from './paths.ts';
import { filesImportedBy, isAbsoluteOwnImport, packageFolderOf, pythonImportsIn } from './python-imports.ts';

/** The command that starts `entry`, with the values of its placeholders. Undefined if `python3 FILE` will do. */
export function pythonCommand(
  files: Files,
  entry: string,
): { run: string; values: Placeholders } | undefined {
  const { roots, packages } = followImports(files, entry);
  if (!pythonImportsIn(String(files.get(entry))).some(({ level }) => level > 0)) {
    if (roots.every((root) => root === folderOf(entry))) return undefined;
    return { run: 'PYTHONPATH={roots} python3 -B {entry} {script}', values: { roots: [roots.join(':')] } };
  }
  // The entry's module name must start at or above every package that a relative import refers to.
  const containing = packages.filter((folder) => isWithin(entry, folder));
  const [outermost = folderOf(entry)] = sortBy(containing, (folder) => [folder.length]);
  const root = roots.find((folder) => isWithin(outermost, folder)) ?? folderOf(outermost);
  const module = posix.relative(`/${root}`, `/${entry}`).replace(/\.py$/, '').replaceAll('/', '.');
  return {
    run: 'PYTHONPATH={roots} python3 -B -m {module} {script}',
    values: { roots: [[...new Set([root, ...roots])].join(':')], module: [module] },
  };
}

/**
 * A folder that holds all the sources is stripped, even if it is the package that they import each other through. This
 * returns the folder to put back: the one that absolute imports name, or any name if only relative imports need one.
 */
export function strippedPackageOf(files: Files, entry: string): string {
  const { packages, unresolved } = followImports(files, entry);
  const needsName = packages.some((folder) => folder === '.');
  return unresolved[0] ?? (needsName ? 'submitted' : '');
}

/**
 * Follows imports from the entry. `roots` are the folders that absolute imports start from, and `packages` those that
 * relative ones do. `unresolved` has, for each import that would resolve if the files were in some folder, that folder.
 */
function followImports(files: Files, entry: string) {
  const paths = sortBy([...files.keys()], (path) => [distance(entry, path)]);
  const [roots, packages, unresolved] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const reached = new Set([entry]);
  for (const importer of reached) {
    for (const imported of pythonImportsIn(String(files.get(importer)))) {
      const wanted = filesImportedBy(imported);
      const load = (folder: string) => {
        for (const path of wanted.map((file) => posix.join(folder, file)))
          if (files.has(path)) reached.add(path);
      };
      if (imported.level > 0) {
        packages.add(packageFolderOf(importer, imported));
        load(packageFolderOf(importer, imported));
      }
      if (!isAbsoluteOwnImport(imported)) continue;
      const rootsWithFile = wanted.flatMap((file) => paths.flatMap((path) => folderBefore(path, file)));
      const root =
        [folderOf(entry), ...roots].find((known) => rootsWithFile.includes(known)) ?? rootsWithFile[0];
      if (root) {
        roots.add(root);
        load(root);
        continue;
      }
      // Any name matches a lone __init__.py, so that counts only if the file has something that is imported from it.
      const initWords = new Set(String(files.get('__init__.py') ?? '').split(/\W+/));
      const usedNames =
        imported.names.length > 0 ? imported.names : attributesOf(imported.module, files, importer);
      const isEvidence = (path: string) =>
        path !== '__init__.py' || (importer !== path && usedNames.some((name) => initWords.has(name)));
      const evidence = sortBy(paths.filter(isEvidence), (path) => [path === '__init__.py', -path.length]);
      const [folder] = evidence.flatMap((path) => wanted.flatMap((file) => folderBefore(file, path)));
      if (folder) unresolved.add(folder);
    }
  }
  return { roots: [...roots], packages: [...packages], unresolved: [...unresolved] };
}

/** For the module `adder`, this finds `add` in `adder.add(1, 2)`. */
const attributesOf = (module: string, files: Files, importer: string) =>
  [...String(files.get(importer)).matchAll(/\b(\w+)\.(\w+)/g)].flatMap(([, owner, name = '']) =>
    owner === module ? name : [],
  );
