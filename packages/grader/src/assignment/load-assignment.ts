import { lstatSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError, messageOf } from '../model/errors.ts';
import type { Files } from '../model/files.ts';
import { MAX_MIB, readLimited } from '../model/read-file.ts';
import type { Assignment, LoadOptions } from './assignment.ts';
import { parseAssignment } from './parse-assignment.ts';

export const PARTS = [
  'assignment.yaml',
  'HANDOUT.md',
  'tests',
  'checkers',
  'driver',
  'starter',
  'solution',
  'samples',
];

/** Reads and validates an assignment's folder. Throws an InputError that names the line and the key. */
export async function loadAssignment(folder: string, options: LoadOptions = {}): Promise<Assignment> {
  return parseAssignment(readAssignmentFiles(folder), { ...options, folder });
}

export function readAssignmentFiles(folder: string): Files {
  const files = readParts(folder, PARTS);
  if (!files.has('assignment.yaml'))
    throw new InputError(`${join(folder, 'assignment.yaml')} does not exist`);
  return files;
}

/** Reads those of these files and subfolders that exist. */
export function readParts(folder: string, parts: readonly string[]): Files {
  const files = new Map<string, Buffer>();
  const read = (path: string) => {
    const full = resolve(folder, path);
    const entry = statSync(full, { throwIfNoEntry: false });
    if (!entry && lstatSync(full, { throwIfNoEntry: false })) throw new Error(`${path} is a link to nothing`);
    if (entry?.isFile())
      files.set(path, readLimited(full, path === 'assignment.yaml' ? MAX_MIB.yaml : MAX_MIB.any));
    if (!entry?.isDirectory()) return;
    for (const name of readdirSync(full).sort()) if (!name.startsWith('.')) read(`${path}/${name}`);
  };
  try {
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
      throw new Error('there is no such folder');
    parts.forEach(read);
  } catch (error) {
    throw new InputError(`cannot read the assignment ${folder}: ${messageOf(error)}`);
  }
  return files;
}
