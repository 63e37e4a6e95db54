import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { GraderError, InputError, messageOf } from '../../model/errors.ts';
import { CHUNK_BYTES, chunksOf, type FileEntry, type FolderEntry, sliceOf } from '../entries/entry.ts';
import { EntryError } from '../entries/entry-error.ts';
import { type Quota, spend, tooLarge } from '../entries/limits.ts';
import { formatOf, START_BYTES } from './formats.ts';
import { folderOf, type Member, memberInMemory, type Sink } from './members.ts';

/** An archive as a folder. Its first bytes tell its kind, since students misname them. */
export async function openArchive(file: FileEntry, quota: Quota): Promise<FolderEntry> {
  const members = await withArchiveErrors(file.name, () => membersOf(file, quota));
  return folderOf(file.name, members);
}

async function membersOf(file: FileEntry, quota: Quota): Promise<Member[]> {
  const { name } = file;
  const format = formatOf(await startOf(file));
  if (!format || format === 'unsupported') {
    throw new EntryError(
      name,
      file.size() === 0
        ? 'is empty'
        : 'is not a zip, tar or tar.gz archive, nor a tar.bz2, and no other kind can be opened',
    );
  }
  const whole = () => {
    spend(quota, 'heldBytes', file.size(), name);
    return file.read();
  };
  if (format === 'zip') {
    const { listZip } = await import('./list-zip.ts');
    const members = await listZip(name, file.size(), file.slice ?? sliceOf(await whole()), quota);
    return members.map((member) => ({ ...member, read: () => withArchiveErrors(name, member.read) }));
  }
  // A plain tar is paid for as it is read.
  spend(format === 'tar' ? { ...quota } : quota, 'scannedBytes', file.size(), name);
  const sink = await sinkFor(name, quota);
  if (format === 'bzip2') (await import('./bunzip.ts')).bunzip(await whole(), sink.write);
  else for await (const chunk of format === 'gzip' ? gunzip(file) : chunksOf(file)) sink.write(chunk);
  return sink.end();
}

async function startOf(file: FileEntry): Promise<Buffer> {
  if (file.slice) return file.slice(0, START_BYTES);
  let start = Buffer.alloc(0);
  for await (const chunk of chunksOf(file)) {
    start = Buffer.concat([start, chunk]);
    if (start.length >= START_BYTES) break;
  }
  return start;
}

/** A failure at either end reaches whoever reads the result. */
const gunzip = (file: FileEntry): AsyncIterable<Buffer> =>
  pipeline(chunksOf(file), createGunzip({ chunkSize: CHUNK_BYTES }), () => {});

/** Takes what comes out of a compressed file: a tar, or else one file. */
async function sinkFor(name: string, quota: Quota): Promise<Sink> {
  const { tarSink } = await import('./list-tar.ts');
  const chunks: Buffer[] = [];
  let size = 0;
  let tar: Sink | undefined;
  return {
    write(chunk) {
      spend(quota, 'scannedBytes', chunk.length, name);
      if (tar) return tar.write(chunk);
      const isAtStart = size < START_BYTES;
      size += chunk.length;
      if (size > quota.bytes) throw tooLarge(name);
      chunks.push(chunk);
      if (!isAtStart || formatOf(Buffer.concat(chunks)) !== 'tar') return;
      tar = tarSink(name, quota);
      tar.write(Buffer.concat(chunks));
    },
    end: () => tar?.end() ?? [memberInMemory(name.replace(/\.(gz|bz2)$/i, ''), Buffer.concat(chunks))],
  };
}

async function withArchiveErrors<T>(name: string, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof InputError || error instanceof GraderError) throw error;
    const { syscall, code } = error as NodeJS.ErrnoException;
    if (syscall || /MODULE_NOT_FOUND|ALLOCATION_FAILED|Z_MEM_ERROR/.test(`${code}`)) {
      throw new GraderError(`cannot open ${name}: ${messageOf(error)}`, { cause: error });
    }
    throw new EntryError(name, `is damaged or cut short: ${messageOf(error)}`, { cause: error });
  }
}
