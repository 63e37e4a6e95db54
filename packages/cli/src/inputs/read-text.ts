import { closeSync, openSync, readSync } from 'node:fs';
import { decodeText } from '@mm/grader';
import { attempt, cannot } from './attempt.ts';

const MAX_MIB = 64;
const CHUNK = 65_536;
/** Enough of the start to tell its encoding. */
export const SAMPLE = 64;

/** A file as people save it, as text with linefeeds. `-` is stdin. */
export function readText(path: string): string {
  const chunks: Buffer[] = [];
  for (const chunk of chunksOf(path)) {
    if (chunks.push(chunk) * CHUNK > MAX_MIB * 2 ** 20 + CHUNK) throw tooLarge(path, 'it');
  }
  return decodeText(Buffer.concat(chunks)).replace(/\r\n?/g, '\n');
}

/** The same for a file of any size, a piece at a time, and with its own line endings. */
export function* readPieces(path: string): Generator<string> {
  let utf16: InstanceType<typeof TextDecoder> | null | undefined;
  let rest: Buffer[] = [];
  for (const chunk of chunksOf(path)) {
    if (utf16 === undefined) utf16 = utf16DecoderFor(chunk);
    // Whole lines, since a character may take several bytes.
    const end = utf16 ? chunk.length : Math.max(chunk.lastIndexOf('\n'), chunk.lastIndexOf('\r')) + 1;
    if (end > 0) {
      const bytes = Buffer.concat([...rest, chunk.subarray(0, end)]);
      yield utf16 ? utf16.decode(bytes, { stream: true }) : decodeText(bytes);
      rest = [];
    }
    if (rest.push(chunk.subarray(end)) * CHUNK > MAX_MIB * 2 ** 20) throw tooLarge(path, 'a line');
  }
  yield utf16 ? utf16.decode() : decodeText(Buffer.concat(rest));
}

/** Null unless a file that starts with these bytes is read as UTF-16. */
export function utf16DecoderFor(start: Buffer) {
  const sample = start.subarray(0, SAMPLE);
  const name = ['utf-16le', 'utf-16be'].find(
    (each) => new TextDecoder(each).decode(sample) === decodeText(sample),
  );
  return name ? new TextDecoder(name) : null;
}

/** All but the last are full. */
function* chunksOf(path: string): Generator<Buffer> {
  const descriptor = path === '-' ? 0 : attempt(`read ${path}`, () => openSync(path, 'r'));
  try {
    for (let size = CHUNK; size === CHUNK; ) {
      const chunk = Buffer.allocUnsafe(CHUNK);
      size = 0;
      for (let count = 1; count > 0 && size < CHUNK; size += count)
        count = attempt(`read ${path}`, () => readSync(descriptor, chunk, size, CHUNK - size, null));
      if (size > 0) yield chunk.subarray(0, size);
    }
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

const tooLarge = (path: string, what: string) =>
  cannot(`read ${path}`, new Error(`${what} is larger than ${MAX_MIB} MiB`));
