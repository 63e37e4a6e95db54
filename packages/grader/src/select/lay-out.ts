import { posix } from 'node:path';
import type { Placeholders } from '../model/command.ts';
import type { Files } from '../model/files.ts';
import type { Choice } from './gather-sources.ts';
import { folderOf, isWithin, nameOf } from './paths.ts';
import { INCLUDE } from './scan-source.ts';

/**
 * Moves the chosen files out of their wrapping folders, under the names that commands and includes expect.
 * If one of their folders has a `reserved` name, they all move down into another, and still find each other.
 */
export function layOut(
  submitted: Files,
  { sources, others, header, includes }: Choice,
  patterns: readonly string[],
  driver: Files,
  reserved: readonly string[],
): { files: Files; values: Placeholders; origins: ReadonlyMap<string, string> } {
  const chosen = [...sources, ...others];
  let top = folderOf(chosen[0] ?? '');
  while (!chosen.every((path) => isWithin(path, top))) top = folderOf(top);
  const below = (path: string) => (top === '.' ? path : path.slice(top.length + 1));
  const collides = chosen.some((path) => reserved.some((name) => isWithin(below(path), name)));
  const placeOf = (path: string) => {
    const { dir, name, ext, base } = posix.parse(below(path));
    // gcc would take MAIN.C for C++.
    const spelled = patterns.find((pattern) => nameOf(pattern) === nameOf(base)) ?? name + ext.toLowerCase();
    return posix.join(collides ? 'submitted' : '', dir, posix.basename(spelled));
  };
  // On Windows and macOS, "Inc\\List.h" finds inc/list.h, and a course site may have dropped the folders.
  const withIncludesMended = (key: string, place: string, bytes: Buffer = Buffer.alloc(0)) => {
    const meanings = includes?.get(key);
    if (!meanings?.size) return [place, bytes] as const;
    const text = bytes.toString('latin1').replace(INCLUDE, (line, start: string, _opener, raw: string) => {
      const spelled = Buffer.from(raw, 'latin1').toString();
      const meant = meanings.get(spelled);
      if (!meant) return line;
      const isOnPath =
        spelled === posix.basename(placeOf(meant)) &&
        others.filter((path) => nameOf(path) === nameOf(meant)).length === 1;
      const path = posix.relative(
        `/${folderOf(place)}`,
        meant.startsWith('/') ? meant : `/${placeOf(meant)}`,
      );
      return isOnPath && key.startsWith('/') ? line : `${start}"${Buffer.from(path).toString('latin1')}"`;
    });
    return [place, Buffer.from(text, 'latin1')] as const;
  };
  const files = new Map([
    ...chosen.map((path) => withIncludesMended(path, placeOf(path), submitted.get(path))),
    ...[...driver].map(([path, bytes]) => withIncludesMended(`/driver/${path}`, `driver/${path}`, bytes)),
  ]);
  const folders = others.map((path) => folderOf(placeOf(path)));
  const values = {
    sources: sources.map(placeOf).map(asOperand),
    includes: [...new Set(folders)].map((folder) => `-I${asOperand(folder)}`),
    header: header ? [asOperand(placeOf(header))] : [],
  };
  return { files, values, origins: new Map(chosen.map((path) => [placeOf(path), path])) };
}

/** A compiler takes `-x.c` for an option, and `@x.c` for a file of options. */
export const asOperand = (path: string): string => (/^[\w.]/.test(path) ? path : `./${path}`);
