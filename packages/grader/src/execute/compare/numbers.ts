import { allowedError, type Tolerance } from '../../assignment/tolerance.ts';
import { type Mismatch, places } from './mismatch.ts';

const NUMBER = /[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?/y;

/** Numbers, wherever they stand in the text, may be off by the tolerance. All other text must be the same. */
export function inNumbers(want: string, got: string, tolerance: Tolerance): Mismatch {
  const numberAt = (text: string, index: number) => {
    NUMBER.lastIndex = index;
    return NUMBER.exec(text)?.[0];
  };
  for (let [wanted, at] = [0, 0]; wanted < want.length || at < got.length; ) {
    const [a, b] = [numberAt(want, wanted), numberAt(got, at)];
    const agree =
      a && b
        ? a === b || (isQuantity(want, wanted, a, b) && isNear(a, b, tolerance))
        : !a && !b && want[wanted] === got[at];
    if (!agree) return places(want, wanted, got, at);
    wanted += a?.length ?? 1;
    at += b?.length ?? 1;
  }
  return undefined;
}

/**
 * Digits inside a word name something (`id42`, `2025-03-05`, `12:30`), so a near miss is a wrong answer. A decimal point
 * marks a quantity even there (`2.5ms`), unless it is one of several dots, as in a version or an address.
 */
function isQuantity(want: string, index: number, expected: string, actual: string): boolean {
  const end = index + expected.length;
  const [before, after] = [want.slice(Math.max(0, index - 3), index), want.slice(end, end + 3)];
  const isDotted = /^\.\d/.test(after) || (expected.startsWith('.') && /[\p{L}\p{N}_]$/u.test(before));
  if (isDotted) return false;
  const isInWord = /([\p{L}\p{N}_][-/]?|\d:)$/u.test(before) || /^([-/.]?[\p{L}\p{N}_]|:\d)/u.test(after);
  return !isInWord || expected.includes('.') || actual.includes('.');
}

function isNear(expected: string, actual: string, tolerance: Tolerance): boolean {
  const [a, b] = [Number(expected), Number(actual)];
  if (!Number.isFinite(a) || !Number.isFinite(b)) return false;
  const allowed = allowedError(tolerance, a);
  // Decimals are rounded to binary, so 0.4 - 0.3 comes out a hair above 0.1, and that hair is forgiven.
  const rounding = 4 * Math.abs(a) * Number.EPSILON;
  if (rounding < Math.max(0.5, allowed)) return Math.abs(a - b) <= allowed + rounding;
  // From about 1e15 the hair is a whole unit, and forgiving it would pass a wrong integer.
  const [[wholeA, fractionA], [wholeB, fractionB]] = [partsOf(expected), partsOf(actual)];
  return Math.abs(Number(wholeA - wholeB) + (fractionA - fractionB)) <= allowed;
}

/** The whole part keeps all its digits, unless the number was written with an exponent. */
function partsOf(number: string): [whole: bigint, fraction: number] {
  const [isPlain, sign, whole, fraction = ''] = /^([-+]?)(\d+)(\.\d+)?$/.exec(number) ?? [];
  if (isPlain) return [BigInt(`${sign}${whole}`), Number(`${sign}0${fraction}`)];
  return [BigInt(Math.trunc(Number(number))), Number(number) % 1];
}
