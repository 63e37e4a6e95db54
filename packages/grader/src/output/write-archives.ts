import { crc32, deflateRawSync } from 'node:zlib';
import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js/lib/zip-core-native.js';
import { Header } from 'tar/header';
import { Pax } from 'tar/pax';
import { type Files, modeOf } from '../model/files.ts';

const DEFLATE = 8;
const REGULAR_FILE = 0o100000;
const BLOCK = 512;

/** With one build of Node's zlib, the same files give the same bytes at any time. */
export async function zipOf(files: Files): Promise<Buffer> {
  const zip = new ZipWriter(new Uint8ArrayWriter(), {
    // A zip's own dates are in local time, so this one is the same in every zone. An extended timestamp would not be.
    lastModDate: new Date(2020, 0, 1),
    extendedTimestamp: false,
    useWebWorkers: false,
    // Most files are small, and for those the library's streams cost more than the compression. So they come deflated.
    passThrough: true,
    compressionMethod: DEFLATE,
  });
  for (const [path, bytes] of files) {
    await zip.add(path, new Uint8ArrayReader(deflateRawSync(bytes)), {
      uncompressedSize: bytes.length,
      crc32: crc32(bytes),
      unixMode: REGULAR_FILE + modeOf(bytes),
    });
  }
  return Buffer.from(await zip.close());
}

export function tarOf(files: Files): Buffer {
  // A time in the past, since tar warns of one that the other machine's clock has not reached.
  const mtime = new Date('2020-01-01');
  const blocks = [...files].flatMap(([path, bytes]) => {
    const header = Buffer.alloc(BLOCK);
    const fields = { path, size: bytes.length, mode: modeOf(bytes), uid: 0, gid: 0, mtime };
    const longName = new Header({ ...fields, type: 'File' }).encode(header);
    const padding = Buffer.alloc(-bytes.length & (BLOCK - 1));
    return [...(longName ? [new Pax({ path }).encode()] : []), header, bytes, padding];
  });
  return Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK)]);
}
