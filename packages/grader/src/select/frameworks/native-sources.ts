// What the text of C and C++ files says about how to build them.
import { posix } from 'node:path';
import type { Project } from './framework.ts';

export const NATIVE_SOURCES = ['*.c', '*.cpp', '*.cc', '*.cxx'];

const isNativeSource = (path: string): boolean => /\.(c|cc|cpp|cxx)$/i.test(path);

export const withoutComments = (text: string): string =>
  text.replace(/("(?:[^"\\\n]|\\.)*")|\/\*[\s\S]*?\*\/|\/\/.*/g, (_, string = ' ') => string);

export const definesMain = (bytes?: Buffer): boolean =>
  /\bmain\s*\([^;{]*\)\s*\{/.test(withoutComments(String(bytes)));

/** Makes a test of whether a source file includes a header. `header` is a regular expression for its name. */
export const includesHeader = (header: string) => (path: string, text: string) =>
  isNativeSource(path) && new RegExp(String.raw`^\s*#\s*include\s*[<"](.*/)?${header}[>"]`, 'm').test(text);

/** The base names of the source files, as opposed to headers, that these files `#include`. */
export function includedSources(files: Iterable<Buffer>): Set<string> {
  const directives = [...files].flatMap((bytes) => [
    ...withoutComments(String(bytes)).matchAll(/^\s*#\s*include\s*["<](.+\.c\w*)[">]/gm),
  ]);
  return new Set(directives.map(([, name = '']) => posix.basename(name)));
}

/** The test files that are compiled. One that another includes is compiled as part of that. */
export function compiledTests({ tests }: Project): string[] {
  const included = includedSources(tests.values());
  return [...tests.keys()].filter((path) => isNativeSource(path) && !included.has(posix.basename(path)));
}
