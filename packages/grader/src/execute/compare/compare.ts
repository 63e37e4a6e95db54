import { isUtf8 } from 'node:buffer';
import type { Expected } from '../../assignment/assignment.ts';
import { regexOf } from '../../assignment/read-test.ts';
import { toleranceOf } from '../../assignment/tolerance.ts';
import type { Difference } from '../../model/results.ts';
import { printable } from '../../model/text/visible.ts';
import { differenceAt, differenceOf } from './difference.ts';
import { inTokens } from './kattis-tokens.ts';
import { matchesPattern } from './match-pattern.ts';
import { asPart, inAnyOrder, inText, type Mismatch } from './mismatch.ts';
import { inNumbers } from './numbers.ts';
import { simplify } from './simplify.ts';

/** Where one output first falls short, if it does. `file` is set for one that the program wrote. */
export function compare(
  { stream, file }: Pick<Difference, 'stream' | 'file'>,
  expected: Buffer,
  actual: Buffer,
  rules?: Expected['rules'],
): Difference | undefined {
  const found = rules
    ? looseDifference(stream, expected, actual, rules)
    : differenceOf(stream, expected, actual);
  return found && { ...found, file };
}

function looseDifference(
  stream: Difference['stream'],
  expected: Buffer,
  actual: Buffer,
  rules: NonNullable<Expected['rules']>,
): Difference | undefined {
  const { match, ignore = [] } = rules;
  const tolerance = toleranceOf(rules);
  if (match === 'tokens') {
    const found = inTokens(expected.toString('latin1'), actual.toString('latin1'), ignore, tolerance);
    return found && differenceAt(stream, [expected, found[0]], [actual, found[1]]);
  }
  // A stray byte in the output does not keep the rest from being read as text.
  const encoding = isUtf8(expected) ? 'utf8' : 'latin1';
  const got = simplify(
    actual,
    encoding,
    ignore.filter((kind) => match !== 'regex' || kind !== 'case'),
  );
  if (match === 'regex') {
    if (matchesPattern(regexOf(expected, ignore.includes('case') ? 'i' : ''), got.text)) return undefined;
    const { rows, ...place } = differenceAt(stream, [expected, 0], [actual, 0]);
    // With its backslashes spelled out, it would read as another pattern.
    const pattern = { line: 1, text: printable(regexOf(expected).source.slice(0, 200)) };
    return { ...place, rows: rows.map((row) => ({ ...row, expected: pattern })) };
  }
  const want = simplify(expected, encoding, ignore);
  const mismatch = (): Mismatch => {
    if (match === 'contains') return asPart(want.text.replace(/\n$/, ''), got.text);
    if (ignore.includes('order')) return inAnyOrder(want.text, got.text);
    return tolerance === undefined ? inText(want.text, got.text) : inNumbers(want.text, got.text, tolerance);
  };
  const found = mismatch();
  if (!found) return undefined;
  const [wanted, at] = [want, got].map(({ byteAt }, side) =>
    found[side] === undefined ? undefined : byteAt(found[side]),
  );
  return differenceAt(stream, [expected, wanted], [actual, at]);
}
