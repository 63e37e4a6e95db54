import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gradeClass, loadAssignment } from '@mm/grader';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { sanitize } from '../packages/grader/src/diagnose/trace/sanitizer.ts';
import { lab } from './support/lab.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

vi.mock('../packages/grader/src/diagnose/trace/sanitizer.ts', { spy: true });

beforeEach((context) => needs(context, 'gcc', 'bwrap', 'addr2line'));

const grade = async (root, options) =>
  (
    await gradeClass(await loadAssignment(join(root, 'lab')), join(root, 'class'), {
      out: join(root, 'out'),
      ...options,
    })
  ).submissions[0];

const SLOW_CRASH = `#include <stdio.h>
#include <time.h>
int main(int argc, char **argv) {
  if (fgetc(fopen(argv[1], "r")) == 'o') for (;;) {}
  while (clock() < CLOCKS_PER_SEC / 2) for (volatile int i = 0; i < 9999; i++) {}
  int *nowhere = NULL;
  return *nowhere;
}
`;

test('a slow crash is explained as a crash, also after a shorter limit had made it a timeout', async () => {
  const withLimits = (more) => lab({ one: '', two: '' }, `limits: { cpuSeconds: 1 }\n${more}`);
  const root = tree({
    ...withLimits('afterTimeouts: { count: 1, cpuSeconds: 0.25 }'),
    'class/a.c': SLOW_CRASH,
  });
  expect((await grade(root)).tests[1].verdict).toBe('timeout');

  writeFileSync(join(root, 'lab/assignment.yaml'), withLimits('')['lab/assignment.yaml']);
  const regraded = await grade(root);
  expect(regraded.tests).toMatchObject([
    { verdict: 'timeout', explanation: { locations: [{ line: 4 }] } },
    { verdict: 'crash', explanation: { fault: { kind: 'null-pointer' }, locations: [{ line: 7 }] } },
  ]);
  expect(regraded).toEqual(await grade(root, { fresh: true }));
});

test('an exception while explaining is shown under MM_DEBUG, and the poorer explanation is not kept', async () => {
  const root = tree({ ...lab(), 'class/a.c': 'int main(void) { int *nowhere = 0; return *nowhere; }\n' });
  vi.mocked(sanitize).mockRejectedValueOnce(new TypeError('a bug of ours'));
  vi.stubEnv('MM_DEBUG', '1');
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    stderr.mockRestore();
  });
  expect(await grade(root)).toMatchObject({ score: 0, notes: [{ kind: 'not-explained' }] });
  expect(stderr.mock.calls.join()).toMatch(/TypeError: a bug of ours\n +at /);
  expect((await grade(root)).notes).toEqual([]);
});
