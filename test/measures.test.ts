import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gradeClass, loadAssignment } from '@mm/grader';
import { beforeEach, expect, test } from 'vitest';
import { lab } from '../packages/grader/src/workflows/author/testing/lab.ts';
import { check } from './support/check.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

beforeEach((context) => needs(context, 'gcc', 'bwrap'));

const measuring = (keys) =>
  lab(
    `defaults: { points: 1, compare: [], exit: 0 }\ntests: [{ name: a }, { name: b, hidden: true }]\nmeasures: [{ name: size, points: 10, zero: 0, full: 10, ${keys} }]`,
    { 'tests/a.txt': '2\n', 'tests/b.txt': '6\n' },
  );

test.for([
  ['a report', '', 'echo size $(cat $1) > measures.txt; echo size 10', 2],
  ['a print', '', 'echo size 10', 0],
  ['a report that is no number', '', 'echo size Infinity > measures.txt', 0],
  ['a report of what a command measures', 'run: "cat {script}"', 'echo size 10 > measures.txt', 2],
  ['a command that fails', 'run: "cat {script} nothing"', 'true', null],
  ['a command whose tool is missing', 'run: "cat {script}", tools: [no-such-counter]', 'true', null],
])('%s gives these points', async ([, keys, program, points]) => {
  const { items, tests } = await check(await loadAssignment(measuring(keys)), { 'main.sh': program });
  expect([items, tests]).toMatchObject([[{ kind: 'measure', points }], [{ points: 1 }]]);
});

test("a student's feedback does not show a number that a hidden test reported, even as part of a mean", async () => {
  const folder = measuring('');
  writeFileSync(join(folder, 'tests/a.txt'), '0\n');
  writeFileSync(join(folder, 'tests/b.txt'), '918273\n');
  const cwd = tree({ 'class/a/main.sh': 'echo size $((2 * $(cat $1))) > measures.txt' });
  // A page holds the student's view of the results as data, beside the text.
  const pages = { feedback: (view, text) => JSON.stringify(view) + text, report: () => '' };
  const out = join(cwd, 'out');
  const { submissions } = await gradeClass(await loadAssignment(folder), join(cwd, 'class'), { out, pages });
  expect(submissions[0].items).toMatchObject([{ points: 10, measure: { mean: 918273 } }]);
  const feedback = readFileSync(join(out, 'feedback/a.html'), 'utf8');
  expect(feedback).toMatch(/size +10\/10 +a mean that includes hidden tests/);
  expect(feedback).not.toMatch(/918273|1836546/);
});

test('hidden tests count, and a moved threshold reruns nothing', async () => {
  // Each run of the command gives other decimals.
  const folder = measuring('run: "sed s/$/.$(date +%N)/ {script}"');
  const cwd = tree({ 'class/a/main.sh': 'true' });
  const itemOf = async () =>
    (await gradeClass(await loadAssignment(folder), join(cwd, 'class'), { out: join(cwd, 'out') }))
      .submissions[0];
  const before = await itemOf();
  const yaml = join(folder, 'assignment.yaml');
  writeFileSync(yaml, readFileSync(yaml, 'utf8').replace('full: 10', 'full: 4'));
  const after = await itemOf();
  expect([Math.floor(before.items[0].points), after.items[0].points]).toEqual([4, 10]);
  expect(after.tests).toEqual(before.tests);
  expect(readFileSync(join(cwd, 'out/feedback/a.txt'), 'utf8')).not.toMatch(/^b +6/m);
});
