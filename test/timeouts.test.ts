import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lab, resultsIn } from './support/lab.ts';
import { mm } from './support/mm.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

/** Sleeps past the limit on each script whose name starts with h, and then ends by itself. */
const HANGS = `#include <stdio.h>
#include <unistd.h>
int main(int argc, char **argv) {
  if (fgetc(fopen(argv[1], "r")) == 'h') sleep(20);
  puts("ok");
}`;

test('mm check stops after several timeouts and gives no score, but a grade rests on every test', async (context) => {
  needs(context, 'gcc');
  const tests = { first: '', hang1: '', hang2: '', hang3: '', last: '' };
  const cwd = tree({ ...lab(tests, 'limits: { wallSeconds: 2 }'), 'class/a.c': HANGS });
  const check = (...flags) => mm(['check', 'lab', 'class/a.c', '--no-explain', ...flags], { cwd });
  const [stopped, whole, json] = await Promise.all([
    check(),
    check('--keep-going'),
    check('--json'),
    mm(['grade', 'lab', 'class', '--out', 'out', '--no-explain'], { cwd }),
  ]);
  expect(stopped.exitCode).toBe(1);
  expect(stopped.stdout).toMatch(
    /stopped after 3 timeouts, with 1 test not run.*--keep-going\s+No score\s*$/,
  );
  expect(whole.stdout).toContain('Score: 20/50');
  expect(JSON.parse(json.stdout).submissions[0].score).toBe(20);
  expect(resultsIn(join(cwd, 'out'))['a.c'].score).toBe(20);
});
