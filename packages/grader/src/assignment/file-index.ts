import picomatch from 'picomatch';
import type { Files } from '../model/files.ts';
import { memoize } from '../model/memoize.ts';

/** Every test asks these questions. Searching all the files for each answer would make loading quadratic. */
export interface FileIndex {
  /** The files at any depth of a folder, by their paths within it. */
  pathsUnder(folder: string): readonly string[];
  /** The files under tests/ that a pattern means. It may also be the name of a file or a folder. */
  testFilesMatching(pattern: string): readonly string[];
  checkerFiles(name: string): Files;
}

export function indexFiles(files: Files): FileIndex {
  const pathsUnder = indexByFolder(files.keys());
  return {
    pathsUnder,
    testFilesMatching: memoize((pattern: string) => {
      if (files.has(`tests/${pattern}`)) return [`tests/${pattern}`];
      const folder = pattern.replace(/\/$/, '');
      const inFolder = pathsUnder(`tests/${folder}`);
      if (inFolder.length > 0) return inFolder.map((path) => `tests/${folder}/${path}`);
      const matches = picomatch([pattern, `${folder}/**`]);
      return pathsUnder('tests').flatMap((path) => (matches(path) ? `tests/${path}` : []));
    }),
    checkerFiles: memoize((name: string) => checkerFilesOf(files, name)),
  };
}

/** Gives a function that lists the files at any depth of a folder, by their paths within it. */
export function indexByFolder(paths: Iterable<string>): (folder: string) => readonly string[] {
  const folders = new Map<string, string[]>();
  for (const path of paths) {
    for (const { index } of path.matchAll(/\//g)) {
      const within = folders.get(path.slice(0, index)) ?? [];
      within.push(path.slice(index + 1));
      folders.set(path.slice(0, index), within);
    }
  }
  return (folder) => folders.get(folder) ?? [];
}

/** A checker's files, by their paths in the assignment. */
export const checkerFilesOf = (files: Files, name: string): Files =>
  new Map([...files].filter(([path]) => `${path}/`.startsWith(`checkers/${name}/`)));

/** The path, and then the same with its extension in the usual letter cases: `.in`, `.IN` and `.In`. */
export function spellingsOf(path: string): string[] {
  const [, stem, extension] = /^(.*\.)([^./]+)$/s.exec(path) ?? [];
  if (!extension) return [path];
  const [lower, upper] = [extension.toLowerCase(), extension.toUpperCase()];
  return [...new Set([extension, lower, upper, upper.charAt(0) + lower.slice(1)])].map((each) => stem + each);
}

/** The path itself if there is no such file in any spelling. */
export const existingSpelling = (files: Files, path: string): string =>
  spellingsOf(path).find((each) => files.has(each)) ?? path;
