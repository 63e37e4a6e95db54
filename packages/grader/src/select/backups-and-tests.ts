// Students hand in backups, tests and examples along with their work. These functions recognize them by name.
// A name alone proves nothing, since all of the work may be inside a folder called old/. So each path gets a
// score, which only means something when compared with the score of another path.
import { posix } from 'node:path';
import { nameOf } from './paths.ts';

const BACKUP =
  /(^|[^a-z])(back-?ups?|bak|old|orig|original|copy|tmp|temp|starter|skeleton)([^a-z]|$)|^tempCode/i;
/** A hidden folder, or an archive that was unpacked into a folder of the same name. */
const BACKUP_FOLDER = /^\.|\.(zip|tar|tgz|gz|bz2)$/i;
const TEST_FOLDER = /^(tests?|testing|examples?|samples?)$/i;
const TEST_FILE = /^[Tt]est|[_.-]tests?$|[a-z]Tests?$/;

/** How much a path looks like a backup: 2 for each folder that is named like one, and 1 if the file is. */
export const backupScore = (path: string): number =>
  parentFolderNames(path).reduce((total, name) => total + backupScoreOfFolder(name), 0) +
  Number(BACKUP.test(posix.parse(path).name) || nameOf(path).startsWith('.'));

/** Handouts tell students to work in starter/, so it must beat a backup.c beside it, though not a plain file. */
const backupScoreOfFolder = (name: string) =>
  name === 'starter' ? 0.5 : 2 * Number(BACKUP.test(name) || BACKUP_FOLDER.test(name));

/** How much a path looks like a test or an example: 2 for each folder that is named like one, and 1 if the file is. */
export const testScore = (path: string): number =>
  parentFolderNames(path).filter((name) => TEST_FOLDER.test(name)).length * 2 +
  Number(TEST_FILE.test(posix.parse(path).name));

/** Whether `path` looks more like a backup, or more like a test, than `comparedTo` does. */
export const isBackupOrTest = (path: string, comparedTo: string): boolean =>
  backupScore(path) > backupScore(comparedTo) || testScore(path) > testScore(comparedTo);

/** Like `isBackupOrTest`, but only the folders count: both file names are replaced with a neutral one. */
export const isInBackupOrTestFolder = (path: string, comparedTo: string): boolean =>
  isBackupOrTest(posix.join(path, '../x'), posix.join(comparedTo, '../x'));

const parentFolderNames = (path: string) => path.split('/').slice(0, -1);
