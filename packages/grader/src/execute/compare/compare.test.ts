import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GraderError } from '../../model/errors.ts';
import { describeDifference } from '../judges/describe-failure.ts';
import { compare } from './compare.ts';

const between = (expected, actual, rules) =>
  compare({ stream: 'stdout' }, Buffer.from(expected), Buffer.from(actual), rules);
const ignoring = (...ignore) => ({ ignore });

test.for([
  ['a b\nc\n', ' a \t b c\r\n\n', ignoring('whitespace')],
  ['a\nb\n', 'a \r\nb\t\n\n', ignoring('trailing-space')],
  ['a\nb\n', '\n a\r\nb', ignoring('outer-space')],
  ['Été\n', 'éTÉ\n', ignoring('case')],
  ['a\nb\na\n', 'b\na\na', ignoring('order')],
  ['a b\nC\n', '\nc \n\na   b', ignoring('order', 'whitespace', 'case')],
  ['sum: 5\n', 'Type two numbers. The sum: 5.', { match: 'contains' }],
  ['SUM 5\n', 'the sum\n5', { match: 'contains', ignore: ['case', 'whitespace'] }],
  ['^\\d+ ms$\n', '\n12 MS\n', { match: 'regex', ignore: ['case', 'outer-space'] }],
  ['x=0.3, 1000000\n', 'x=.4, 1.05e6\n', { tolerance: 0.1 }],
  ['0 inf\n', '-0.000 inf\n', { tolerance: 0 }],
])('%j accepts %j under %j', ([expected, actual, rules]) => {
  expect(between(expected, actual, rules)).toBeUndefined();
});

test.for([
  [
    '1 23\n',
    '12 3\n',
    ignoring('whitespace'),
    'differs at line 1, column 2, ignoring white space',
    '1 23⏎',
    '12 3⏎',
  ],
  ['a b\n', '\n\n a  é\n', ignoring('whitespace'), 'differs at line 3, column 5', 'a b⏎', ' a  é⏎'],
  ['a\nb\n', 'a\n', ignoring('whitespace'), 'lacks the expected line 2,', 'b⏎', undefined],
  ['a\n', 'a\nb\n', ignoring('whitespace'), 'differs at line 2, column 1', undefined, 'b⏎'],
  ['a\n', ' a\n', ignoring('trailing-space'), 'differs at line 1, column 1', 'a⏎', ' a⏎'],
  ['a\nb\n', 'a \nb\n', ignoring('outer-space'), 'differs at line 1, column 2', 'a⏎', 'a·⏎'],
  ['a\nb\na\n', 'b\nb\na\n', ignoring('order'), 'differs at line 2, column 1', 'a⏎', 'b⏎'],
  ['a\nb\n', 'b\n', ignoring('order'), 'lacks the expected line 1,', 'a⏎', undefined],
  [
    'sum: 5\n',
    'Hello\nThe sum: 6\n',
    { match: 'contains' },
    'does not contain the expected text',
    'sum: 5⏎',
    'The sum: 6⏎',
  ],
  ['^\\d+$\n', 'x', { match: 'regex' }, 'does not match the expected pattern', '^\\d+$', 'x'],
  [
    'a 1\nb 2.5\n',
    'a 1.01\nb 2.9\n',
    { tolerance: 0.1 },
    'line 2, column 3, ignoring errors up to 0.1',
    'b 2.5⏎',
    'b 2.9⏎',
  ],
  ['1\n', 'nan\n', { tolerance: 9 }, 'differs at line 1, column 1', '1⏎', 'nan⏎'],
  ['1\n', '1e999\n', { tolerance: 9 }, 'differs at line 1, column 1', '1⏎', '1e999⏎'],
  [
    '9007199254740992\n',
    '9007199254740993\n',
    { tolerance: 0 },
    'differs',
    '9007199254740992⏎',
    '9007199254740993⏎',
  ],
])('%j refuses %j under %j, and shows both', ([expected, actual, rules, reason, wanted, got]) => {
  const found = between(expected, actual, rules);
  const row = found.rows.find(({ same }) => !same);
  expect([describeDifference(found, rules), row.expected?.text, row.actual?.text]).toEqual([
    expect.stringContaining(reason),
    wanted,
    got,
  ]);
});

test('ignoring white space passes just when the words are the same, and a failure shows a line', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'é', ' ', '\n', '\t'), maxLength: 6 });
  const words = (each) => String(each.split(/\s+/).filter(Boolean));
  const property = fc.property(text, text, (expected, actual) => {
    const [row] = between(expected, actual, ignoring('whitespace'))?.rows ?? [];
    expect(Boolean(row?.expected ?? row?.actual)).toBe(words(expected) !== words(actual));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a pattern that runs out of time is neither a pass nor a failure', () => {
  expect(() => between('^(a+)+$', `${'a'.repeat(40)}b`, { match: 'regex' })).toThrow(GraderError);
});
