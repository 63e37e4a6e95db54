import { posix } from 'node:path';
import { isInBackupOrTestFolder } from './backups-and-tests.ts';
import { stripComments } from './scan-source.ts';
import type { SourceTree } from './source-tree.ts';

/** A `main` that Java can start: it takes an array of strings or, since Java 25, nothing. */
export const JAVA_MAIN = /\bvoid\s+main\s*\(\s*(?:\)|[^(),]*\bString\b[^(),]*\))/;

const TOKEN = new RegExp(
  String.raw`[{};]|(?<!\.)\b(?:class|enum|record|interface)\s+([\p{L}\w$]+)|(${JAVA_MAIN.source})`,
  'gu',
);

/**
 * The entry file, and the candidates whose types it uses, directly or indirectly. javac compiles all that it is given,
 * so passing every file would let a JUnit test, a copy or another program break the build.
 */
export function javaSources(tree: SourceTree, entry: string, candidates: readonly string[]): string[] {
  const parse = (path: string) => {
    const code = stripComments(tree.text(path));
    const { types } = outlineOf(code);
    const nameMismatch = Number(!types.includes(posix.parse(path).name));
    const packageName = packageOf(code);
    const qualifiedNames = types.map((type) => `${packageName}.${type}`);
    return { path, code, types, nameMismatch, packageName, qualifiedNames };
  };
  const first = parse(entry);
  // A package may be called `temp` or `examples`, so its own folders do not make a file a backup or a test.
  const isCopy = ({ path, packageName }: typeof first) =>
    isInBackupOrTestFolder(
      withoutPackageFolders(path, packageName),
      withoutPackageFolders(entry, first.packageName),
    );
  // Twice.java and "Twice (1).java" may declare the same class. The first one wins, so files named after a type go first.
  const available = candidates
    .map(parse)
    .filter((file) => !isCopy(file))
    .sort((a, b) => a.nameMismatch - b.nameMismatch);
  const selected = [first];
  const declared = new Set(first.qualifiedNames);
  for (const { code, packageName } of selected) {
    const words = new Set(code.split(/[^\p{L}\w$]+/u));
    for (const file of available) {
      // An Eclipse project may hold lab1.Node and lab2.Node. A type of another package is used only through its name.
      const isVisible =
        file.packageName === packageName || (file.packageName && code.includes(`${file.packageName}.`));
      if (!isVisible || !file.types.some((type) => words.has(type))) continue;
      if (file.qualifiedNames.some((name) => declared.has(name))) continue;
      selected.push(file);
      for (const name of file.qualifiedNames) declared.add(name);
    }
  }
  return selected.map(({ path }) => path);
}

/**
 * The name that javac requires of a file, which a second download such as "Sum (1).java" has lost. That is the name of
 * its public type. A compact source file becomes a class named after the file, so its name must be an identifier.
 */
export function javaFileName(path: string, text: string): string {
  const code = stripComments(text);
  const { types, isCompact } = outlineOf(code);
  const { name } = posix.parse(path);
  if (isCompact) return `${name.replace(/[^\p{L}\w$]|^(?=\d)/gu, '_')}.java`;
  const publicTypes = [
    ...code.matchAll(/\bpublic\s+(?:[\w-]+\s+){0,4}?@?(?:class|enum|record|interface)\s+([\p{L}\w$]+)/gu),
  ];
  return `${types.find((type) => publicTypes.some(([, other]) => other === type)) ?? name}.java`;
}

/** The binary name of the class to start, such as `lab.Outer$Inner`. Of several, the one that the file is named after. */
export function javaClass(path: string, text: string): string {
  const { mainClasses, isCompact } = outlineOf(stripComments(text));
  const { name } = posix.parse(javaFileName(path, text));
  const started = isCompact || mainClasses.includes(name) ? name : (mainClasses[0] ?? name);
  return [packageOf(text), started].filter(Boolean).join('.');
}

export const packageOf = (text: string): string =>
  /\bpackage\s+([\p{L}\w.]+)\s*;/u.exec(stripComments(text))?.[1] ?? '';

const withoutPackageFolders = (path: string, packageName: string) =>
  path
    .split('/')
    .filter((folder) => !packageName.split('.').includes(folder))
    .join('/');

/** A file's top-level types, and its classes that have a `main`. It is compact if a `main` is outside every class. */
function outlineOf(code: string): { types: string[]; mainClasses: string[]; isCompact: boolean } {
  const [types, mainClasses]: [string[], string[]] = [[], []];
  /** For each open brace, the type that it belongs to, or '' for any other block. */
  const enclosing: string[] = [];
  let declaring = '';
  for (const [token, type = '', main] of code.matchAll(TOKEN)) {
    if (main) mainClasses.push(enclosing.join('$'));
    if (token === '{' && declaring && enclosing.length === 0) types.push(declaring);
    if (token === '{') enclosing.push(declaring);
    if (token === '}') enclosing.pop();
    declaring = type;
  }
  const isCompact = mainClasses.includes('');
  // The types of a compact source file are members of its class, and no other file can use them.
  return { types: isCompact ? [] : types, mainClasses, isCompact };
}
