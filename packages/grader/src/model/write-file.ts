import writeFileAtomic from 'write-file-atomic';
import { GraderError, messageOf } from './errors.ts';

/** A reader sees the old file or the new, never a part. `fsync` is for a file that could not be made again. */
export async function writeAtomically(path: string, content: string | Buffer, fsync = false): Promise<void> {
  try {
    await writeFileAtomic(path, content, { fsync });
  } catch (error) {
    throw new GraderError(`cannot write ${path}: ${messageOf(error)}`);
  }
}
