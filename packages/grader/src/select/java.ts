import { posix } from 'node:path';
import { stripComments } from './scan-source.ts';
import type { SourceTree } from './source-tree.ts';

export const JAVA_MAIN = /\bvoid\s+main\s*\(/;

/**
 * The entry file, and the candidates whose types it uses, directly or indirectly. javac compiles all that it is given,
 * so passing every file would let a JUnit test, a copy or another program break the build.
 */
export function javaSources(tree: SourceTree, entry: string, candidates: readonly string[]): string[] {
  const parse = (path: string) => {
    const code = stripComments(tree.text(path));
    const types = topLevelTypesIn(code);
    const nameMismatch = Number(!types.includes(posix.parse(path).name));
    const prefix = packagePrefixOf(code);
    return { path, code, types, nameMismatch, qualifiedNames: types.map((type) => prefix + type) };
  };
  // Twice.java and "Twice (1).java" may declare the same class. The first one wins, so files named after a type go first.
  const available = candidates.map(parse).sort((a, b) => a.nameMismatch - b.nameMismatch);
  const selected = [parse(entry)];
  const declared = new Set(selected[0]?.qualifiedNames);
  for (const { code } of selected) {
    const words = new Set(code.split(/[^\p{L}\w$]+/u));
    for (const file of available) {
      if (!file.types.some((type) => words.has(type))) continue;
      if (file.qualifiedNames.some((name) => declared.has(name))) continue;
      selected.push(file);
      for (const name of file.qualifiedNames) declared.add(name);
    }
  }
  return selected.map(({ path }) => path);
}

/** The fully qualified name of the top-level class that contains `main`. */
export function javaClass(path: string, text: string): string {
  const code = stripComments(text);
  const beforeMain = code.slice(0, Math.max(code.search(JAVA_MAIN), 0));
  return packagePrefixOf(code) + (topLevelTypesIn(beforeMain).at(-1) ?? posix.parse(path).name);
}

function topLevelTypesIn(code: string): string[] {
  const types: string[] = [];
  let depth = 0;
  for (const [token, type] of code.matchAll(/[{}]|\b(?:class|enum|record|interface)\s+([\p{L}\w$]+)/gu)) {
    if (type && depth === 0) types.push(type);
    if (!type) depth += token === '{' ? 1 : -1;
  }
  return types;
}

function packagePrefixOf(code: string): string {
  const packageName = /\bpackage\s+([\p{L}\w.]+)\s*;/u.exec(code)?.[1];
  return packageName ? `${packageName}.` : '';
}
