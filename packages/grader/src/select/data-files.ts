// A program may read files that were handed in with it, such as a word list. Its runs get only those that its code
// refers to. Every file costs time in every run, and a stray one would be seen by a program that lists its folder.
import { type Assignment, scriptsOf } from '../assignment/assignment.ts';
import { isHeaderName, isSourceName } from '../intake/entries/file-kinds.ts';
import { decodeText } from '../model/text/decode-text.ts';
import { isInBackupOrTestFolder } from './backups-and-tests.ts';
import { isBuildProduct } from './build-products.ts';
import { shellWordsOf } from './find-project.ts';
import { distance, folderOf, nameOf, sortBy, stemOf } from './paths.ts';
import type { SourceTree } from './source-tree.ts';
import { namesWrittenBy } from './written-files.ts';

export interface DataFile {
  /** As submitted. */
  readonly path: string;
  /** The string literals that end in its name and match it best, such as `..\Data\words.txt`. */
  readonly spellings: readonly string[];
  /** Whether the code writes a file of this name. Then this one is probably left over from a run on the student's machine. */
  readonly isWritten: boolean;
}

const STRING_LITERAL = /"((?:\\.|[^"\\\n]){0,200})"|'((?:\\.|[^'\\\n]){0,200})'|`([^`\n]{0,200})`/g;
/** Formats of settings, which may hold the names of further data files. */
const SETTINGS = /\.(json|toml|ya?ml|ini|cfg|properties)$/i;
/** Maven, Gradle and IntelliJ put what is in this folder on the class path. */
export const JAVA_RESOURCES = /^(?:.*\/)?resources\//;

/**
 * The submitted files that the `code` (the entry first) may open, the likeliest first. `reservedNames` are those of the
 * tests' own files.
 */
export function findDataFiles(
  tree: SourceTree,
  code: readonly string[],
  reservedNames: () => ReadonlySet<string>,
): DataFile[] {
  const [entry = ''] = code;
  const isData = (path: string) =>
    !isSourceName(path) &&
    !isHeaderName(path) &&
    !isBuildProduct(tree, path) &&
    !reservedNames().has(nameOf(path));
  const candidates = sortBy(tree.paths.filter(isData), (path) => [
    isInBackupOrTestFolder(path, entry),
    distance(entry, path),
  ]);
  if (candidates.length === 0) return [];

  const written = namesWrittenBy(code.map(tree.text).join('\n'));
  const referredToBy = (paths: readonly string[]): DataFile[] => {
    const literals = [...new Set(paths.flatMap((path) => literalsIn(tree, path)))];
    const spellings = spellingsByFile(literals, candidates);
    // A name may be computed, as in "level" + n + ".txt" or join("maps", name). Then a literal holds only a part of it.
    const parts = new Set(literals.flatMap((literal) => literal.split(/[\\/]/).map(leadingWordOf)));
    parts.delete('');
    const mayBeComputed = (path: string) =>
      !isInBackupOrTestFolder(path, entry) &&
      (parts.has(leadingWordOf(stemOf(path))) ||
        (folderOf(path) !== folderOf(entry) && parts.has(leadingWordOf(nameOf(folderOf(path))))) ||
        (/\.java$/i.test(entry) && JAVA_RESOURCES.test(path)));
    return [...new Set([...spellings.keys(), ...candidates.filter(mayBeComputed)])].map((path) => ({
      path,
      spellings: spellings.get(path) ?? [],
      isWritten: written.has(nameOf(path)),
    }));
  };
  const settings = referredToBy(code).flatMap(({ path }) => (SETTINGS.test(path) ? path : []));
  return referredToBy([...code, ...settings]);
}

/**
 * The lower-case names of the files that any test provides, expects or names in a command. Students often hand in their
 * own input.txt or output.txt. Such a file must not be read in place of the test's, pass for one that the program was to
 * write, or exist in a test that is about a missing file.
 */
export function namesUsedByTests({ config, tests, allTests = tests, files }: Assignment): Set<string> {
  const driverScripts = [...files].filter(([path]) => /^driver\/.*\.(sh|py)$/.test(path));
  const commands = [config.run, ...driverScripts.map(([, bytes]) => String(bytes))];
  const paths = scriptsOf(allTests).flatMap(({ inputs, writes = [], args, run, setup }) => [
    ...(inputs?.keys() ?? []),
    ...writes,
    ...shellWordsOf([...args, run, setup].join(' ')),
  ]);
  return new Set([...paths, ...shellWordsOf(commands.join(' ')), 'script.txt', 'measures.txt'].map(nameOf));
}

function literalsIn(tree: SourceTree, path: string): string[] {
  const text = decodeText(tree.files.get(path) ?? Buffer.alloc(0));
  if (SETTINGS.test(path)) return text.slice(0, 100_000).split(/\s*["'=:,\r\n]\s*/);
  return [...text.matchAll(STRING_LITERAL)].map(([literal]) => literal.slice(1, -1).replaceAll('\\\\', '\\'));
}

/** Gives each literal to the file of that name that has the most of its folders, in any letter case. */
function spellingsByFile(literals: readonly string[], candidates: readonly string[]): Map<string, string[]> {
  const byName = new Map<string, string[]>();
  for (const path of candidates) if (!byName.get(nameOf(path))?.push(path)) byName.set(nameOf(path), [path]);
  const spellings = new Map<string, string[]>();
  for (const literal of literals) {
    const folders = literal.toLowerCase().split(/[\\/]/);
    const [best] = sortBy(byName.get(nameOf(literal)) ?? [], (path) => [
      -path
        .toLowerCase()
        .split('/')
        .filter((folder) => folders.includes(folder)).length,
    ]);
    if (best && !spellings.get(best)?.push(literal)) spellings.set(best, [literal]);
  }
  return spellings;
}

/** `level` for each of `level2`, `Level_%d.txt` and `level{n}.txt`, and nothing for a sentence. */
const leadingWordOf = (text: string) => /^\p{L}+(?![\p{L} :])/u.exec(text.toLowerCase())?.[0] ?? '';
