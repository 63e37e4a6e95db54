import { gunzipSync } from 'node:zlib';
import { GraderError, InputError, messageOf } from '../../errors.ts';
import type { FileEntry, FolderEntry } from '../entry.ts';
import { type Allowance, tooLarge } from '../limits.ts';
import { folderOf, type Member, memberInMemory } from './members.ts';

/** An archive as a folder. Its first bytes tell its kind, since students misname them. */
export async function openArchive(file: FileEntry, allowance: Allowance): Promise<FolderEntry> {
  const members = await blamingArchive(file.name, () => membersOf(file, allowance));
  return folderOf(file.name, members);
}

export function formatOf(start: Buffer): 'zip' | 'gzip' | 'tar' | undefined {
  if (start.toString('latin1', 257, 262) === 'ustar') return 'tar';
  if (['504b0304', '504b0506', '504b0708'].includes(start.toString('hex', 0, 4))) return 'zip';
  return start.toString('hex', 0, 3) === '1f8b08' ? 'gzip' : undefined;
}

async function membersOf(file: FileEntry, allowance: Allowance): Promise<Member[]> {
  const slice = file.slice ?? sliceOf(await file.read());
  const format = formatOf(slice(0, 512));
  if (format === 'zip') {
    const { listZip } = await import('./list-zip.ts');
    const members = await listZip(file.name, file.size(), slice, allowance);
    return members.map((member) => ({ ...member, read: () => blamingArchive(file.name, member.read) }));
  }
  if (!format) {
    throw new InputError(
      file.size() === 0
        ? `${file.name} is empty`
        : `${file.name} is not a zip, tar or tar.gz archive, and no other kind can be opened`,
    );
  }
  if (file.size() > allowance.bytes) throw tooLarge(file.name);
  const packed = slice(0, file.size());
  const bytes = format === 'gzip' ? gunzip(file.name, packed, allowance) : packed;
  if (formatOf(bytes) !== 'tar') {
    return [memberInMemory(file.name.replace(/\.gz$/i, ''), bytes)];
  }
  const { listTar } = await import('./list-tar.ts');
  return listTar(file.name, bytes, allowance);
}

const sliceOf = (bytes: Buffer) => (start: number, length: number) => bytes.subarray(start, start + length);

function gunzip(name: string, packed: Buffer, allowance: Allowance): Buffer {
  try {
    return gunzipSync(packed, { maxOutputLength: allowance.bytes, chunkSize: 65_536 });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(name);
    throw error;
  }
}

async function blamingArchive<T>(name: string, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof InputError || error instanceof GraderError) throw error;
    const { syscall, code } = error as NodeJS.ErrnoException;
    if (syscall || /MODULE_NOT_FOUND|ALLOCATION_FAILED|Z_MEM_ERROR/.test(`${code}`)) {
      throw new GraderError(`cannot open ${name}: ${messageOf(error)}`, { cause: error });
    }
    throw new InputError(`${name} is damaged or cut short: ${messageOf(error)}`, { cause: error });
  }
}
