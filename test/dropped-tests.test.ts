import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  checkWork,
  exportGrades,
  formatFeedback,
  gradeClass,
  loadAssignment,
  verifyAssignment,
} from '@mm/grader';
import { expect, test } from 'vitest';
import { studentsBundle } from '../packages/grader/src/workflows/author/students-bundle.ts';
import { shellCourse } from './support/shell-course.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

const rows = (unfair, more = '') => `maxScore: 100
handMarked: [{ name: style, points: 10 }]
tests:
  - { name: a, points: 20 }
  - { name: b, points: 20 }
  - { name: c, points: 20, hidden: true }
  - { name: unfair, points: 30, ${unfair} }
  - { name: bonus, points: 5, extra: true, ${more} }
`;
const CLASS = { all: 'a b c unfair bonus', fair: 'a b c', some: 'a unfair', broken: undefined };

test('dropping a test, and taking that back, rescores everyone and runs nothing', async () => {
  const course = shellCourse(CLASS);
  expect(await course.scores(rows(''))).toEqual({ all: 95, fair: 60, some: 50, broken: 0 });
  const runs = course.runs();
  expect(runs).toBeGreaterThan(0);
  expect(await course.scores(rows('dropped: rescale'))).toEqual({ all: 95, fair: 90, some: 30, broken: 0 });
  expect(await course.scores(rows('dropped: credit'))).toEqual({ all: 95, fair: 90, some: 50, broken: 30 });
  expect(await course.scores(rows('', 'dropped: rescale'))).toEqual({
    all: 90,
    fair: 60,
    some: 50,
    broken: 0,
  });
  expect(await course.scores(rows('', 'dropped: credit'))).toEqual({
    all: 95,
    fair: 65,
    some: 55,
    broken: 5,
  });
  expect(await course.scores(rows(''))).toEqual({ all: 95, fair: 60, some: 50, broken: 0 });
  expect([course.runs(), course.warnings]).toEqual([runs, []]);
});

test('thirds add up to the whole, a found test keeps its place, and students are told', async () => {
  const course = shellCourse({ all: 'b c unfair bonus', one: 'b' });
  const found = 'defaults: { points: 5 }\ntests:\n  - find: "{a,b,c,unfair}.txt"\n';
  await course.grade(found);
  const runs = course.runs();
  const [all, one] = (await course.grade(`${found}  - { name: a, dropped: rescale }`)).submissions;
  expect([all.score, one.score, course.runs()]).toEqual([20, 6.666667, runs]);
  expect(all.tests.map(({ name }) => name)).toEqual(['a', 'b', 'c', 'unfair']);
  expect(all.causes).toEqual([]);
  expect(one.causes.flatMap(({ tests }) => tests)).not.toContain('a');
  const text = formatFeedback(all);
  expect(text).toMatch(/^pass +b +6\.67\/6\.67$/m);
  expect(text).toMatch(/^dropped a +0\/0 +counts for nobody, and the other tests are scaled up$/m);
  expect(text).not.toMatch(/FAIL|difference/);
});

test.for(['setup: "false"', 'checker: crashes'])(
  'dropping a test that is broken (%s) settles it',
  async (how) => {
    const course = shellCourse({ fair: 'a b c' }, { 'lab/checkers/crashes': '#!/bin/sh\nkill -9 $$\n' });
    const [before] = (await course.grade(rows(how))).submissions;
    expect(before.status === 'grader-error' || before.tests[3].pending).toBe(true);
    const [after] = (await course.grade(rows(`${how}, dropped: credit`))).submissions;
    expect([after.score, after.items.map(({ name }) => name), after.notes]).toEqual([90, ['style'], []]);
  },
);

test('mm check, the bundle and mm verify agree with the grade', async () => {
  const course = shellCourse({ fair: 'a b c' });
  await course.grade(rows('dropped: rescale'));
  const assignment = await loadAssignment(join(course.root, 'lab'));
  const bundle = await loadAssignment(join(tree(Object.fromEntries(studentsBundle(assignment))), 'lab'));
  for (const each of [assignment, bundle]) {
    const { submissions } = await checkWork(each, join(course.root, 'class/fair'), { sandbox: 'off' });
    expect(submissions).toMatchObject([{ score: 60, maxScore: 70 }]);
  }
  const solution = readFileSync(join(course.root, 'class/fair/main.sh'), 'utf8').replace(
    'a b c',
    'a b c bonus',
  );
  const files = new Map([...assignment.files, ['solution/main.sh', Buffer.from(solution)]]);
  const { checks } = await verifyAssignment({ ...assignment, files }, { sandbox: 'off' });
  expect(checks.filter(({ ok }) => !ok)).toEqual([]);
});

test('a measure leaves a dropped test out, without measuring again', async () => {
  const course = shellCourse({ all: 'a unfair', fair: 'a' });
  const yaml = (drop) => `measures:
  - { name: size, points: 10, zero: 0, full: 4, run: 'echo >> ${course.log}; for f in {script}; do echo 4; done' }
tests: [{ name: a, points: 1 }, { name: unfair, points: 1, ${drop} }]`;
  expect(await course.scores(yaml(''))).toEqual({ all: 12, fair: 6 });
  const runs = course.runs();
  for (const how of ['rescale', 'credit'])
    expect(await course.scores(yaml(`dropped: ${how}`))).toEqual({ all: 12, fair: 12 });
  expect(course.runs()).toBe(runs);
});

test.for(['', 'allScripts: together'])(
  'a leak in a dropped test costs nothing (%s)',
  async (all, context) => {
    needs(context, 'gcc', 'valgrind');
    const root = tree({
      'class/sample/main.c': `#include <stdlib.h>\n#include <stdio.h>
int main(int count, char **paths) {
  while (--count) { FILE *file = fopen(paths[count], "r"); if (fgetc(file) == 'u') *(volatile char *)malloc(8) = 0; fclose(file); }
  return 0;
}`,
      'lab/tests/a.txt': 'a',
      'lab/tests/unfair.txt': 'u',
    });
    const leakPoints = async (drop) => {
      writeFileSync(
        join(root, 'lab/assignment.yaml'),
        `name: lab\nfiles: { sources: '*.c' }\nbuild: gcc -g -o program {sources}\nrun: ./program {script}
defaults: { points: 1, output: '' }\nmemoryChecks: { leaks: 5, errors: 0, tests: [unfair, a], ${all} }
tests: [{ name: unfair, ${drop} }, { name: a }]`,
      );
      const options = { out: join(root, 'out'), sandbox: 'off' };
      const results = await gradeClass(await loadAssignment(join(root, 'lab')), join(root, 'class'), options);
      return results.submissions[0].items[0].points;
    };
    expect([await leakPoints(''), await leakPoints('dropped: credit')]).toEqual([0, 5]);
  },
);

test.for([
  ['tests: [{ name: a, points: 1, dropped: rescale }]', /line 5.*needs another test with points/],
  ['tests: [{ name: a, points: 1, dropped: true }]', /dropped.*rescale.*credit/],
  [
    'memoryChecks: { leaks: 1, errors: 1, tests: [a] }\ntests: [{ name: a, points: 1, dropped: credit }]',
    /all of these tests are dropped/,
  ],
])('a drop that cannot be scored is refused: %s', async ([yaml, message]) => {
  await expect(shellCourse({ sample: 'a' }).grade(yaml)).rejects.toThrow(message);
});

test.for([
  [0, 'perfect work gets 90 of 100', 'dropped: rescale'],
  [20, 'perfect work gets 110 of 100', 'extra: true'],
])(
  'grade and export warn when a test of %i points no longer fits maxScore',
  async ([points, fact, advice]) => {
    const course = shellCourse({ sample: 'a b' });
    const results = await course.grade(
      `maxScore: 100\ntests: [{ name: a, points: 90 }, { name: b, points: ${points} }]`,
    );
    const { warnings } = exportGrades(results, { site: 'coursys', column: 'lab', marks: undefined });
    for (const each of [course.warnings, warnings])
      expect(each).toEqual([expect.stringMatching(`^${fact}.*${advice}`)]);
  },
);
