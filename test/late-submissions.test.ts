import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exportGrades, findSimilar } from '@mm/grader';
import { expect, test } from 'vitest';
import { resultsIn } from './support/lab.ts';
import { mm, repository } from './support/mm.ts';
import { shellCourse } from './support/shell-course.ts';
import { tree } from './support/tree.ts';

const yaml = (unfair = '') => `handMarked: [{ name: style, points: 10 }]
tests: [{ name: a, points: 20 }, { name: b, points: 20 }, { name: unfair, points: 20, ${unfair} }]`;
const STUDENTS = { first: 'a b', third: 'a unfair', 'late/second': 'b' };
const ADD = { add: true };

test('a student who is graded into the class without --add is warned of those who leave', async () => {
  const course = shellCourse(STUDENTS);
  await course.grade(yaml());
  expect(await course.scores(yaml(), 'late')).toEqual({ second: 20 });
  expect(course.warnings).toEqual([expect.stringMatching(/leaves out: first, third\. .*--add/)]);
  const runs = course.runs();
  expect(await course.scores(yaml(), 'class', ADD)).toEqual({ first: 40, second: 20, third: 40 });
  expect(course.runs()).toBe(runs);
});

test('--add keeps the others with their marks, sources and feedback, and rescores them after a drop', async () => {
  const course = shellCourse(STUDENTS);
  await course.grade(yaml());
  writeFileSync(join(course.out, 'marks.csv'), 'id,style\nfirst,7\n');
  const [before] = (await course.grade(yaml())).submissions;
  const { submissions } = await course.grade(yaml(), 'late', ADD);
  expect(submissions.map(({ id, score }) => `${id} ${score}`)).toEqual(['first 47', 'second 20', 'third 40']);
  expect(submissions[0]).toEqual(before);
  expect(course.warnings).toEqual(['Added second. Kept 2 other submissions.']);
  expect(readdirSync(join(course.out, 'feedback'))).toHaveLength(3);
  await expect(findSimilar(course.out)).resolves.toMatchObject({ pairs: [] });

  const runs = course.runs();
  for (const folder of ['late', 'class'])
    expect(await course.scores(yaml('dropped: rescale'), folder, ADD)).toEqual({
      first: 67,
      second: 30,
      third: 30,
    });
  expect(course.runs()).toBe(runs);
});

test('after a test has changed, those who are kept have a note until they are graded again', async () => {
  const course = shellCourse(STUDENTS);
  await course.grade(yaml());
  const changed = yaml('output: "no\\n"');
  await course.grade(changed, 'late', ADD);
  const results = await course.grade(changed, 'late', ADD);
  expect(course.warnings[0]).toMatch(/keep their old scores: first, third/);
  expect(results.submissions[0]).toMatchObject({ score: 40, notes: [{ kind: 'assignment-changed' }] });
  const marks = readFileSync(join(course.out, 'marks.csv'));
  expect(exportGrades(results, { site: 'coursys', marks }).warnings.join()).toMatch(
    /first needs a look: the assignment/,
  );
  expect((await course.grade(changed, 'class', ADD)).submissions[0]).toMatchObject({ score: 60, notes: [] });
});

test("a resubmission in a plain folder replaces the student's work, and keeps who they are on the site", async () => {
  const course = shellCourse(
    { 'site/submission_1': 'a', 'late/101': 'a b' },
    { 'site/submission_metadata.yml': 'submission_1:\n  :submitters:\n  - :name: Sample\n    :sid: "101"\n' },
  );
  await course.grade(yaml(), 'site');
  expect((await course.grade(yaml(), 'late', ADD)).submissions).toMatchObject([
    { id: '101', score: 40, student: { site: 'gradescope', name: 'Sample' } },
  ]);
});

test('--fresh then reruns only the added work, and --only is refused', async () => {
  const course = shellCourse(STUDENTS);
  await course.grade(yaml());
  await course.grade(yaml(), 'late', ADD);
  const before = course.runs();
  await course.grade(yaml(), 'late', { add: true, fresh: true });
  const after = course.runs();
  await course.grade(yaml(), 'class', ADD);
  expect([after > before, course.runs()]).toEqual([true, after]);
  await expect(course.grade(yaml(), 'late', { add: true, only: ['a'] })).rejects.toThrow(/without --only/);
  await course.grade(yaml(), 'class', { only: ['a'] });
  await expect(course.grade(yaml(), 'late', ADD)).rejects.toThrow(/in full before --add/);
});

test('--add keeps the scores, marks and comments in a folder of the last release', async () => {
  const root = tree();
  cpSync(join(repository, 'test/released/2'), root, { recursive: true });
  cpSync(join(root, 'class/sample-b'), join(root, 'late/sample-d'), { recursive: true });
  const summaryOf = (results) =>
    Object.values(results).map(({ id, score, comment, lineComments, notes }) => [
      id,
      score,
      comment,
      lineComments,
      notes,
    ]);
  const before = summaryOf(resultsIn(join(root, 'out')));
  const { exitCode } = await mm(['grade', 'lab', 'late', '--out', 'out', '--add', '--no-sandbox'], {
    cwd: root,
  });
  const after = summaryOf(resultsIn(join(root, 'out')));
  expect([exitCode, after.slice(0, 3), after[3][0]]).toEqual([0, before, 'sample-d']);
});
