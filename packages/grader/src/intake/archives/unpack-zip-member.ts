import { pipeline } from 'node:stream';
import { crc32, createInflateRaw, inflateRawSync } from 'node:zlib';
import type yauzl from 'yauzl';
import { once } from '../../model/memoize.ts';
import { CHUNK_BYTES, chunksIn, type Slice } from '../entries/entry.ts';
import { EntryError } from '../entries/entry-error.ts';
import { LIMITS } from '../entries/limits.ts';
import type { Member } from './members.ts';

const [STORED, DEFLATE, DEFLATE64, BZIP2] = [0, 8, 9, 12];

/**
 * Gives the ways to read each member of a zip. Limits are checked against the declared size, so no more than
 * that is ever produced.
 */
export function memberReader(name: string, zip: yauzl.ZipFile, slice: Slice) {
  const deflate64 = once(async () => (await import('./deflate64.ts')).deflate64Reader(zip.fileSize, slice));

  return (entry: yauzl.Entry, path: string): Pick<Member, 'read' | 'chunks'> => {
    const { compressionMethod: method, uncompressedSize: size } = entry;
    const packedSize = Math.min(entry.compressedSize, size * 2 + 1024);
    const isStored = method === STORED || packedSize === 0;
    const damaged = () => new Error(`${path} fails its checksum`);

    async function packedSlice(): Promise<Slice> {
      if (entry.isEncrypted()) throw new EntryError(name, 'is locked with a password');
      const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
      return (start, length) => slice(fileDataStart + start, length);
    }

    async function unchecked(): Promise<Iterable<Uint8Array> | AsyncIterable<Uint8Array>> {
      const packed = await packedSlice();
      if (isStored) return chunksIn(packed, packedSize);
      if (method === DEFLATE) {
        return pipeline(chunksIn(packed, packedSize), createInflateRaw({ chunkSize: CHUNK_BYTES }), () => {});
      }
      if (method === DEFLATE64) return (await deflate64())(entry.relativeOffsetOfLocalHeader);
      if (method !== BZIP2 || size > LIMITS.bytes) {
        throw new EntryError(name, `uses compression method ${method}, not Deflate`);
      }
      const bytes = Buffer.alloc(size);
      let filled = 0;
      (await import('./bunzip.ts')).bunzip(packed(0, packedSize), (chunk) => {
        bytes.set(chunk, filled);
        filled += chunk.length;
      });
      return [bytes];
    }

    async function* chunks(): AsyncIterable<Buffer> {
      let [length, checksum] = [0, 0];
      for await (const chunk of await unchecked()) {
        length += chunk.length;
        if (length > size) throw damaged();
        checksum = crc32(chunk, checksum);
        yield Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
      }
      if (length !== size || checksum !== entry.crc32) throw damaged();
    }

    async function read(): Promise<Buffer> {
      if (method === DEFLATE && !isStored && size <= CHUNK_BYTES) {
        // Most files are small, and for those a stream costs several times as much.
        const bytes = inflateRawSync((await packedSlice())(0, packedSize), { maxOutputLength: size + 1 });
        if (bytes.length !== size || crc32(bytes) !== entry.crc32) throw damaged();
        return bytes;
      }
      const bytes = Buffer.alloc(size);
      let filled = 0;
      for await (const chunk of chunks()) filled += chunk.copy(bytes, filled);
      return bytes;
    }

    return { read, chunks };
  };
}
