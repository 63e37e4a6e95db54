/** Text that cannot act on a terminal: control characters, but for tab and linefeed, are spelled out. */
export const printable = (text: string): string => text.replace(/[^\P{C}\t\n]|[\u2028\u2029]/gu, spelled);

/** A copy of plain data in which every string is printable. */
export function deepPrintable<T>(value: T): T {
  if (typeof value === 'string') return printable(value) as T;
  if (Array.isArray(value)) return value.map(deepPrintable) as T;
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, each]) => [printable(key), deepPrintable(each)]),
  ) as T;
}

const UTF8 =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: any byte may come
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x00-\xff]/g;

/** Bytes, one to a character, as pieces of text. Different bytes never look the same. */
export function visiblePieces(bytes: string): { text: string; bytes: number }[] {
  return (bytes.match(UTF8) ?? []).map((piece) => {
    const character = Buffer.from(piece, 'latin1').toString();
    const broken = character.includes('\ufffd');
    const hidden = /[\p{C}\p{Z}\p{M}\\·⏎…]/u.test(character) && character !== ' ';
    return {
      text: broken ? [...piece].map(spelled).join('') : hidden ? spelled(character, true) : character,
      bytes: piece.length,
    };
  });
}

const NAMED: Record<string, string> = { '\t': '\\t', '\r': '\\r', '\n': '⏎', '\\': '\\\\' };

function spelled(character: string, decoded?: unknown): string {
  const code = character.codePointAt(0) ?? 0;
  const isByte = code < 0x80 || (code < 0x100 && decoded !== true);
  return (
    NAMED[character] ?? (isByte ? `\\x${code.toString(16).padStart(2, '0')}` : `\\u{${code.toString(16)}}`)
  );
}
