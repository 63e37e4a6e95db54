import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { tree } from '../../../../test/support/tree.ts';
import { findSimilar } from '../workflows/similar/find-similar.ts';
import { distinctFingerprints } from './fingerprints.ts';
import { matchPassages } from './match-passages.ts';
import { rankPairs } from './rank-pairs.ts';
import { sharedRanges } from './shared-ranges.ts';
import { unitsOf } from './tokenize.ts';

const BODIES = [
  'total = a + b * 3;\nif (total > b) total = total - a / 2;\nwhile (b < 9) b = b + total;\nreturn total;',
  'while (a != b && b > 0) a = a % b - 1;\nif (a == 0 || b <= 2) b = a * a * a;\nreturn a + b + b;',
  'b = (a << 2) | (b >> 1);\nif (b >= a) return (a ^ b) & 7;\na = -b + (a - 1) * (a + 1);\nreturn 0;',
];
const braced = (start) => (body, index) => `${start(index)} {\n${body}\n}\n`;
const LANGUAGES = {
  'a.c': (bodies) => bodies.map(braced((index) => `int f${index}(int a, int b)`)).join(''),
  'a.cpp': (bodies) =>
    `class Lab {\n${bodies.map(braced((index) => `int f${index}(int &a, int b)`)).join('')}};\n`,
  'A.java': (bodies) =>
    `class Lab {\n${bodies.map(braced((index) => `int f${index}(int a, int b)`)).join('')}}\n`,
  'a.js': (bodies) => bodies.map(braced((index) => `function f${index}(a, b)`)).join(''),
  'a.mjs': (bodies) => bodies.map(braced((index) => `const f${index} = (a, b) =>`)).join(''),
  'a.py': (bodies) =>
    bodies
      .map(
        (body, index) =>
          `def f${index}(a, b):\n${body
            .replace(/^(if|while) \((.*?)\) /gm, '$1 $2: ')
            .replace('&&', 'and')
            .replace('||', 'or')
            .replace(/^/gm, '  ')}\n`,
      )
      .join(''),
};
const printed = async (id, sources) => ({
  id,
  ...(await distinctFingerprints((await unitsOf(sources)).units)),
});
const inC = (id, ...bodies) => printed(id, { 'a.c': LANGUAGES['a.c'](bodies) });
const NO_STARTER = new Int32Array();

test.for(Object.keys(LANGUAGES))(
  'in %s, new names, layout, comments and order hide no copy',
  async (file) => {
    const write = LANGUAGES[file];
    const remark = file === 'a.py' ? '# mine' : '/* mine */';
    const disguised = write([BODIES[1], BODIES[0]])
      .replace(/\b(a|b|total|Lab)\b/g, '$1_own')
      .replace(/(?<=[*/] )\d/g, '(0x$&)')
      .replace(/ ([=+]) /g, '$1')
      .replace(/;\n/g, `; ${remark}\n\n`);
    const works = [
      await printed('first', { [file]: write(BODIES.slice(0, 2)) }),
      await printed('other', { [file]: write([BODIES[2]]) }),
      await printed('copy', { [`own-${file}`]: disguised }),
    ];
    expect((await rankPairs(works, [], NO_STARTER)).pairs).toEqual([
      { ids: ['first', 'copy'], similarity: 1, containment: 1 },
    ]);
  },
);

test('starter code counts for nothing', async () => {
  const works = [await inC('one', BODIES[0], BODIES[1]), await inC('two', BODIES[2], BODIES[0])];
  expect((await rankPairs(works, [], NO_STARTER)).pairs).toHaveLength(1);
  expect((await rankPairs(works, [], (await inC('starter', BODIES[0])).fingerprints)).pairs).toEqual([]);
});

test('nor does what most of a large class has', async () => {
  const most = await Promise.all(Array.from({ length: 9 }, (_, index) => inC(`s${index}`, BODIES[0])));
  const works = [...most, await inC('one', BODIES[0], BODIES[1]), await inC('two', BODIES[1])];
  expect((await rankPairs(works, [], NO_STARTER)).pairs).toEqual([
    { ids: ['one', 'two'], similarity: 1, containment: 1 },
  ]);
});

test('each function is matched with its copy, wherever that stands', async () => {
  const [left, right] = await Promise.all(
    [BODIES.slice(0, 2), BODIES.toReversed()].map((bodies) => unitsOf({ 'a.c': LANGUAGES['a.c'](bodies) })),
  );
  const lines = (await matchPassages(left.units, right.units, () => true)).map((match) =>
    match.map(({ from, to }) => `${from}-${to}`),
  );
  expect(lines).toEqual([
    ['1-5', '12-16'],
    ['7-10', '7-10'],
  ]);
});

test('earlier terms are compared with this one, and not among themselves', async () => {
  const [copied, old] = [BODIES[0], BODIES[1]].map((body) => LANGUAGES['a.c']([body]));
  const root = tree({
    'now/a/x.c': copied,
    'now/b/x.rs': 'fn main() {}',
    'now/long/x.c': `/*${' '.repeat(300_000)}*/${copied}`,
    'now/deep/x.c': `int x = ${'('.repeat(20_000)}1${')'.repeat(20_000)};`,
    'then/a/x.c': copied,
    'then/b/x.c': old,
    'then/c/x.c': old,
  });
  const warnings = [];
  const { pairs } = await findSimilar(join(root, 'now'), {
    also: [join(root, 'then')],
    warn: (text) => warnings.push(text),
  });
  expect(pairs).toEqual([{ ids: ['a', 'then/a'], similarity: 1, containment: 1 }]);
  expect(warnings.slice(-2)).toEqual([
    expect.stringMatching(/^not compared, .*: b, deep$/),
    expect.stringMatching(/too long: long$/),
  ]);
});

test('shared ranges are equal, do not overlap, and leave out nothing that could be matched', async () => {
  const values = fc.array(fc.constantFrom(1, 2, 3, Number.NaN), { maxLength: 120, size: 'max' });
  const property = fc.asyncProperty(values, values, async (left, right) => {
    const [ours, theirs] = [[...left], [...right]];
    for (const { one, other, length } of await sharedRanges(left, right)) {
      const taken = ours.slice(one, one + length);
      expect([taken.length, taken.includes(Number.NaN), taken]).toEqual([
        length,
        false,
        theirs.slice(other, other + length),
      ]);
      ours.fill(Number.NaN, one, one + length);
      theirs.fill(Number.NaN, other, other + length);
    }
    expect(ours.filter((value) => theirs.some((each) => each === value))).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a long array that two students share is one match, and other work goes on meanwhile', async () => {
  const text = `int table[] = {\n${'1, -2, 3, 4,\n'.repeat(10_000)}};`;
  const { units } = await unitsOf({ 'a.c': text });
  let turns = 0;
  const timer = setInterval(() => turns++, 0);
  const matches = await matchPassages(units, units, () => true).finally(() => clearInterval(timer));
  const whole = { file: 'a.c', from: 1, to: 10_001 };
  expect([matches, turns > 0]).toEqual([[[whole, whole]], true]);
});

test('a parse that is paused at every chance, beside another, gives the same tokens', async () => {
  const text = readFileSync(
    join(import.meta.dirname, '../../../../fixtures/quotedb/solution/quotedb.c'),
    'utf8',
  );
  const sources = { 'a.c': `char *s = "${'😀'.repeat(1500)}";\n${text}` };
  onTestFinished(vi.restoreAllMocks);
  const now = vi.spyOn(performance, 'now').mockReturnValue(0);
  const unpaused = await unitsOf(sources);
  let time = 1e9;
  now.mockImplementation(() => (time += 3));
  expect(await Promise.all([unitsOf(sources), unitsOf(sources)])).toEqual([unpaused, unpaused]);
});
