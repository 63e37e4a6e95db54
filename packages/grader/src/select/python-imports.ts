import { posix } from 'node:path';
import { isInBackupOrTestFolder } from './backups-and-tests.ts';
import { folderOf } from './paths.ts';
import { PYTHON_LIBRARIES } from './python-libraries.ts';

/** `from ..a.b import c` has the level 2, the module `a/b` and the name `c`. An absolute import has the level 0. */
export interface PythonImport {
  readonly level: number;
  readonly module: string;
  readonly names: readonly string[];
}

const IMPORT =
  /(?:^|[;:])[ \t]*(?:from[ \t]+(\.*)([\p{L}\w.]*)[ \t]+import\b[ \t]*(\([^()]*\)|[^\n;]*)|import[ \t]+([^\n;]*))/gmu;

/**
 * The `sources` that a file may import. The import path is not known yet, and outer folders may have been stripped. So an
 * absolute import matches a source if either path ends in the other.
 */
export function pythonImportsOf(importer: string, text: string, sources: readonly string[]): string[] {
  const imports = pythonImportsIn(text);
  const relative = imports
    .filter(({ level }) => level > 0)
    .flatMap((each) =>
      filesImportedBy(each).map((file) => posix.join(packageFolderOf(importer, each), file)),
    );
  const absolute = imports.filter(({ level }) => level === 0).flatMap(filesImportedBy);
  const endsIn = (path: string, suffix: string) => `/${path}`.endsWith(`/${suffix}`);
  // If heap.py imports `heap`, that is likelier to be a library than another heap.py in the submission.
  const isImportedAbsolutely = (source: string) =>
    absolute.some(
      (file) => file !== posix.basename(importer) && (endsIn(source, file) || endsIn(file, source)),
    );
  // A package may be called `temp` or `examples`. A file in such a folder counts only if the import spells the folder.
  const exact = [...relative, ...absolute.map((file) => posix.join(folderOf(importer), file))];
  return sources.filter(
    (source) =>
      exact.includes(source) || (isImportedAbsolutely(source) && !isInBackupOrTestFolder(source, importer)),
  );
}

export function pythonImportsIn(text: string): PythonImport[] {
  const code = text.replace(/("""|''')[\s\S]*?\1|#.*|\\\r?\n/g, ' ');
  const namesIn = (list: string) => list.split(',').flatMap((item) => /[\p{L}\w.]+/u.exec(item)?.[0] ?? []);
  const asPath = (dotted: string) => dotted.replaceAll('.', '/');
  return [...code.matchAll(IMPORT)].flatMap(([, dots = '', module = '', names = '', modules]) =>
    modules === undefined
      ? [{ level: dots.length, module: asPath(module), names: namesIn(names) }]
      : namesIn(modules).map((name) => ({ level: 0, module: asPath(name), names: [] })),
  );
}

/** Whether an import is absolute, and not of a library. */
export const isAbsoluteOwnImport = ({ level, module }: PythonImport): boolean =>
  level === 0 && !PYTHON_LIBRARIES.has(module.split('/')[0] ?? '');

/** The files that an import may load, from an import root or, if it is relative, from the importer's package. */
export const filesImportedBy = ({ module, names }: PythonImport): string[] =>
  [...names.map((name) => posix.join(module, name)), module].flatMap((path) => [
    ...(path ? [`${path}.py`] : []),
    posix.join(path, '__init__.py'),
  ]);

/** The folder that a relative import starts from. It begins with `..` if it is above the submission's top. */
export const packageFolderOf = (importer: string, { level }: PythonImport): string =>
  posix.join(folderOf(importer), '../'.repeat(level - 1), '.');
