import { readFileSync, statSync } from 'node:fs';
import { GraderError, InputError, messageOf } from './errors.ts';

/** The largest files that are read whole, in MiB. The docs state these beside each kind of file. */
export const MAX_MIB = {
  yaml: 1,
  /** A table or a JSON file that people edit. It leaves room for the million empty rows that Excel may save. */
  edited: 64,
  /** Any other file. It may have to become a string, and Node's longest is just under 512 MiB. */
  any: 500,
} as const;

export function checkSize(name: string, bytes: number, maxMiB: number): void {
  if (bytes > maxMiB * 2 ** 20)
    throw new InputError(`${name} is larger than ${maxMiB} MiB, which is the limit`);
}

/** Refuses, before reading any of it, a file that is too large, and a pipe or a device, which may never end. */
export function readLimited(path: string, maxMiB: number): Buffer {
  const entry = statSync(path);
  if (!entry.isFile()) throw new InputError(`${path} is not an ordinary file`);
  checkSize(path, entry.size, maxMiB);
  return readFileSync(path);
}

/** Undefined when there is no such file. */
export function readIfThere(path: string, maxMiB: number): Buffer | undefined {
  try {
    return readLimited(path, maxMiB);
  } catch (error) {
    if (error instanceof InputError) throw error;
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw new GraderError(`cannot read ${path}: ${messageOf(error)}`);
  }
}

/** For a file that the grader wrote and can write again. If it is too large or no ordinary file, it counts as missing. */
export function readGenerated(path: string): Buffer | undefined {
  try {
    return readIfThere(path, MAX_MIB.any);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Like `readGenerated`. A file that a power cut left empty or cut short also counts as missing. */
export function readJson<T>(path: string): T | undefined {
  const text = readGenerated(path)?.toString();
  try {
    const value: unknown = text && JSON.parse(text);
    return value && typeof value === 'object' ? (value as T) : undefined;
  } catch {
    return undefined;
  }
}
