import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { lab, printing, resultsIn } from './support/lab.ts';
import { bin, mm } from './support/mm.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

const GRADE = ['grade', 'lab', 'class', '--out', 'out', '--no-explain'];

/** Needs about 30 MiB of stack, in frames that are larger than valgrind expects. */
const DEEP_C = `#include <stdio.h>
int down(int n) { volatile char frame[3 << 20]; frame[0] = 1; return n ? down(n - 1) + frame[0] : 0; }
int main(void) { if (down(9) == 9) puts("ok"); }`;

test("a test's stack limit overrides the assignment's, in each language", async (context) => {
  needs(context, 'gcc', 'bwrap', 'javac');
  const root = tree({
    'lab/assignment.yaml': `name: lab
languages: [c, java, javascript]
limits: { stackMiB: 2048 }
tests:
  - { name: large, points: 1, output: "ok\\n" }
  - { name: small, points: 1, output: "ok\\n", limits: { stackMiB: 2 } }`,
    'lab/tests/large.txt': '',
    'lab/tests/small.txt': '',
    'class/c/main.c': DEEP_C,
    'class/java/Main.java': `public class Main {
      static int down(int n) { return n == 0 ? 0 : down(n - 1) + 1; }
      public static void main(String[] args) { down(400000); System.out.println("ok"); }
    }`,
    'class/node/main.js': 'const down = (n) => n && down(n - 1) + 1; down(200000); console.log("ok");',
  });
  const { exitCode, stderr } = await mm(GRADE, { cwd: root });
  expect(exitCode, stderr).toBe(0);
  const verdicts = Object.values(resultsIn(join(root, 'out'))).map(({ tests }) =>
    tests.map(({ verdict }) => verdict),
  );
  expect(verdicts).toEqual([
    ['pass', 'crash'],
    ['pass', 'wrong-output'],
    ['pass', 'wrong-output'],
  ]);
});

test('by default the stack is 8 MiB, and a program may raise it', async (context) => {
  needs(context, 'gcc', 'bwrap');
  const root = tree({
    ...lab({ usual: '', raised: 'run: "ulimit -s 65536 && ./program"' }),
    'class/deep/main.c': DEEP_C,
  });
  await mm(GRADE, { cwd: root });
  expect(resultsIn(join(root, 'out')).deep.tests).toMatchObject([{ verdict: 'crash' }, { verdict: 'pass' }]);
});

test('valgrind gets the same stack', async (context) => {
  needs(context, 'gcc', 'bwrap', 'valgrind');
  const root = tree({
    ...lab(
      { one: 'run: "valgrind -q --error-exitcode=1 ./program", exit: 0' },
      'limits: { stackMiB: 2048, cpuSeconds: 20 }',
    ),
    'class/deep/main.c': DEEP_C,
  });
  await mm(GRADE, { cwd: root });
  expect(resultsIn(join(root, 'out')).deep.score).toBe(10);
});

test("a stack that the machine cannot give is not the student's fault", async (context) => {
  needs(context, 'gcc', 'bwrap');
  const root = tree({ ...lab({ one: '' }, 'limits: { stackMiB: 64 }'), 'class/a/main.c': printing('ok\n') });
  const command = ['-c', 'ulimit -s 8192 && exec "$@"', 'sh', process.execPath, bin, ...GRADE];
  await execa('sh', command, { cwd: root, reject: false });
  expect(resultsIn(join(root, 'out')).a).toMatchObject({
    status: 'grader-error',
    reason: expect.stringContaining('ulimit -Hs'),
  });
});
