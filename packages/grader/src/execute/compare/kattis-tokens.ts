// `match: tokens` gives the verdicts of Kattis's default output validator. It differs from our other comparisons in
// that only a whole token can be a number, only ASCII letters have a case, and no rounding is forgiven at the bound.
import { allowedError, type Tolerance } from '../../assignment/tolerance.ts';
import { commonLength } from './difference.ts';
import type { Mismatch } from './mismatch.ts';

/** The texts have one character for each byte. */
export function inTokens(
  want: string,
  got: string,
  ignore: readonly string[],
  tolerance?: Tolerance,
): Mismatch {
  // Where white space counts, each run of it is compared as a token.
  const token = ignore.includes('whitespace') ? /[^ \t-\r]+/g : /[^ \t-\r]+|[ \t-\r]+/g;
  const fold = (text: string) =>
    ignore.includes('case') ? text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : text;
  const [wanted, printed] = [fold(want).matchAll(token), fold(got).matchAll(token)];
  for (;;) {
    const [a, b] = [wanted.next().value, printed.next().value];
    if (!a || !b) return a || b ? [a?.index, b?.index] : undefined;
    if (a[0] === b[0] || agree(beforeNul(a[0]), beforeNul(b[0]), tolerance)) continue;
    const same = commonLength(a[0], b[0]);
    return [a.index + same, b.index + same];
  }
}

/** Kattis compares tokens as C strings, so it accepts a program that prints a string's terminator. */
const beforeNul = (token: string) => token.split('\0', 1)[0] ?? '';

function agree(expected: string, actual: string, tolerance?: Tolerance): boolean {
  const value = floatOf(expected);
  if (!tolerance || !Number.isFinite(value)) return expected === actual;
  return Math.abs(value - floatOf(actual)) <= allowedError(tolerance, value);
}

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d*)?$/i;
const HEXADECIMAL = /^([-+]?)0x(?=[.\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([-+]?\d*))?$/i;

/** As glibc's `scanf` reads it, which allows `1e+` and `0x.` though they lack digits. NaN if the token is no number. */
function floatOf(token: string): number {
  if (DECIMAL.test(token)) return Number.parseFloat(token);
  const [isHexadecimal, sign, whole, fraction = '', exponent = ''] = HEXADECIMAL.exec(token) ?? [];
  if (!isHexadecimal) return Number.NaN;
  const power = (Number(exponent) || 0) - 4 * fraction.length;
  return Number.parseInt(`${sign}0${whole}${fraction}`, 16) * 2 ** power;
}
