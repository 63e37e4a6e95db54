import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { fromJSONSchema } from 'zod';
import { InputError } from '../model/errors.ts';
import { jsonSchema } from './json-schema.ts';
import { parseConfig } from './parse-config.ts';

const CLEAN = `name: lab
title: Café “menu”
files:
  sources: ["*.c"]
run: ./program {script}
tests:
  - name: one
    points: 2.5
  - { name: two, points: 1 }
`;
const configOf = (text) => parseConfig(Buffer.from(text), 'a.yaml').config;

test.for([
  ['points: 2.5', 'points: 2,5', 'line 8: tests[0].points: expected a number, got "2,5"'],
  ['points: 1 }', 'points: 1,5 }', 'line 9: tests[1].5: is not a known key. Text with a comma needs quotes'],
  ['points: 2.5', 'points: -1', 'line 8: tests[0].points: expected number to be >=0, got -1'],
  ['    points: 2.5\n', '', 'line 7: tests[0].points: is missing'],
  ['points: 1 }', 'points: 1, hiden: true }', 'line 9: tests[1].hiden: is not a known key'],
  ['points: 1 }', 'points: 1, hidden: yes }', 'line 9: tests[1].hidden: expected true or false, got "yes"'],
  [
    'points: 1 }',
    'points: 1, args: -l }',
    'line 9: tests[1].args: expected a list, such as [a, b], got "-l"',
  ],
  ['points: 1 }', 'points: 1, compare: [status] }', 'line 9: tests[1].compare[0]: expected one of "stdout"'],
  ['name: two', 'name: ONE', 'line 9: tests[1].name: "ONE" is taken'],
  ['name: two', 'name: ../two', 'line 9: tests[1].name: expected letters'],
  [
    'two, points: 1 }',
    'late, points: 1 }\nlate: { percentPerDay: 1 }',
    'line 9: tests[1].name: "late" is taken',
  ],
  [
    '{script}',
    '{input}',
    'line 5: run: expected one of {sources}, {includes}, {script}, {args}, got {input}',
  ],
  [
    './program {script}',
    "sh -c './program {scirpt}'",
    'line 5: run: expected one of {sources}, {includes}, {script}, {args}, got {scirpt}',
  ],
  ['run: ./program {script}\n', '', 'line 1: run: is missing'],
  ['"*.c"', '*.c', 'line 4: text that starts with * needs quotes'],
  ['"*.c"', '“*.c”', 'line 4: expected plain quotes, got curly ones'],
  ['./program {', './program\u00a0{', 'line 5: expected a plain space'],
  ['  sources', '\tsources', 'line 4: Tabs are not allowed'],
  ['run:', 'name: again\nrun:', 'line 5: Map keys must be unique'],
  ['run:', '---\nrun:', 'line 5: expected one document'],
  ['run:', 'formatVersion: 2\nrun:', 'line 5: formatVersion: expected the number 1'],
  ['name: lab', '```yaml\nname: lab', 'line 1: expected YAML, got a ``` line'],
  ['run:', 'warnings: { points: 5 }\nrun:', 'line 5: warnings.points: expected a deduction'],
  ['run:', 'languages: [c]\nrun:', 'line 5: languages: give either languages, or build and run'],
  ['run:', 'generated: { count: 1, points: 1, seed: s }\nrun:', 'line 5: generated: needs a reference'],
  ['run:', 'settings: { size: 1 }\nrun:', 'line 5: settings: needs a reference'],
  ['run:', 'settings: { size: [1] }\nrun:', 'line 5: settings.size: expected a single value, got [1]'],
  ['run:', 'due: { date: 3/12/2027, timeZone: UTC }\nrun:', 'line 5: due: expected a date such as'],
  [
    'run:',
    'memoryChecks: { tests: [six], leaks: 1, errors: 1 }\nrun:',
    'line 5: memoryChecks.tests[0]: expected',
  ],
  ['run:', 'maxScore: &loop [*loop]\nrun:', 'line 5: maxScore: expected a number'],
  [CLEAN, '', 'line 1: the file: expected keys with values, got nothing'],
])('%j as %j is refused', ([from, to, message]) => {
  const read = () => configOf(CLEAN.replace(from, to));
  expect(read).toThrow(InputError);
  expect(read).toThrow(`a.yaml ${message}`);
});

test('one anchor may serve hundreds of tests', () => {
  const more = Array.from({ length: 300 }, (_, n) => `  - { <<: *usual, name: t${n} }\n`).join('');
  const { tests } = configOf(CLEAN.replace('- { name: two', '- &usual { name: two') + more);
  expect(tests[301]).toMatchObject({ name: 't299', points: 1 });
});

test.for([
  ['lists', (before) => `[${Array(9).fill(before)}]`],
  ['merged keys', (before) => `{ <<: [${Array(9).fill(before)}] }`],
])('a billion values made of %s are refused', ([, nineTimes]) => {
  const levels = Array.from({ length: 12 }, (_, n) => `k${n + 1}: &a${n + 1} ${nineTimes(`*a${n}`)}\n`);
  expect(() => configOf(`k0: &a0 { a: b }\n${levels.join('')}`)).toThrow(
    /^a.yaml line 7: expected at most 10000 aliases that stand for 1000000 values/,
  );
});

test.for(['[', '{ a: ', '- '])('deep nesting by %j is refused', (opening) => {
  const deep = `\n  ${opening.repeat(50_000)}`;
  expect(() => configOf(`${CLEAN}maxScore: ${deep}`)).toThrow(/^a.yaml line 11: .* nested at most 100 deep/);
});

test('a huge file is refused', () => {
  expect(() => configOf(CLEAN + '#'.repeat(2 ** 20))).toThrow('larger than 1 MiB');
});

test('Cyrillic in a code page is refused, and not garbled', () => {
  const saved = Buffer.from(CLEAN.replace('Café “menu”', '\xd1\xeb\xee\xe2\xe0'), 'latin1');
  expect(() => configOf(saved)).toThrow('save it as UTF-8');
});

const crlf = CLEAN.replaceAll('\n', '\r\n');

test.for([
  ['CRLF and a byte-order mark', `\ufeff${crlf}`],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['UTF-16', Buffer.from(`\ufeff${crlf}`, 'utf16le')],
  ['Windows-1252', Buffer.from(crlf.replace('“', '\x93').replace('”', '\x94'), 'latin1')],
  ['no-break spaces for indentation', CLEAN.replace(/^ +/gm, (spaces) => '\u00a0'.repeat(spaces.length))],
])('%s gives the same assignment', ([, saved]) => {
  expect(configOf(saved)).toEqual(configOf(CLEAN));
});

test('lines are counted the same in a file from Windows', () => {
  expect(() => configOf(Buffer.from(`\ufeff${crlf.replace('2.5', 'x')}`, 'utf16le'))).toThrow('line 8:');
});

test('text stays as it was typed', () => {
  const typed = 'name: 007, args: [1.10, true, null, "a, “b”"], description: 1.50';
  expect(configOf(CLEAN.replace('name: two', typed)).tests[1]).toMatchObject({
    name: '007',
    args: ['1.10', 'true', 'null', 'a, “b”'],
    description: '1.50',
  });
});

test('the shipped JSON Schema is current (vitest -u rewrites it)', async () => {
  await expect(jsonSchema()).toMatchFileSnapshot('../../assignment.schema.json');
});

test('the JSON Schema takes what people type, and refuses a wrong key', () => {
  const schema = fromJSONSchema(JSON.parse(jsonSchema()));
  const builtIn = readFileSync(
    new URL('../../../../fixtures/quotedb/assignment.yaml', import.meta.url),
    'utf8',
  );
  const accepted = [CLEAN, builtIn, `${CLEAN}test: []`].map((text) => schema.safeParse(parse(text)).success);
  expect(accepted).toEqual([true, true, false]);
});
