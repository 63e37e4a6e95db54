import { join } from 'node:path';
import { loadAssignment, verifyMutants } from '@mm/grader';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { builtIn } from './support/check.ts';
import { mm } from './support/mm.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

const SOLUTION = `#include <stdio.h>
int main(int argc, char **argv) {
  int n;
  for (FILE *file = fopen(argv[1], "r"); fscanf(file, "%d", &n) > 0;)
    puts(n < 10 ? "small" : "large");
}
`;
const reference = {
  run: (script) => (script.match(/\d+/g) ?? []).map((n) => (n < 10 ? 'small\n' : 'large\n')).join(''),
  generate: () => '3\n',
  generateEdges: (seed) => `3\n${9 + (seed % 2)}\n70\n`,
  isFair: (script) => /^(\d+\n)+$/.test(script),
  mistakes: [],
};
const files = (test = '', more = '') => ({
  'assignment.yaml': `name: sizes\n${more}\nfiles: { sources: '*.c' }\nbuild: gcc -o program {sources}\nrun: ./program {script}\ntests: [{ name: far, points: 1, ${test} }]\n`,
  'solution/main.c': SOLUTION,
  'tests/far.txt': '1\n99\n',
  'tests/far.out': 'small\nlarge\n',
  'tests/edge.txt': '9\n10\n',
  'tests/edge.out': 'small\nlarge\n',
});
const load = (all) => loadAssignment(tree(all), { references: { sizes: () => reference } });

test('survivors come with a small script, and adding the edge under a test catches them', async (context) => {
  needs(context, 'gcc');
  const options = { only: ['solution/main.c:5'], scripts: 8 };
  const blunt = await verifyMutants(await load(files('', 'reference: sizes\nexplore: edges')), options);
  expect(
    blunt.survivors.map(({ of, file, line, to, script }) => [`${of}/${file}:${line}`, to, script]),
  ).toEqual([
    ['solution/main.c:5', 'n <= 10', '10\n'],
    ['solution/main.c:5', 'n < 11', '10\n'],
    ['solution/main.c:5', 'n < 9', '9\n'],
  ]);
  const sharp = await verifyMutants(
    await load(files('also: [edge]', 'reference: sizes\nexplore: edges')),
    options,
  );
  expect(sharp).toMatchObject({ tried: blunt.tried, caught: blunt.tried, survivors: [] });
});

test('the command needs no reference, draws by its seed, and refuses a solution that is wrong', async (context) => {
  needs(context, 'gcc');
  const cwd = tree(files());
  const { stdout, exitCode } = await mm(['verify', '.', '--mutants', '--only', 'solution/main.c:5'], { cwd });
  expect([exitCode, stdout]).toEqual([0, expect.stringContaining('solution/main.c:5: n < 10  ->  n <= 10')]);
  const draw = async () =>
    JSON.parse(
      (await mm(['verify', '.', '--mutants', '--count', '4', '--seed', 'x', '--json'], { cwd })).stdout,
    );
  expect((await mm(['verify', '.', '--jobs', '1'], { cwd })).stderr).toContain('--jobs is for --mutants');
  const drawn = await draw();
  expect([drawn.tried, await draw()]).toEqual([4, drawn]);
  expect(await mm(['verify', tree({ ...files(), 'tests/far.out': '' }), '--mutants'])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('solution does not get full marks'),
  });
});

test("a test's scripts must all pass, and a failure shows only the one that failed", async (context) => {
  needs(context, 'gcc', 'unzip');
  const { 'tests/edge.out': expected, ...unblessed } = files('also: [edge]');
  const [cwd, work] = [tree(unblessed), tree({ 'a.c': SOLUTION.replace('n < 10', 'n <= 10') })];
  expect((await mm(['bless', '.'], { cwd })).stdout).toContain('new     tests/edge.out');
  const { submissions } = JSON.parse((await mm(['check', '.', work, '--json'], { cwd })).stdout);
  expect(submissions[0]).toMatchObject({
    score: 0,
    tests: [{ name: 'far', scriptName: 'edge', script: '9\n10\n', explanation: { script: '9\n10\n' } }],
  });
  await mm(['pack', '.', '--for', 'students', '--out', 'a.zip'], { cwd });
  expect((await execa('unzip', ['-p', join(cwd, 'a.zip'), 'sizes/tests/edge.out'])).stdout).toBe(
    expected.trimEnd(),
  );
});

test.for(['quotedb', 'stack-heap', 'sbrk-malloc', 'checked-malloc', 'kallocator', 'malloc-lab'])(
  'no script finds a gap in a share of the mutants of %s',
  { timeout: 300_000 },
  async (name, context) => {
    needs(context, 'gcc', 'g++', 'nm', 'python3', 'valgrind');
    const { caught, survivors } = await verifyMutants(await builtIn(name), {
      only: ['solution'],
      count: 4,
      scripts: 20,
      seed: 'ci',
      jobs: 1,
    });
    expect(survivors.filter(({ script }) => script !== undefined)).toEqual([]);
    expect(caught).toBeGreaterThan(0);
  },
);
