import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mm, repository } from './support/mm.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

const SOLUTION = readFileSync(join(repository, 'fixtures/quotedb/solution/quotedb.c'), 'utf8');
const check = async (args, cwd) =>
  JSON.parse((await mm(['check', ...args, '--json'], { cwd })).stdout).submissions[0];
const explanationsOf = ({ tests }) => tests.flatMap(({ explanation }) => explanation ?? []);

test('a mistake that the reference does not know gets one small script, the same each time, and no name', async (context) => {
  needs(context, 'gcc');
  const cwd = tree({ 'a.c': SOLUTION.replace('Heap Structure', 'Heap structure') });
  const [first, second, off] = await Promise.all(
    [[], [], ['--no-explain']].map((more) => check(['quotedb', 'a.c', ...more], cwd)),
  );
  expect(new Set(explanationsOf(first).map(({ script }) => script))).toEqual(new Set([':print:heaplist\n']));
  expect(explanationsOf(first)[0].mistake).toBeUndefined();
  expect(second).toEqual(first);
  expect([off.score, explanationsOf(off)]).toEqual([first.score, []]);
});

test('--explore prints its seed, and the seed gives the same scripts', async (context) => {
  needs(context, 'gcc');
  const cwd = tree({ 'right.c': SOLUTION, 'wrong.c': SOLUTION.replace('Heap Structure', 'Heap') });
  expect(await mm(['check', 'quotedb', 'right.c', '--explore'], { cwd })).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining('50/50'),
  });
  const found = await mm(['check', 'quotedb', 'wrong.c', '--explore'], { cwd });
  const [, seed] = /Seed (\d+)/.exec(found.stdout);
  expect(await mm(['check', 'quotedb', 'wrong.c', '--explore', '--seed', seed], { cwd })).toMatchObject({
    exitCode: 1,
    stdout: found.stdout,
  });
});

test("an instructor's own assignment is shrunk against its solution, and never from a hidden test", async (context) => {
  needs(context, 'gcc', 'bwrap');
  const summing = (step) => `#include <stdio.h>
int main(int c, char **v) { FILE *f = fopen(v[1], "r"); int n, sum = 0; while (fscanf(f, "%d", &n) == 1) ${step}; printf("%d\\n", sum); }`;
  const cwd = tree({
    'lab/assignment.yaml':
      'name: lab\nfiles: { sources: "*.c" }\nbuild: gcc -o p {sources}\nrun: ./p {script}\ntests: [{ name: open, points: 1 }, { name: secret, points: 1, hidden: true }]',
    'lab/solution/a.c': summing('sum += n'),
    'lab/tests/open.txt': `${'2\n'.repeat(300)}-40\n${'2\n'.repeat(300)}`,
    'lab/tests/open.out': '1160\n',
    'lab/tests/secret.txt': '777\n',
    'lab/tests/secret.out': '777\n',
    'class/negative/a.c': summing('sum += n < 0 ? -n : n'),
    'class/large/a.c': summing('sum += n % 100'),
  });
  await mm(['grade', 'lab', 'class', '--out', 'out'], { cwd });
  const [large, negative] = JSON.parse(readFileSync(join(cwd, 'out/results.json'), 'utf8')).submissions;
  expect(explanationsOf(negative)).toMatchObject([{ script: '-40\n', expected: '-40\n', actual: '40\n' }]);
  expect([large.score, explanationsOf(large)]).toEqual([1, []]);
});

const edited = (path, ...edits) =>
  edits.reduce(
    (text, [from, to]) => {
      expect(text).toContain(from);
      return text.replace(from, to);
    },
    readFileSync(join(repository, 'fixtures', path), 'utf8'),
  );

test('--explore shows the small script, and counts every failure', async (context) => {
  needs(context, 'gcc');
  const cwd = tree({ 'a.c': SOLUTION.replace('Heap Structure', 'Heap') });
  const { stdout } = await mm(['check', 'quotedb', 'a.c', '--seed', '1'], { cwd });
  expect(stdout).toMatch(/ {2}Script: :print:heaplist {2}<- .*\n {2}expected 1/);
  expect(stdout).toContain(`${50 - Number(/Score: (\d+)/.exec(stdout)[1])} points: explore-`);
});

test('a mistake is not named for one that only looks like it on some tests', async (context) => {
  needs(context, 'gcc');
  const worstIsBest = edited('kallocator/solution/kallocator.c', ['size > chosen', 'size < chosen']);
  const found = explanationsOf(await check(['kallocator'], tree({ 'kallocator.c': worstIsBest })));
  expect(new Set(found.map(({ mistake }) => mistake))).toEqual(new Set(['worst-fit-is-best-fit']));
});

test('two mistakes are both named, and a test that shows both adds no third script', async (context) => {
  needs(context, 'gcc');
  const both = edited(
    'quotedb/solution/quotedb.c',
    ['idx) <= 0', 'idx) < 0'],
    ['tolower(text[i]) == tolower(part[i])', 'text[i] == part[i]'],
  );
  const found = explanationsOf(await check(['quotedb'], tree({ 'a.c': both })));
  expect(new Set(found.map(({ mistake }) => mistake))).toEqual(
    new Set(['duplicate-goes-first', 'case-sensitive-search']),
  );
});
