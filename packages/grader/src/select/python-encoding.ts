import { normalizeText } from '../assignment/tests.ts';
import { decodeText, toUtf8 } from '../model/text/decode-text.ts';

/** A comment on one of the first two lines, such as `# -*- coding: latin-1 -*-` (PEP 263). */
const DECLARATION = /^((?:[ \t\f]*(?:#.*)?\r?\n)??[ \t\f]*#.*?coding[:=][ \t]*)([-\w.]+)/;
/** `mbcs` and `ansi` mean the system's code page, and exist only on Windows. */
const NEEDS_DECODING = /^(utf[-_]?8|mbcs$|ansi$)/i;

/**
 * Python decodes a source as it declares, so such a file is left alone. Any other is converted to UTF-8. That includes
 * one that an editor saved with a byte-order mark or as UTF-16, whose declaration is then corrected.
 */
export function normalizePythonSource(bytes: Buffer): Buffer {
  const declared = DECLARATION.exec(bytes.toString('latin1', 0, 1000))?.[2];
  if (declared && !NEEDS_DECODING.test(declared) && toUtf8(bytes) === bytes) return bytes;
  return normalizeText(Buffer.from(decodeText(bytes).replace(DECLARATION, '$1utf-8')));
}
