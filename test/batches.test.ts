import { join } from 'node:path';
import { gradeClass } from '@mm/grader';
import { beforeEach, expect, test } from 'vitest';
import { assignmentOf } from './support/check.ts';
import { lab } from './support/lab.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

beforeEach((context) => needs(context, 'gcc', 'bwrap'));

/** It prints ok only in a clean folder, then spoils the folder, its own script and its executable. */
const VANDAL = `#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
int main(int argc, char **argv) {
  int first = fgetc(fopen(argv[1], "r"));
  if (first == 'c') abort();
  puts(first == 'w' || !access("left", F_OK) || !access("/tmp/left", F_OK) ? "no" : "ok");
  fopen("left", "w"), fopen("/tmp/left", "w"), fopen(argv[1], "w");
  unlink(argv[0]), fopen(argv[0], "w");
}
`;

test('tests that go to the sandbox together each start clean, and keep their own verdicts', async () => {
  const names = Array.from(
    { length: 90 },
    (_, index) => `${index % 40 === 7 ? 'c' : index % 9 === 3 ? 'w' : 'p'}${index}`,
  );
  const files = lab(Object.fromEntries(names.map((name) => [name, ''])));
  // One input is too large for any batch.
  files['lab/tests/p20.txt'] = 'p'.repeat(600_000);
  const root = tree({ 'class/a.c': VANDAL });
  const options = { out: join(root, 'out'), explain: false };
  const [{ tests }] = (await gradeClass(await assignmentOf(files), join(root, 'class'), options)).submissions;
  const verdicts = { c: 'crash', w: 'wrong-output', p: 'pass' };
  expect(tests.map(({ verdict }) => verdict)).toEqual(names.map((name) => verdicts[name[0]]));
});
