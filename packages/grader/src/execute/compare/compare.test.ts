import fc from 'fast-check';
import { expect, test } from 'vitest';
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

test.for([
  ['student10001', 'student10005', false],
  ['2025-03-05', '2024-03-05', false],
  ['05/03/2025', '05/03/2024', false],
  ['05.03.2025', '05.03.2024', false],
  ['1:2000', '1:2001', false],
  ['id_10001', 'id_10002', false],
  ['10001.txt', '10002.txt', false],
  ['1000th', '1001th', false],
  ['agent007', 'agent7', false],
  ['é10001', 'é10002', false],
  ['1.2000.3', '1.2001.3', false],
  ['2.5ms', '2.501ms', true],
  ['5ms', '5.001ms', true],
  ['total:10001', 'total:10002', true],
  ['x=-10001.', 'x=-10002.', true],
  ['(10001,20001)', '(10002,20002)', true],
  ['1e20', '1.001e20', true],
])(
  'digits inside a word are text, unless they have a decimal point: %s and %s',
  ([expected, actual, passes]) => {
    expect(!between(expected, actual, { tolerance: 0.001 })).toBe(passes);
  },
);

test.for([
  ['1000000', '1000050', { absoluteTolerance: 1e-4 }, false],
  ['1000000', '1000050', { relativeTolerance: 1e-4 }, true],
  ['0.001', '0.00105', { absoluteTolerance: 1e-4 }, true],
  ['0.001', '0.00105', { relativeTolerance: 1e-4 }, false],
  ['0', '1e-30', { relativeTolerance: 0.5 }, false],
  ['1 1000', '1.4 1009', { absoluteTolerance: 0.5, relativeTolerance: 0.01 }, true],
  ['1 1000', '1.4 1011', { absoluteTolerance: 0.5, relativeTolerance: 0.01 }, false],
  ['4000000000000000', '4000000000000001', { absoluteTolerance: 0.1 }, false],
  ['-100000000000000000001', '-100000000000000000000.99', { absoluteTolerance: 0.1 }, true],
  ['1e20', '100000000000000000000', { absoluteTolerance: 0.1 }, true],
])(
  'absolute and relative tolerance are separate: %s and %s under %j',
  ([expected, actual, rules, passes]) => {
    expect(!between(expected, actual, rules)).toBe(passes);
  },
);

const KATTIS = { match: 'tokens', ignore: ['whitespace', 'case'] };

test.for([
  ['Yes 1\n', '\v yES\r\n1', {}, true],
  ['É', 'é', {}, false],
  ['a b', 'a\u00a0b', {}, false],
  ['1.0', '1', {}, false],
  ['ok', 'ok\0', {}, true],
  ['ok', 'ok \0', {}, false],
  ['a', 'A', { ignore: ['whitespace'] }, false],
  ['a\n', 'A', { ignore: ['case'] }, false],
  ['a 1\n', 'A 1.01\n', { ignore: ['case'], tolerance: 0.1 }, true],
  ['a 1\n', 'a  1\n', { ignore: ['case'], tolerance: 0.1 }, false],
  ['x=0.5', 'x=0.50', { tolerance: 0.1 }, false],
  ['0.5,', '0.50,', { tolerance: 0.1 }, false],
  ['1', '1.', { tolerance: 0 }, true],
  ['0', '0x.', { tolerance: 0 }, true],
  ['1', '1e+', { tolerance: 0 }, true],
  ['-0.75', '-0x1.8p-1', { tolerance: 0 }, true],
  ['0.3', '0.4', { absoluteTolerance: 0.1 }, false],
  ['9007199254740992', '9007199254740993', { tolerance: 0 }, true],
  ['inf', 'INF', { tolerance: 1 }, true],
  ['1e999', '2e999', { tolerance: 1 }, false],
  ['1', 'nan', { tolerance: 9 }, false],
])(
  "tokens get the verdict of Kattis's default validator: %j and %j under %j",
  ([expected, actual, rules, passes]) => {
    expect(!between(expected, actual, { ...KATTIS, ...rules })).toBe(passes);
  },
);

test('a wrong token is shown where it stands, with the tolerance that applied', () => {
  const rules = { ...KATTIS, absoluteTolerance: 0.1 };
  expect(describeDifference(between('a 2.5\n', 'A\n 2.9\n', rules), rules)).toMatch(
    /line 2, column 4, ignoring .* absolute errors up to 0.1$/,
  );
});
