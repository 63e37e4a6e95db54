import { isUtf8 } from 'node:buffer';
import { runInNewContext } from 'node:vm';
import type { Expected } from '../../assignment/assignment.ts';
import { regexOf } from '../../assignment/read-test.ts';
import { GraderError } from '../../model/errors.ts';
import type { Difference } from '../../model/results.ts';
import { printable } from '../../model/text/visible.ts';
import { differenceAt, differenceOf } from './difference.ts';
import { asPart, inAnyOrder, inNumbers, inText, type Mismatch } from './mismatch.ts';
import { simplify } from './simplify.ts';

const REGEX_SECONDS = 2;

const ONLY = {
  'final-newline': 'only the final newline differs',
  'line-endings': 'only the line endings differ',
  whitespace: 'only whitespace differs',
  'letter-case': 'only letter case differs',
};

const IGNORED = {
  whitespace: 'white space',
  'trailing-space': 'space at the ends of lines',
  'outer-space': 'space around it',
  case: 'letter case',
  order: 'the order of lines',
};

/** How one output falls short, if it does. `file` is set for one that the program wrote. */
export function compare(
  { stream, file }: Pick<Difference, 'stream' | 'file'>,
  expected: Buffer,
  actual: Buffer,
  rules?: Expected['rules'],
): { difference: Difference; reason: string } | undefined {
  const found = rules
    ? looseDifference(stream, expected, actual, rules)
    : differenceOf(stream, expected, actual);
  if (!found) return undefined;
  const { match, ignore = [], tolerance } = rules ?? {};
  const { line, column, only, rows } = found;
  const what = file ?? (stream === 'stdout' ? 'the output' : 'stderr');
  const how =
    match === 'regex'
      ? 'does not match the expected pattern'
      : match === 'contains'
        ? 'does not contain the expected text'
        : rules && !rows[0]?.actual
          ? `lacks the expected line ${line}${column > 1 ? `, from column ${column}` : ''}`
          : `differs at line ${line}, column ${column}`;
  const ignored = [
    ...ignore.map((kind) => IGNORED[kind]),
    ...(tolerance === undefined ? [] : [`errors up to ${tolerance}`]),
  ];
  const reason = `${what} ${how}${only ? `: ${ONLY[only]}` : ''}${ignored.length > 0 ? `, ignoring ${ignored.join(' and ')}` : ''}`;
  return { difference: { ...found, file }, reason };
}

function looseDifference(
  stream: Difference['stream'],
  expected: Buffer,
  actual: Buffer,
  { match, ignore = [], tolerance }: NonNullable<Expected['rules']>,
): Difference | undefined {
  // A stray byte in the output does not keep the rest from being read as text.
  const encoding = isUtf8(expected) ? 'utf8' : 'latin1';
  const got = simplify(
    actual,
    encoding,
    ignore.filter((kind) => match !== 'regex' || kind !== 'case'),
  );
  if (match === 'regex') {
    if (matches(regexOf(expected, ignore.includes('case') ? 'i' : ''), got.text)) return undefined;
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

/** A pattern that takes too long has judged nothing, so that is neither a pass nor a failure. */
function matches(pattern: RegExp, text: string): boolean {
  try {
    return runInNewContext('pattern.test(text)', { pattern, text }, { timeout: REGEX_SECONDS * 1000 });
  } catch {
    throw new GraderError(
      `the pattern ${printable(pattern.source.slice(0, 60))} needs more than ${REGEX_SECONDS} s, or too much memory, on this output: simplify it`,
    );
  }
}
