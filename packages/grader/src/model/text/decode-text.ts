import { isUtf8 } from 'node:buffer';

/** Text as people save it: UTF-8, UTF-16 with or without a mark, else Windows-1252. Line endings are kept. */
export function decodeText(bytes: Uint8Array): string {
  const marked = markedUtf16(bytes);
  if (marked) return new TextDecoder(marked).decode(bytes);
  const plain = toUtf8(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  if (isUtf8(plain)) return plain.toString();
  // Piece by piece, so that one byte from another editor does not garble the rest.
  const legacy = new TextDecoder('windows-1252');
  return plain.toString('latin1').replace(/[\x80-\xff]+/g, (run) => {
    const piece = Buffer.from(run, 'latin1');
    // Some pairs, such as ß“, are valid UTF-8 by chance.
    if (isUtf8(piece) && !/^[\xc6-\xdf].$/.test(run)) return piece.toString();
    // Unless it is streaming, Node 20 reads this code page as Latin-1, and loses € and curly quotes.
    return legacy.decode(piece, { stream: true });
  });
}

/** Cyrillic or East Asian text in a code page, which decodeText would garble. Western text has no such runs. */
export function isInOtherCodePage(bytes: Buffer): boolean {
  const plain = toUtf8(bytes);
  if (isUtf8(plain) || markedUtf16(plain)) return false;
  const runs = plain.toString('latin1').match(/[\x80-\xff]{4,}/g) ?? [];
  return runs.some((run) => run.replaceAll('\xa0', '').length >= 4 && !isUtf8(Buffer.from(run, 'latin1')));
}

/** Drops a byte-order mark and converts UTF-16. Any other bytes, a binary file's too, stay as they are. */
export function toUtf8(bytes: Buffer): Buffer {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return bytes.subarray(3);
  const encoding = markedUtf16(bytes) ?? unmarkedUtf16(bytes);
  if (!encoding) return bytes;
  const text = new TextDecoder(encoding).decode(bytes);
  return NOT_TEXT.test(text) ? bytes : Buffer.from(text);
}

type Utf16 = 'utf-16le' | 'utf-16be';

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what tells a binary file from text
const NOT_TEXT = /[\0-\x08\x0e-\x19\x1c-\x1f\ufffd]/;

function markedUtf16(bytes: Uint8Array): Utf16 | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return undefined;
}

/** Code, scripts and tables are mostly ASCII, whose high bytes in UTF-16 are zeros that all fall on one side. */
function unmarkedUtf16(bytes: Buffer): Utf16 | undefined {
  const start = bytes.subarray(0, 4096);
  if (bytes.length < 4 || bytes.length % 2 !== 0 || !start.includes(0)) return undefined;
  const zerosOn = (side: number) => start.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const [even, odd] = [zerosOn(0), zerosOn(1)];
  if (Math.max(even, odd) <= Math.max(start.length / 4, Math.min(even, odd) * 4)) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/**
 * Turns UTF-8 back into Windows-1252, if that is how `before` was read and every character is in it. That code page was only
 * a guess, and so the bytes that did not change stay as they were.
 */
export function inCodePageOf(before: Buffer, after: Buffer): Buffer {
  if (isUtf8(toUtf8(before)) || markedUtf16(before)) return after;
  const codePage = new TextDecoder('windows-1252').decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  );
  const bytes = [...decodeText(after)].map((character) => codePage.indexOf(character));
  return bytes.includes(-1) ? after : Buffer.from(bytes);
}
