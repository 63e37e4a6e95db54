import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatFeedback, gradeClass, loadAssignment } from '@mm/grader';
import { beforeEach, expect, test } from 'vitest';
import { studentView } from '../packages/grader/src/output/student-view.ts';
import { assignmentOf, check, notesOf } from './support/check.ts';
import { lab, printing } from './support/lab.ts';
import { mm } from './support/mm.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

beforeEach((context) => needs(context, 'gcc', 'bwrap'));

const shellLab = (run) =>
  assignmentOf({
    'lab/assignment.yaml': `name: lab\nfiles: { sources: '*.sh' }\nrun: ${run}
tests:
  - { name: echo, points: 5, stdinOnly: true, output: hi, ignore: [whitespace] }
  - { name: unknown, points: 5, stdinOnly: true, output: '', exit: 127 }`,
    'lab/tests/echo.txt': 'hi\n',
    'lab/tests/unknown.txt': 'frobnicate\n',
  });
const SHELL = 'read word; [ "$word" = hi ] && exec echo hi; echo "$word: command not found" >&2; exit 127';

test('a right shell may say "command not found", and exit with 127', async () => {
  const result = await check(await shellLab('sh shell.sh'), { 'shell.sh': SHELL });
  expect(result).toMatchObject({ status: 'graded', score: 10, notes: [] });
});

test("a program that the student's script misspells fails that test alone", async () => {
  const result = await check(await shellLab('sh shell.sh'), {
    'shell.sh': SHELL.replace('exec echo', 'exec ehco'),
  });
  expect(result).toMatchObject({ score: 5, tests: [{ verdict: 'wrong-output' }, { verdict: 'pass' }] });
  expect(notesOf(result)).toContain('ehco');
});

test("a program that the assignment's command names and this machine lacks is neither a zero nor a pass", async () => {
  const result = await check(await shellLab('sh shell.sh | no-such-filter 2>/dev/null'), {
    'shell.sh': SHELL,
  });
  expect(result).toMatchObject({
    status: 'grader-error',
    reason: expect.stringContaining('needs no-such-filter'),
  });
});

test("a program that the driver's script lacks is ours, since the solution lacks it too", async () => {
  const assignment = await assignmentOf({
    'lab/assignment.yaml': `name: lab\nfiles: { sources: '*.sh' }\nrun: sh main.sh
tests: [{ name: a, points: 1, output: '' }, { name: b, points: 1, run: sh driver/b.sh, output: b }]`,
    'lab/driver/b.sh': 'no-such-tool main.sh',
    'lab/solution/main.sh': 'true',
  });
  expect(await check(assignment, { 'main.sh': 'true' })).toMatchObject({
    status: 'grader-error',
    reason: expect.stringContaining('solution also stops on b'),
  });
});

test('a checker that crashes leaves its test pending until it is fixed, and the rest graded', async () => {
  const files = lab({ one: '', two: 'checker: near', three: 'checker: near, hidden: true' });
  const root = tree({
    ...files,
    'lab/checkers/near': '#!/bin/sh\ncat script.txt >&2; exit 1',
    'class/a.c': printing('ok\n'),
  });
  const { exitCode, stdout } = await mm(['grade', 'lab', 'class', '--out', 'out'], { cwd: root });
  expect([exitCode, stdout]).toEqual([3, expect.stringContaining('their points are pending')]);
  expect(readFileSync(join(root, 'out/grades.csv'), 'utf8')).toContain(
    'a.c,,graded,10,30,"two, three",10,,,',
  );

  const results = JSON.parse(readFileSync(join(root, 'out/results.json'), 'utf8'));
  const [result] = results.submissions;
  expect(result.tests[2]).toMatchObject({ pending: true, reason: expect.stringContaining('three-script') });
  expect(formatFeedback(result)).toMatch(
    /pending two +\?\/10 +the checker near, on two: exited with status 1/,
  );
  expect(JSON.stringify(studentView(results, result))).not.toContain('three-script');

  const fixed = tree({ ...files, 'lab/checkers/near': '#!/bin/sh\necho 1' });
  const again = await gradeClass(await loadAssignment(join(fixed, 'lab')), join(root, 'class'), {
    out: join(root, 'out'),
  });
  expect(again.submissions).toMatchObject([{ score: 30, items: [], notes: [] }]);
});
