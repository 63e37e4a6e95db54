import { isUtf8 } from 'node:buffer';
import yauzl from 'yauzl';
import type { Slice } from '../entries/entry.ts';
import { type Quota, spend } from '../entries/limits.ts';
import { type Member, MemberList } from './members.ts';
import { memberReader } from './unpack-zip-member.ts';

/**
 * Reads only the zip's directory. No file stays open, and each member is unpacked when it is asked for. A class may
 * have a million entries and zip.js holds 7 KB for each, so yauzl reads them.
 */
export async function listZip(name: string, size: number, slice: Slice, quota: Quota): Promise<Member[]> {
  const options = { autoClose: false, decodeStrings: false };
  const zip = await yauzl.fromRandomAccessReaderPromise(new SliceReader(slice), endOf(size, slice), options);
  spend({ ...quota }, 'scannedEntries', zip.entryCount, name);
  const readerOf = memberReader(name, zip, slice);
  const list = new MemberList(name, quota);
  for await (const entry of zip.eachEntry()) {
    const path = pathOf(entry);
    const listed = { path, kind: kindOf(entry, path), size: entry.uncompressedSize };
    if (!list.skips(listed)) list.members.push({ ...listed, ...readerOf(entry, path) });
  }
  return list.members;
}

const END_RECORD = { signature: 'PK\x05\x06', bytes: 22, searchedBytes: 2 ** 20 };

/** Where the zip ends, by its last record. An upload form or an editor may have added bytes after that. */
function endOf(size: number, slice: Slice): number {
  const start = Math.max(0, size - END_RECORD.searchedBytes);
  const tail = slice(start, size - start);
  const at = tail.lastIndexOf(END_RECORD.signature, -END_RECORD.bytes, 'latin1');
  if (at < 0 || at + END_RECORD.bytes > tail.length) return size;
  const commentBytes = tail.readUInt16LE(at + 20);
  return Math.min(size, start + at + END_RECORD.bytes + commentBytes);
}

/** macOS and the course sites write UTF-8 names without always saying so. */
function pathOf({ fileNameRaw, generalPurposeBitFlag, extraFields }: yauzl.Entry): string {
  if (isUtf8(fileNameRaw)) return fileNameRaw.toString();
  return yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
}

function kindOf(entry: yauzl.Entry, path: string): Member['kind'] {
  const unixType = (entry.externalFileAttributes >>> 16) & 0o170000;
  if (unixType === 0o120000) return 'link';
  return /[/\\]$/.test(path) || unixType === 0o040000 ? 'folder' : 'file';
}

class SliceReader extends yauzl.RandomAccessReader {
  readonly #slice: Slice;

  constructor(slice: Slice) {
    super();
    this.#slice = slice;
  }

  override read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null, bytesRead?: number) => void,
  ) {
    try {
      process.nextTick(done, null, this.#slice(position, length).copy(buffer, offset));
    } catch (error) {
      process.nextTick(done, error);
    }
  }
}
