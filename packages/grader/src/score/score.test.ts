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

const EXITED = { kind: 'exit', status: 1 };
const PASS = { kind: 'passed', reported: {} };
const WRONG = { kind: 'mismatched', run: { ending: EXITED }, mismatches: [] };
const HALF = { kind: 'rejected', run: { ending: EXITED }, share: 0.5 };
const UNJUDGED = { kind: 'unjudged', error: 'the checker crashed' };
const CLEAN = { leaks: [], errors: [] };
const UNFINISHED = { ...CLEAN, unfinished: { kind: 'limit', limit: 'cpu', value: 65 } };
const FOUND = [{ finding: { message: 'found', file: 'a.c', line: 1 } }];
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
  [
    'a failed build',
    { status: 'build-failed', build: { failure: { ending: EXITED }, log: '', warnings: 1 } },
    0,
  ],
])('%s', (_, facts, points) => {
  expect(scored(facts)).toMatchObject({ score: points, maxScore: 40 });
});

test.each([
  ['a leak in one test', { memory: { a: CLEAN, b: { ...CLEAN, leaks: FOUND } } }, [0, 3]],
  ['an error in one test', { memory: { a: { ...CLEAN, errors: FOUND }, b: CLEAN } }, [2, 0]],
  ['no run that finished under valgrind', { memory: { a: UNFINISHED, b: UNFINISHED } }, [null, null]],
  ['one run that did not finish', { memory: { a: CLEAN, b: UNFINISHED } }, [null, null]],
  ['a run that its errors cut short', { memory: { a: CLEAN, b: { ...UNFINISHED, errors: FOUND } } }, [0, 0]],
  [
    'a doubt about errors',
    { memory: { a: CLEAN, b: { ...CLEAN, doubts: { errors: 'unseen' } } } },
    [2, null],
  ],
  [
    'only a failing test that finished',
    { tests: { ...RIGHT.tests, a: WRONG }, memory: { a: CLEAN, b: UNFINISHED } },
    [null, null],
  ],
  ['no passing test', { tests: { a: WRONG, b: WRONG, bonus: PASS } }, [0, 0]],
  ['a test that could not be judged', { tests: { ...RIGHT.tests, a: UNJUDGED } }, [null, null]],
  ['no valgrind', { memory: {}, unjudged: { [MEMORY_CHECKS]: 'no valgrind' } }, [null, null]],
])('memory points with %s', (_, facts, points) => {
  const memory = scored(facts).items.filter(({ kind }) => kind === 'memory');
  expect(memory.map((item) => item.points)).toEqual(points);
});

test.each([
  ['all pass', [PASS, PASS, PASS], { verdict: 'pass', points: 10 }],
  ['the last fails', [PASS, PASS, WRONG], { verdict: 'wrong-output', points: 0, scriptName: 'third' }],
  ['the first fails, and the rest are not run', [WRONG], { points: 0, scriptName: undefined }],
  ['one earns half', [PASS, HALF, PASS], { verdict: 'wrong-output', points: 5, scriptName: 'second' }],
  ['one is not judged', [HALF, UNJUDGED, PASS], { verdict: 'not-run', points: 0, pending: true }],
  ['one is not judged, but another fails', [UNJUDGED, WRONG], { verdict: 'wrong-output', points: 0 }],
])('a test earns what its worst script does, when %s', (_, [a, second, third], expected) => {
  const [first] = assignment.tests;
  const tests = [{ ...first, more: ['second', 'third'].map((name) => ({ ...first, name })) }];
  const result = score({ ...assignment, tests }, { id: 'x' }, { ...RIGHT, tests: { a, second, third } });
  expect(result.tests).toMatchObject([expected]);
  expect(result.items.some(({ kind }) => kind === 'test')).toBe(expected.pending === true);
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
