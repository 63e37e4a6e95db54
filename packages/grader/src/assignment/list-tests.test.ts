import { expect, test, vi } from 'vitest';
import { parseAssignment } from './parse-assignment.ts';
import { toleranceOf } from './tolerance.ts';

const load = (yaml, tests, more = {}) => {
  const files = { 'assignment.yaml': `name: lab\nlanguages: [c]\n${yaml}\n`, ...more };
  for (const [path, text] of Object.entries(tests)) files[`tests/${path}`] = text;
  return parseAssignment(new Map(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)])), {
    folder: '.',
  });
};
const PAIRS = {
  '10.in': 'ten',
  '10.out': 'TEN',
  '2.in': 'two\r\n',
  '2.ans': 'TWO\r\n',
  'secret/a b.in': 'x',
  'secret/a b.out': 'X',
};
const FIND =
  'defaults: { points: 1, limits: { memoryMiB: 9 } }\ntests:\n  - { find: "secret/*", hidden: true }\n  - { find: "**/*.in", stdin: true }';

test('patterns find tests in counting order, and a row of the same name changes one', async () => {
  const { tests } = await load(`${FIND}\n  - { name: 10, points: 5, limits: { cpuSeconds: 7 } }`, PAIRS);
  expect(tests).toMatchObject([
    { name: 'secret-a-b', hidden: true, stdin: false },
    { name: '2', points: 1, script: Buffer.from('two\n'), expected: { stdout: Buffer.from('TWO\n') } },
    {
      name: '10',
      points: 5,
      stdin: true,
      script: Buffer.from('ten'),
      limits: { memoryMiB: 9, cpuSeconds: 7 },
    },
  ]);
});

test('a file with a NUL keeps its carriage returns', async () => {
  const [{ script, expected }] = (
    await load('tests: [{ find: "*.in", points: 1 }]', { 'a.in': '\r\0\0\0a', 'a.out': '\0\r\n' })
  ).tests;
  expect([String(script), String(expected.stdout)]).toEqual(['\r\0\0\0a', '\0\r\n']);
});

test.for([
  [{ setup: 'true' }, {}],
  [{ ignore: ['case'] }, {}],
  [{ exit: 1 }, {}],
  [{}, { 'tests/a.files/data': 'other' }],
  [{}, { 'tests/a.writes/made': 'other' }],
  [{}, { 'tests/a.out': 'other' }],
  [{}, { 'checkers/c.py': 'other' }],
])('%j and %j change what a stored verdict is filed under', async ([keys, changed]) => {
  const hashOf = async (own, files) => {
    const row = { name: 'a', points: 1, writes: 'made', checker: keys.ignore ? undefined : 'c.py', ...own };
    const tests = { 'a.txt': '', 'a.out': '', 'a.files/data': '', 'a.writes/made': '' };
    const rest = Object.fromEntries(
      Object.entries(files).map(([path, text]) => [path.replace('tests/', ''), text]),
    );
    return (
      await load(`tests: [${JSON.stringify(row)}]`, { ...tests, ...rest }, { 'checkers/c.py': '', ...files })
    ).tests[0].hash;
  };
  expect(await hashOf(keys, changed)).not.toBe(await hashOf({}, {}));
});

test.for([
  ['{ find: "*.dat", points: 1 }', 'line 4: tests[0].find: no script under tests/ matches "*.dat"'],
  [
    '{ find: "**/*.in", points: 1 }\n  - { find: "secret/*", points: 1, hidden: true }',
    'has made secret/a b.in a visible test',
  ],
  [
    '{ name: 2, script: 2.in, points: 1, files: "**/a*.in" }\n  - { name: 10, script: 10.in, points: 1, hidden: true, files: secret }',
    'would give students tests/secret/a b.in',
  ],
  ['{ find: "*.in" }', 'tests[0].points: is missing'],
  ['{ find: "*.in", name: a, points: 1 }', 'goes without name'],
  [
    '{ find: "*.in", points: 1 }\n  - { name: b, points: 1 }',
    'line 5: tests[1].name: tests/b.txt does not exist',
  ],
  ['{ find: "*.in", points: 1, files: [nothing] }', 'no file under tests/ matches "nothing"'],
  ['{ find: "*.in", points: 1, writes: [../up] }', 'expected a path with no ".."'],
  ['{ find: "*.in", points: 1, writes: [made] }', 'tests/2.writes/made does not exist; mm bless writes it'],
  ['{ find: "*.in", points: 1, checker: c.py }', 'checkers/c.py does not exist'],
  [
    '{ find: "*.in", points: 1, match: regex, tolerance: 1 }',
    'match: regex and tolerance cannot be combined',
  ],
  ['{ find: "*.in", points: 1, tolerance: 1, relativeTolerance: 1 }', 'goes without relativeTolerance'],
  ['{ find: "*.in", points: 1, match: contains, absoluteTolerance: 1 }', 'and absoluteTolerance cannot be'],
  ['{ find: "*.in", points: 1, match: tokens, ignore: [order] }', 'can ignore only whitespace and case'],
  ['{ find: "*.in", points: 1, compare: [] }', 'compares nothing'],
  ['{ name: bad, script: false, points: 1, match: regex }', 'tests/bad.out: Invalid regular expression'],
  [
    '{ find: "secret/*", points: 1, hidden: true }\n  - { find: "*.in", points: 1, files: secret }',
    'line 5: tests[1].files: would give students tests/secret/a b.in',
  ],
])('%s is refused', async ([rows, message]) => {
  await expect(load(`tests:\n  - ${rows}`, { ...PAIRS, 'bad.out': '(' })).rejects.toThrow(message);
});

test('the letter case of an extension does not count', async () => {
  const { tests } = await load(
    'defaults: { points: 1 }\ntests: [{ find: "*.{in,rep}" }, { name: b, compare: [exit] }]',
    {
      '1.IN': 'a',
      '1.ANS': 'A',
      'T.REP': 't',
      'T.Out': 'T',
      '2.in': '',
      '2.IN': 'x',
      '2.out': '',
      'b.TXT': 'b',
      'b.EXIT': '3',
    },
  );
  expect(
    tests.map(({ name, script, expected }) => `${name} ${script} ${expected.stdout ?? expected.exit}`),
  ).toEqual(['1 a A', '2  ', 'T t T', 'b b 3']);
});

test("a test's own tolerance of any kind replaces the default one", async () => {
  const { tests } = await load(
    'defaults: { points: 1, tolerance: 9 }\ntests: [{ find: "*.in" }, { name: 10, absoluteTolerance: 1 }]',
    PAIRS,
  );
  expect(tests.map(({ expected }) => toleranceOf(expected.rules))).toEqual([
    { absolute: 9, relative: 9 },
    { absolute: 1, relative: 0 },
  ]);
});

test('the whole list of files is searched no more often for many tests than for few', async () => {
  const searchesFor = async (count) => {
    const yaml =
      'name: lab\nlanguages: [c]\ntests: [{ find: "*.in", points: 1, checker: c, files: "*.dat" }]';
    const paths = Array.from({ length: count }, (_, index) => `tests/${index}.in`);
    const files = new Map(['checkers/c', 'tests/a.dat', ...paths].map((path) => [path, Buffer.from('')]));
    files.set('assignment.yaml', Buffer.from(yaml));
    const spies = ['keys', 'entries', Symbol.iterator].map((method) => vi.spyOn(files, method));
    await parseAssignment(files, { folder: '.' });
    return spies.map(({ mock }) => mock.calls.length);
  };
  expect(await searchesFor(50)).toEqual(await searchesFor(2));
});
