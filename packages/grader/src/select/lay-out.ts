import { posix } from 'node:path';
import type { Placeholders } from '../model/command.ts';
import type { Files } from '../model/files.ts';
import type { FileSelection } from './gather-sources.ts';
import { isDriverFile } from './includes.ts';
import { folderOf, isWithin, nameOf } from './paths.ts';
import { INCLUDE } from './scan-source.ts';

export interface LayoutOptions {
  /** The assignment's patterns for file names. A file gets the letter case of the one that names it. */
  readonly patterns: readonly string[];
  /** The names that the grader needs for its own files. */
  readonly reserved: readonly string[];
  /** Further submitted paths that must stay inside the build's folder, if they are laid out like the chosen files. */
  readonly alongside?: readonly string[];
  /** A folder to put all the chosen files in. */
  readonly folder?: string;
  /** The names that files must have, by their submitted paths. */
  readonly fileNames?: ReadonlyMap<string, string>;
}

export interface Layout {
  readonly files: Files;
  readonly values: Placeholders;
  /** The submitted path of each chosen file, by its path in the build's folder. */
  readonly origins: ReadonlyMap<string, string>;
  buildPathOf(submittedPath: string): string;
}

/**
 * Places the chosen files in the build's folder, without their common parent folder. If a submitted folder has a reserved
 * name, all the chosen files move into submitted/, which keeps the relative paths between them valid.
 */
export function layOut(
  submitted: Files,
  { sources, supportFiles, header, includes }: FileSelection,
  driver: Files,
  { patterns, reserved, alongside = [], folder = '', fileNames }: LayoutOptions,
): Layout {
  const chosen = [...sources, ...supportFiles];
  let commonRoot = folderOf(chosen[0] ?? '');
  while (![...chosen, ...alongside].every((path) => isWithin(path, commonRoot)))
    commonRoot = folderOf(commonRoot);
  const relativeToRoot = (path: string) => posix.join(folder, posix.relative(`/${commonRoot}`, `/${path}`));
  const usesReservedName = chosen.some((path) =>
    reserved.some((name) => isWithin(relativeToRoot(path), name)),
  );
  const buildPathOf = (path: string) => {
    const { dir, name, ext, base } = posix.parse(relativeToRoot(path));
    // gcc compiles a file that ends in .C as C++, so extensions are put in lower case.
    const fileName =
      fileNames?.get(path) ??
      patterns.find((pattern) => nameOf(pattern) === nameOf(base)) ??
      name + ext.toLowerCase();
    return posix.join(usesReservedName ? 'submitted' : '', dir, posix.basename(fileName));
  };
  // An #include that worked for the student may fail here: Windows and macOS ignore letter case, Windows accepts
  // backslashes, and a course site may have flattened the folders. So each is rewritten to the path that it resolved to.
  const withIncludesFixed = (includer: string, buildPath: string, bytes: Buffer = Buffer.alloc(0)) => {
    const targets = includes?.get(includer);
    if (!targets?.size) return [buildPath, bytes] as const;
    const text = bytes.toString('latin1').replace(INCLUDE, (line, start: string, _opener, raw: string) => {
      const spelled = Buffer.from(raw, 'latin1').toString();
      const target = targets.get(spelled);
      if (!target) return line;
      const isOnIncludePath =
        spelled === posix.basename(buildPathOf(target)) &&
        supportFiles.filter((path) => nameOf(path) === nameOf(target)).length === 1;
      const path = posix.relative(
        `/${folderOf(buildPath)}`,
        isDriverFile(target) ? target : `/${buildPathOf(target)}`,
      );
      return isOnIncludePath && isDriverFile(includer)
        ? line
        : `${start}"${Buffer.from(path).toString('latin1')}"`;
    });
    return [buildPath, Buffer.from(text, 'latin1')] as const;
  };
  const files = new Map([
    ...chosen.map((path) => withIncludesFixed(path, buildPathOf(path), submitted.get(path))),
    ...[...driver].map(([path, bytes]) => withIncludesFixed(`/driver/${path}`, `driver/${path}`, bytes)),
  ]);
  const folders = supportFiles.map((path) => folderOf(buildPathOf(path)));
  const values = {
    sources: sources.map(buildPathOf).map(asOperand),
    includes: [...new Set(folders)].map((folder) => `-I${asOperand(folder)}`),
    header: header ? [asOperand(buildPathOf(header))] : [],
  };
  return { files, values, origins: new Map(chosen.map((path) => [buildPathOf(path), path])), buildPathOf };
}

/** A compiler reads `-x.c` as an option and `@x.c` as a response file, so such a path gets a leading `./`. */
export const asOperand = (path: string): string => (/^[\w.]/.test(path) ? path : `./${path}`);
