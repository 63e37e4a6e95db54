import { closeSync, fsyncSync, openSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GraderError, messageOf } from '../errors.ts';

/** Undefined when there is no such file. */
export function readIfThere(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw new GraderError(`cannot read ${path}: ${messageOf(error)}`);
  }
}

/**
 * A reader sees the old file or the new, never a part. The draft is made in `drafts`, on the same disk.
 * `durable` waits for the disk, for a file that could not be made again.
 */
export function writeWhole(path: string, content: string | Buffer, drafts: string, durable = false): void {
  const draft = join(drafts, `draft-${process.pid}`);
  try {
    const descriptor = openSync(draft, 'w');
    try {
      writeFileSync(descriptor, content);
      if (durable) fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw new GraderError(`cannot write ${path}: ${messageOf(error)}`);
  }
}
