import { posix } from 'node:path';
import type { Files } from '../model/files.ts';
import { backupScore } from './backups-and-tests.ts';
import { FRAMEWORKS } from './frameworks/frameworks.ts';
import { GENERATED, isWithin } from './paths.ts';

/**
 * Chooses which of a student's source files, at `paths` in `files`, are compiled with the instructor's tests at
 * `testPaths`. Generated files, the student's own tests and backups are left out. Students are told of the backups.
 */
export function sourcesToCompile(
  paths: readonly string[],
  files: Files,
  testPaths: readonly string[],
): { sources: Files; backups: string[] } {
  // Whatever a student adds to a folder such as tests/ belongs to their own tests.
  const testFolders = testPaths.flatMap((path) => /^(.*\/)?(unit[-_]?)?tests?(?=\/)/i.exec(path)?.[0] ?? []);
  const candidates = paths.filter(
    (path) =>
      !GENERATED.test(path) &&
      !testFolders.some((folder) => isWithin(path, folder)) &&
      !isOwnTest(path, String(files.get(path))),
  );
  const backups = candidates.filter((path) => isBackup(path, candidates));
  const sources = new Map(
    [...files].filter(([path]) => candidates.includes(path) && !backups.includes(path)),
  );
  return { sources, backups };
}

/** A student's own tests may be for any framework, or an older JUnit, and would then not compile. */
const isOwnTest = (path: string, text: string): boolean =>
  /^\s*import\s+(static\s+)?(org\.)?junit\..*(Test|\*)/m.test(text) ||
  Object.values(FRAMEWORKS).some(({ isUsedBy }) => isUsedBy(path, text));

/** A name such as copy.c may be real work. So a backup is a file such as old/list.c or "list copy.c", beside list.c. */
function isBackup(path: string, all: readonly string[]): boolean {
  const wordsOf = (each: string) =>
    posix
      .parse(each)
      .name.toLowerCase()
      .split(/[^a-z0-9]+/);
  return all.some(
    (other) =>
      backupScore(other) < backupScore(path) && wordsOf(other).every((word) => wordsOf(path).includes(word)),
  );
}
