import { readFileSync } from 'node:fs';
import writeFileAtomic from 'write-file-atomic';
import { GraderError, messageOf } from './errors.ts';

/** Undefined when there is no such file. */
export function readIfThere(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw new GraderError(`cannot read ${path}: ${messageOf(error)}`);
  }
}

/** A reader sees the old file or the new, never a part. `fsync` is for a file that could not be made again. */
export async function writeAtomically(path: string, content: string | Buffer, fsync = false): Promise<void> {
  try {
    await writeFileAtomic(path, content, { fsync });
  } catch (error) {
    throw new GraderError(`cannot write ${path}: ${messageOf(error)}`);
  }
}

/** For a file that can be made again. One that a power cut left empty counts as missing. */
export function readJson<T>(path: string): T | undefined {
  const text = readIfThere(path)?.toString();
  try {
    const value: unknown = text && JSON.parse(text);
    return value && typeof value === 'object' ? (value as T) : undefined;
  } catch {
    return undefined;
  }
}
