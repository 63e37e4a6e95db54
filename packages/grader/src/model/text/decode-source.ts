import { isUtf8 } from 'node:buffer';
import { decodeText, toUtf8 } from './decode-text.ts';

/**
 * The two-byte codes of everyday characters in each encoding. Almost any bytes are valid GBK, so validity cannot tell
 * the encodings apart, and a few short comments are too little for letter frequencies. These ranges hardly overlap.
 */
const ENCODINGS = [
  // Punctuation, full-width forms and the 3,755 level 1 characters of GB 2312.
  {
    name: 'gbk',
    character: /[\x81-\xfe][\x40-\xfe]|[\x80-\xff]/g,
    common: /^[\xa1\xa3\xb0-\xd7][\xa1-\xfe]$/,
  },
  // Punctuation, kana and the level 1 kanji of JIS X 0208.
  {
    name: 'shift_jis',
    character: /[\x81-\x9f\xe0-\xfc][\x40-\xfc]|[\x80-\xff]/g,
    common: /^[\x81-\x83\x88-\x98][\x40-\xfc]$/,
  },
];
const MIN_COMMON_SHARE = 0.8;

/** A student's file, for a person to read: as `decodeText`, but Chinese in GBK and Japanese in Shift-JIS are recognised too. */
export function decodeSource(bytes: Buffer): string {
  const plain = toUtf8(bytes);
  if (isUtf8(plain)) return decodeText(bytes);
  const lines = plain.toString('latin1').split(/(?<=\n)/);
  // Line by line, since a starter in UTF-8 may have been continued in another editor.
  const isLegacy = lines.map((line) => !isUtf8(Buffer.from(line, 'latin1')));
  const legacy = lines.filter((_, index) => isLegacy[index]).join('');
  const encoding = ENCODINGS.find((each) => fits(legacy, each));
  if (!encoding) return decodeText(bytes);
  const decoder = new TextDecoder(encoding.name);
  // A short word in these encodings may be valid UTF-8 by chance. Real Chinese or Japanese in UTF-8 takes three bytes.
  const isEncoded = (line: string) =>
    !/[\xe2-\xef][\x80-\xbf]{2}/.test(line) &&
    line.match(encoding.character)?.every((code) => encoding.common.test(code));
  return lines
    .map((line, index) => {
      const raw = Buffer.from(line, 'latin1');
      return isLegacy[index] || isEncoded(line) ? decoder.decode(raw) : raw.toString();
    })
    .join('');
}

/** A curly quote in Windows-1252 and the letter after it pass for one kanji, so two must stand side by side somewhere. */
function fits(text: string, { character, common }: (typeof ENCODINGS)[number]): boolean {
  const all = [...text.matchAll(character)];
  const starts = new Set(all.filter(([code]) => common.test(code)).map(({ index }) => index));
  return starts.size >= MIN_COMMON_SHARE * all.length && [...starts].some((at) => starts.has(at + 2));
}
