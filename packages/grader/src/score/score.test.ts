import { expect, test } from 'vitest';
import { parseAssignment } from '../assignment/parse-assignment.ts';
import { MEMORY_CHECKS } from '../model/facts.ts';
import { score } from './score.ts';

const YAML = `
name: lab
files: { sources: '*.c' }
run: ./program
tests: [{ name: a, points: 10 }, { name: b, points: 20 }, { name: bonus, points: 4, extra: true }]
warnings: { points: -1 }
checks: [{ name: tidy, run: 'true', points: -7 }]
forbidden: { calls: [malloc], points: -100 }
memoryChecks: { tests: [a, b], leaks: 2, errors: 3 }
handMarked: [{ name: style, points: 5 }]
due: { date: 2027-03-12 23:59, timeZone: UTC }
late: { percentPerDay: 10 }
`;
const paths = ['a', 'b', 'bonus'].flatMap((name) => [`tests/${name}.txt`, `tests/${name}.out`]);
const files = new Map([
  ['assignment.yaml', Buffer.from(YAML)],
  ...paths.map((path) => [path, Buffer.alloc(0)]),
]);
const assignment = await parseAssignment(files, { folder: '.' });

const [PASS, WRONG] = [{ verdict: 'pass' }, { verdict: 'wrong-output', reason: 'it differs' }];
const CLEAN = { leaks: [], errors: [] };
const UNFINISHED = { ...CLEAN, unfinished: 'passed the limit of 65 s of CPU time' };
const FOUND = [{ message: 'found', file: 'a.c', line: 1 }];
const RIGHT = {
  status: 'graded',
  files: ['a.c'],
  build: { log: '', warnings: 0 },
  tests: { a: PASS, b: PASS, bonus: WRONG },
  failedChecks: {},
  symbols: ['puts'],
  memory: { a: CLEAN, b: CLEAN },
  unjudged: {},
  causes: [],
};
const LATE = { site: 'coursys', siteId: 'x', submittedAt: '2027-03-14T08:00:00' };
const scored = (facts, marks, student) =>
  score(assignment, { id: 'x', student }, { ...RIGHT, ...facts }, { marks: { items: new Map(), ...marks } });

test.each([
  ['right work', {}, 35],
  ['extra credit', { tests: { a: PASS, b: PASS, bonus: PASS } }, 39],
  ['a failed test', { tests: { ...RIGHT.tests, b: WRONG } }, 15],
  ['two warnings', { build: { log: '', warnings: 2 } }, 33],
  ['a failed check that printed nothing', { failedChecks: { tidy: '' } }, 28],
  ['a forbidden call, which stops at 0', { symbols: ['malloc'] }, 0],
  ['a failed build', { status: 'build-failed', build: { failure: 'it failed', log: '', warnings: 1 } }, 0],
])('%s', (_, facts, points) => {
  expect(scored(facts)).toMatchObject({ score: points, maxScore: 40 });
});

test.each([
  ['a leak in one test', { memory: { a: CLEAN, b: { ...CLEAN, leaks: FOUND } } }, [0, 3]],
  ['an error in one test', { memory: { a: { ...CLEAN, errors: FOUND }, b: CLEAN } }, [2, 0]],
  ['no run that finished under valgrind', { memory: { a: UNFINISHED, b: UNFINISHED } }, [0, 0]],
  [
    'only a failing test that finished',
    { tests: { ...RIGHT.tests, a: WRONG }, memory: { a: CLEAN, b: UNFINISHED } },
    [0, 0],
  ],
  ['no passing test', { tests: { a: WRONG, b: WRONG, bonus: PASS } }, [0, 0]],
  ['no valgrind', { memory: {}, unjudged: { [MEMORY_CHECKS]: 'no valgrind' } }, [null, null]],
])('memory points with %s', (_, facts, points) => {
  const memory = scored(facts).items.filter(({ kind }) => kind === 'memory');
  expect(memory.map((item) => item.points)).toEqual(points);
});

test('lateness is a share of all that was earned, hand marks too, unless it is waived', () => {
  const items = new Map([['style', 5]]);
  expect(scored({}, { items }, LATE)).toMatchObject({
    score: 32,
    adjustments: [{ rule: 'late', points: -8 }],
  });
  expect(scored({}, { items, waiveLate: true }, LATE)).toMatchObject({ score: 40, lateWaived: true });
});

test("the grader's error is no score, until an override, even of 0, settles it", () => {
  const facts = { status: 'grader-error', reason: 'the disk is full' };
  expect(score(assignment, { id: 'x' }, facts)).toMatchObject({ status: 'grader-error', score: null });
  const marks = { items: new Map(), override: 0 };
  expect(score(assignment, { id: 'x' }, facts, { marks })).toMatchObject({
    status: 'graded',
    score: 0,
    overridden: true,
  });
});
