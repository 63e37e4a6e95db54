import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { type Assignment, InputError, loadAssignment } from '@mm/grader';
import { readText } from './read-text.ts';
import { references } from './references.ts';

const PACKAGE = dirname(import.meta.dirname);
const CHECKOUT = join(PACKAGE, '../..');
const inCheckout =
  ['pnpm-workspace.yaml', 'fixtures'].every((name) => existsSync(join(CHECKOUT, name))) &&
  basename(PACKAGE) === 'cli';

/** In a checkout the built-in assignments have their solutions and samples. An installed package has the rest. */
const BUILT_IN = inCheckout ? join(CHECKOUT, 'fixtures') : join(PACKAGE, 'dist/assignments');

/** These hold expected outputs, and a global install puts them under /usr, which programs can otherwise read. */
export const ownFolders = [BUILT_IN, PACKAGE];

export const builtInNames = (): string[] =>
  readdirSync(BUILT_IN)
    .filter((name) => isAssignment(join(BUILT_IN, name)))
    .sort();

export const builtInFolder = (name: string): string => join(BUILT_IN, name);

/**
 * A folder with an assignment.yaml wins over a built-in name, so that an instructor's changed copy is never
 * skipped. In or under such a folder, its `name` means it too: that is how feedback refers to it.
 */
export function findAssignment(name: string): string {
  if (isAssignment(name)) return name;
  if (basename(name) === 'assignment.yaml' && existsSync(name)) return dirname(name);
  const around = enclosingAssignment(name);
  if (around) return around;
  if (builtInNames().includes(name)) return builtInFolder(name);
  if (statSync(name, { throwIfNoEntry: false })?.isDirectory())
    throw new InputError(`${name} has no assignment.yaml`);
  throw new InputError(`no assignment "${name}": give a folder, or one of ${builtInNames().join(', ')}`);
}

export const openAssignment = (name: string): Promise<Assignment> =>
  loadAssignment(findAssignment(name), { references });

/** Whether `findAssignment` knows this name. */
export const namesAssignment = (name: string): boolean =>
  isAssignment(name) ||
  basename(name) === 'assignment.yaml' ||
  enclosingAssignment(name) !== undefined ||
  builtInNames().includes(name);

/** The nearest assignment's folder at or above the working folder. With `name`, the nearest of that name. */
export function enclosingAssignment(name?: string, folder = process.cwd()): string | undefined {
  if (isAssignment(folder) && (name === undefined || nameOf(folder) === name))
    return relative('.', folder) || '.';
  return dirname(folder) === folder ? undefined : enclosingAssignment(name, dirname(folder));
}

const nameOf = (folder: string) =>
  /^name: *["']?([\w.+-]+)/m.exec(readText(join(folder, 'assignment.yaml')))?.[1];

const isAssignment = (folder: string) => existsSync(join(folder, 'assignment.yaml'));
