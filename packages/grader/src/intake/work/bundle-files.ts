import { BUNDLE } from '../../model/bundle.ts';
import type { Entry } from '../entries/entry.ts';

/** Many students work in starter/, so it is not listed. */
const GIVEN = [
  BUNDLE.command,
  BUNDLE.checker,
  '.gitattributes',
  'assignment.yaml',
  'HANDOUT.md',
  'tests',
  'checkers',
  'driver',
];

/**
 * A folder's entries, less the instructor's files if the folder is a students' bundle. Students work in their bundle,
 * and may hand in all of it. Since checking and grading both read through here, they see the same files.
 */
export const withoutBundleFiles = (entries: Entry[]): Entry[] =>
  isBundle(entries) ? entries.filter(({ name }) => !GIVEN.includes(name)) : entries;

/** The checker's folder is not required, since `zip -r work.zip *` leaves hidden folders out. */
const isBundle = (entries: readonly Entry[]): boolean =>
  [BUNDLE.command, 'assignment.yaml'].every((wanted) =>
    entries.some(({ kind, name }) => kind === 'file' && name === wanted),
  );
