import { expect, test } from 'vitest';
import { gradesCsvRows } from './grades-csv.ts';

const submission = (id, facts = {}) => ({
  id,
  status: 'graded' as const,
  score: 4,
  maxScore: 10,
  files: [],
  adjustments: [],
  tests: [{ name: 'max', verdict: 'pass' as const, points: 5, maxPoints: 5 }],
  items: [{ name: 'style', kind: 'hand' as const, points: null, maxPoints: 5 }],
  ...facts,
});
const csv = (...submissions) =>
  [...gradesCsvRows({ formatVersion: 1, assignment: 'a', sandboxed: true, submissions })].join('');

test('leaves empty what is not known', () => {
  const warning = { rule: 'compiler-warnings', points: -0.5 };
  const notRun = [{ name: 'max', verdict: 'not-run', points: 0, maxPoints: 5 }];
  expect(
    csv(
      submission('a', { adjustments: [warning, warning] }),
      submission('b', { status: 'grader-error', score: null, tests: notRun }),
    ),
  ).toBe(`id,name,status,score,max,pending,max (test),style,compiler-warnings,notes
a,,graded,4,10,style,5,,-1,
b,,grader-error,,10,style,,,,
`);
});

test('notes come last, as text, and leave its heading to a test of that name', () => {
  const notes = ['=a.c was\nleft out', 'b'].map((text) => ({ kind: 'any', text }));
  const tests = [{ name: 'notes', verdict: 'pass', points: 5, maxPoints: 5 }];
  expect(csv(submission('a', { notes, tests, items: [] }))).toBe(
    "id,name,status,score,max,pending,notes,notes (mm)\na,,graded,4,10,,5,'=a.c was left out | b\n",
  );
});

test.each([
  ['=1+1', "'=1+1"],
  ['-2+3', "'-2+3"],
  [' @SUM(A1)', "' @SUM(A1)"],
  ['+1\n2', '"\'+1\n2"'],
  ['a;=1', '"a;=1"'],
])('keeps %j from being a formula', (text, cell) => {
  expect(csv(submission(text, { student: { name: text } }))).toContain(`\n${cell},${cell},graded`);
});
