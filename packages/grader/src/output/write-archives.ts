import { type Zippable, zipSync } from 'fflate';
import { Header } from 'tar/header';
import { Pax } from 'tar/pax';
import { type Files, modeOf } from '../model/files.ts';

const UNIX = 3;
const REGULAR_FILE = 0o100000;
const BLOCK = 512;

export function zipOf(files: Files): Buffer {
  const entries: Zippable = {};
  for (const [path, bytes] of files) {
    entries[path] = [bytes, { os: UNIX, attrs: (REGULAR_FILE + modeOf(bytes)) * 2 ** 16 }];
  }
  return Buffer.from(zipSync(entries));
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
