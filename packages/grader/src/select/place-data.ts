import { posix } from 'node:path';
import { normalizeText } from '../assignment/tests.ts';
import { type Files, overlap } from '../model/files.ts';
import type { Note } from '../model/results.ts';
import { type DataFile, JAVA_RESOURCES } from './data-files.ts';
import { packageOf } from './java.ts';
import { C_FAMILY, folderOf, isWithin, someOf } from './paths.ts';

/** Counts each copy. docs/reference/submissions.md states this limit. */
const DATA_LIMIT = { files: 500, MiB: 32 };

/**
 * Decides where a run finds each data file. An IDE starts a program in the project's folder, the entry's or a build
 * folder, and the submission does not say which. So a file is put at every path that the code could open it by.
 * `buildPathOf` maps a submitted path to the layout of the sources. `notes` name the files that were left out.
 */
export function placeData(
  submitted: Files,
  data: readonly DataFile[],
  entry: { readonly path: string; readonly text: string },
  buildPathOf: (path: string) => string,
): { files: Files; placed: string[]; notes: Note[] } {
  const placesOf = ({ path, spellings }: DataFile) => {
    const fromEntry = posix.relative(`/${folderOf(entry.path)}`, `/${path}`);
    const fromCommonFolder = fromEntry.replace(/^(\.\.\/)+/, '');
    const places = [...spellings, buildPathOf(path), fromEntry, fromCommonFolder];
    if (!/\.java$/i.test(entry.path)) return places;
    const packageFolder = `classes/${packageOf(entry.text).replaceAll('.', '/')}`;
    const onClassPath = [
      JAVA_RESOURCES.test(path)
        ? path.replace(JAVA_RESOURCES, 'classes/')
        : posix.join(packageFolder, fromEntry),
      ...spellings.map((spelling) => posix.join('classes', spelling)),
    ];
    return [...places, ...onClassPath.filter((place) => isWithin(place, 'classes'))];
  };

  const files = new Map<string, Buffer>();
  const [placed, tooLarge]: [string[], string[]] = [[], []];
  let room = DATA_LIMIT.MiB * 2 ** 20;
  for (const file of data.filter(({ isWritten }) => !isWritten)) {
    const bytes = asReadAtHome(submitted.get(file.path) as Buffer, entry.path);
    const before = files.size;
    for (const place of placesOf(file).map(posix.normalize).filter(isAllowedPlace)) {
      if (files.size === DATA_LIMIT.files || bytes.length > room) break;
      if ([...files.keys()].some((taken) => overlap(taken, place))) continue;
      files.set(place, bytes);
      room -= bytes.length;
    }
    if (files.size > before) placed.push(file.path);
    else if (files.size === DATA_LIMIT.files || bytes.length > room) tooLarge.push(file.path);
  }
  const leftOver = data.filter(({ isWritten }) => isWritten).map(({ path }) => path);
  const notes = [
    ...noteOnOmitted(leftOver, 'its code writes to that name, so it looks left over from an earlier run'),
    ...noteOnOmitted(
      tooLarge,
      `data files are limited to ${DATA_LIMIT.files} files and ${DATA_LIMIT.MiB} MiB`,
    ),
  ];
  return { files, placed, notes };
}

const noteOnOmitted = (paths: readonly string[], reason: string): Note[] =>
  paths.length > 0
    ? [{ kind: 'file-passed-over', text: `the program ran without ${someOf(paths)}: ${reason}` }]
    : [];

/**
 * A run's folder lies in a scratch folder, so a path may go one level up, as `../data/words.txt` does. The sandbox's own
 * folders are there too. Names that start with a dot are kept for the grader.
 */
const isAllowedPlace = (place: string) =>
  /^(\.\.\/(?!(work|tmp|home)\/)(?=.*\.))?[^./\0][^/\0]*(\/[^./\0][^/\0]*)*$/.test(place) &&
  Buffer.byteLength(place) < 256;

/** On Windows, C and C++ read CRLF in a text file as a linefeed. The other languages read alike on every system. */
const asReadAtHome = (bytes: Buffer, entry: string) =>
  C_FAMILY.test(entry) && !bytes.includes(0) ? normalizeText(bytes) : bytes;
