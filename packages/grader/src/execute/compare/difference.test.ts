import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differenceOf } from './difference.ts';

const between = (expected, actual) =>
  differenceOf('stdout', Buffer.from(expected, 'latin1'), Buffer.from(actual, 'latin1'));
const firstRow = ({ rows }) => rows.find(({ same }) => !same);

test.each([
  ['a b\n', 'a b \n', 'whitespace', 'a b·⏎'],
  ['a b\n', 'a\tb\n', 'whitespace', 'a\\tb⏎'],
  ['ab\n', 'ab\r\n', 'line-endings', 'ab\\r⏎'],
  ['ab\n', 'ab', 'final-newline', 'ab'],
  ['ab\n', 'aB\n', 'letter-case', 'aB⏎'],
  ['ab\n', 'a\0b\xff\n', undefined, 'a\\x00b\\xff⏎'],
  ['ab\n', '\x1b[31mab\n', undefined, '\\x1b[31mab⏎'],
  ['a b\n', 'a\xc2\xa0\xc3\xa9\n', undefined, 'a\\u{a0}é⏎'],
])('%j against %j', (expected, actual, only, shown) => {
  const difference = between(expected, actual);
  expect(difference.only).toBe(only);
  expect(firstRow(difference).actual.text).toBe(shown);
});

test('shows a difference late in a long line', () => {
  const difference = between(`top\n${'x'.repeat(5000)}A end\n`, `top\n${'x'.repeat(5000)}B end\n`);
  expect(difference).toMatchObject({ line: 2, column: 5001 });
  expect(firstRow(difference).expected.text[difference.caret]).toBe('A');
  expect(firstRow(difference).actual.text[difference.caret]).toBe('B');
});

test('sets one line too many against nothing', () => {
  expect(
    between('a\nc\n', 'a\nb\nc\n').rows.map(({ expected, actual }) => [expected?.line, actual?.line]),
  ).toEqual([
    [1, 1],
    [undefined, 2],
    [2, 3],
  ]);
  expect(between('a\n', 'a\nb\n')).toMatchObject({ line: 2, column: 1 });
});

test('stays small for 100,000 debug lines', () => {
  expect(JSON.stringify(between('a\n', 'debug: here\n'.repeat(100_000))).length).toBeLessThan(2000);
});

test('different bytes never look the same, and never reach the terminal raw', () => {
  const text = fc.string({
    unit: fc.constantFrom(...'a \t\n\r\\t\0\x1b\xc2\xb7\xa0\xff\xe2\x80\xae\xef\xbf\xbd'),
    maxLength: 8,
  });
  fc.assert(
    fc.property(text, text, text, (common, a, b) => {
      fc.pre(a !== b);
      const { expected, actual } = firstRow(between(common + a, common + b));
      expect(expected?.text).not.toBe(actual?.text);
      expect(`${expected?.text}${actual?.text}`).not.toMatch(/\p{C}/u);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
