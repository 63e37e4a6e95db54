import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { blessAssignment, formatFeedback, gradeClass, loadAssignment, packAssignment } from '@mm/grader';
import { execa } from 'execa';
import { beforeEach, expect, test } from 'vitest';
import { contents, lab } from '../packages/grader/src/workflows/author/testing/lab.ts';
import { check, notesOf } from './support/check.ts';
import { printing } from './support/lab.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

beforeEach((context) => needs(context, 'gcc', 'bwrap'));

const rows = (...tests) => `defaults: { points: 10 }\ntests:\n${tests.map((row) => `  - ${row}\n`).join('')}`;
const resultOf = async (folder, program) => check(await loadAssignment(folder), { 'main.sh': program });

test('a test has its own setup and files, and a program that writes no file fails it', async () => {
  const folder = lab(
    rows(
      '{ name: a, setup: mkdir out && ln data linked, run: sh main.sh, files: [shared], writes: [out/made] }',
    ),
    {
      'tests/a.out': '',
      'tests/a.files/data': 'own\r\n',
      'tests/shared/b': 'b\n',
      'tests/a.writes/out/made': 'own\nb\n',
    },
  );
  const programs = [
    '[ data -ef linked ] && cat data tests/shared/b > out/made',
    'true',
    'cat data > out/made',
    'ln -s ../data out/made',
  ];
  const tests = [];
  for (const program of programs) tests.push((await resultOf(folder, program)).tests[0]);
  expect(tests).toMatchObject([
    { verdict: 'pass' },
    { points: 0, reason: 'the program did not write out/made', command: 'sh main.sh' },
    { reason: 'out/made differs at line 2, column 1', difference: { stream: 'file', file: 'out/made' } },
    { reason: 'the program did not write out/made' },
  ]);
});

test("a failed setup is the student's only when the solution's succeeds", async () => {
  const yaml = rows('{ name: a, setup: sh main.sh, run: "true", compare: [], exit: 0 }');
  const [own, ours] = [lab(yaml, { 'solution/main.sh': 'true' }), lab(yaml, { 'solution/main.sh': 'false' })];
  const failed = await resultOf(own, 'echo why; exit 3');
  expect(failed.tests[0]).toMatchObject({ reason: "the test's setup exited with status 3", stdout: 'why\n' });
  expect(notesOf(failed)).toContain("the test's setup failed");
  expect(await resultOf(ours, 'exit 3')).toMatchObject({ status: 'grader-error', score: null });
  const unrelated = lab(rows('{ name: a, setup: cp nothing x, run: "true" }'), { 'tests/a.out': '' });
  expect(await resultOf(unrelated, 'true')).toMatchObject({
    status: 'grader-error',
    reason: expect.stringContaining('nothing'),
  });
});

test('mm bless keeps binary output, written files and a large output whole, and leaves a pattern alone', async () => {
  const solution = `case $1 in nul) printf '\\0\\r\\n';; odd) printf '\\377\\r\\n';; big) head -c 5000000 /dev/zero; echo x > made;; *) echo 12;; esac`;
  const row = (name, more = '') => `{ name: ${name}, run: sh main.sh ${name}, ${more} }`;
  const folder = lab(rows(row('nul'), row('odd'), row('big', 'writes: made'), row('n', 'match: regex')), {
    'solution/main.sh': solution,
    'tests/odd.out': 'old',
    'tests/n.out': '\\d+\n',
  });
  const written = (await blessAssignment(folder)).map(({ file }) => file);
  expect(written).toEqual(['tests/nul.out', 'tests/odd.out.bin', 'tests/big.out', 'tests/big.writes/made']);
  expect(readFileSync(join(folder, 'tests/odd.out.bin'), 'latin1')).toBe('\xff\r\n');
  expect(await blessAssignment(folder)).toEqual([]);
  expect((await resultOf(folder, solution)).score).toBe(40);
});

const CHECKERS = {
  'c.py':
    'import sys\ngot, want = (open(path).read().split() for path in sys.argv[2:])\nprint(len(got) / len(want), "<b>some</b> are missing")',
  'c.sh':
    '#!/bin/sh\n[ -e main.sh ] && exit 1\ngrep -q a "$1" && grep -q x "$2" && echo 0.25 "<b>some</b> are missing"',
  'c/c.c': printing('.25\n<b>some</b> are missing\n'),
};

test.for(Object.keys(CHECKERS))(
  'the checker %s gives a share of the points and a message',
  async (path, context) => {
    needs(context, 'python3');
    const folder = lab(rows(`{ name: a, checker: ${path.split('/')[0]} }`), {
      'tests/a.txt': 'a',
      'tests/a.out': 'w x y z',
      [`checkers/${path}`]: CHECKERS[path],
    });
    const result = await resultOf(folder, 'echo x');
    expect(result).toMatchObject({
      score: 2.5,
      tests: [{ points: 2.5, message: '<b>some</b> are missing' }],
    });
    expect(formatFeedback(result, { short: true })).toMatch(
      /gives 25% of the points.*partly +a +2.5\/10 +<b>some/s,
    );
  },
);

test.for([
  ['0.9999999999999999', 'pass', 10],
  ['1.0000000000000002', 'pass', 10],
  ['0.99999994', 'pass', 10],
  ['1.000000e+00', 'pass', 10],
  ['-2.7E-17', 'wrong-output', 0],
  ['0.999', 'wrong-output', 9.99],
])('a checker that prints the share %s gives the verdict %s', async ([share, verdict, points]) => {
  const folder = lab(rows('{ name: a, checker: c }'), {
    'tests/a.txt': '',
    'checkers/c': `#!/bin/sh\necho ${share}`,
  });
  expect(await resultOf(folder, 'true')).toMatchObject({ tests: [{ verdict, points }] });
});

test.for([
  ['kill -SEGV $$', 'killed by SIGSEGV'],
  ['echo 1; echo oops >&2; exit 1', 'exited with status 1\noops'],
  ['echo 100', 'expected a number from 0 to 1'],
  ['echo -0.1', 'expected a number from 0 to 1'],
  ['true', 'expected a number from 0 to 1'],
])('a checker that does "%s" leaves its test pending', async ([body, reason]) => {
  const folder = lab(rows('{ name: a, checker: c }'), {
    'tests/a.txt': '',
    'checkers/c': `#!/bin/sh\n${body}`,
  });
  expect(await resultOf(folder, 'true')).toMatchObject({
    tests: [{ pending: true, reason: expect.stringContaining(reason) }],
    items: [{ name: 'a', points: null, maxPoints: 10 }],
  });
});

test("nothing of a hidden test is in the students' bundle, a visible test's folder or the feedback", async (context) => {
  needs(context, 'unzip');
  const folder = lab(
    `defaults: { points: 1, hidden: true, description: SECRET }
tests:
  - { name: seen, hidden: false, description: seen, files: [common], checker: open }
  - { find: "SECRET/*.in", setup: echo SECRET, run: sh main.sh SECRET, files: [common, SECRET.dat], writes: SECRET, checker: SECRET }`,
    {
      ...Object.fromEntries(
        ['.in', '.out', '.files/SECRET.txt', '.writes/SECRET'].map((end) => [
          `tests/SECRET/1${end}`,
          'SECRET',
        ]),
      ),
      'tests/SECRET.dat': 'SECRET',
      'tests/common': '',
      'tests/seen.txt': '',
      'checkers/open': '#!/bin/sh\necho 0.5; cat output.txt',
      'checkers/SECRET': '#!/bin/sh\necho 0.5 SECRET',
    },
  );
  const [assignment, cwd] = [await loadAssignment(folder), tree({ 'class/a/main.sh': 'touch "$1"; ls -R' })];
  await packAssignment(assignment, { for: 'students', out: join(cwd, 'lab.zip') });
  await execa('unzip', ['lab.zip'], { cwd });
  const bundle = contents(join(cwd, 'lab'));
  expect(Object.keys(bundle).sort()).toEqual([
    'assignment.yaml',
    'checkers/open',
    'tests/common',
    'tests/seen.txt',
  ]);
  expect(JSON.stringify(bundle)).not.toContain('SECRET');
  expect((await resultOf(join(cwd, 'lab'), 'true')).score).toBe(0.5);

  const pages = { report: () => '', feedback: (results) => JSON.stringify(results) };
  const { submissions } = await gradeClass(assignment, join(cwd, 'class'), { out: join(cwd, 'out'), pages });
  expect(submissions[0].tests).toMatchObject([
    { message: expect.stringContaining('common') },
    { points: 0.5, message: 'SECRET' },
  ]);
  expect(readFileSync(join(cwd, 'out/feedback/a.html'), 'utf8').replace('SECRET-1', '')).not.toContain(
    'SECRET',
  );
});

const MAKEFILE = 'lab: src/a.c\r\n\t$(CC) -DWORD=\'"ok"\' -o lab src/a.c\r\n';
const PROJECT = {
  'work/Makefile': MAKEFILE,
  'work/src/a.c': 'int puts(const char *); int main(void) { puts(WORD); }',
  'report.txt': '',
};

test.for([
  ['is found below other files', PROJECT, { score: 10, notes: [] }],
  [
    'is built again, whatever was built before',
    { ...PROJECT, 'work/lab': '\x7fELF', 'old/Makefile': '' },
    { score: 10, notes: [] },
  ],
  [
    'fails when it makes another program',
    { ...PROJECT, 'work/Makefile': 'all:;' },
    { status: 'graded', tests: [{ stderr: expect.stringContaining('./lab: not found') }] },
  ],
  [
    'is noted when it needs a missing tool',
    { ...PROJECT, 'work/Makefile': 'all:;no-such-cc a.c' },
    { status: 'build-failed', notes: [{ kind: 'build-may-be-ours' }] },
  ],
  [
    'is at the top, though folders below have one too',
    { ...PROJECT, 'work/docs/Makefile': '', 'work/tests/Makefile': '' },
    { score: 10, notes: [] },
  ],
  [
    'may be in a folder named like its program',
    { 'lab/Makefile': MAKEFILE, 'lab/src/a.c': PROJECT['work/src/a.c'], README: '' },
    { score: 10 },
  ],
  ['is not guessed among two', { ...PROJECT, 'other/Makefile': '' }, { status: 'unreadable' }],
])("a project with the student's Makefile %s", async ([, files, result], context) => {
  needs(context, 'make');
  const yaml =
    'name: lab\nfiles: { project: true }\nbuild: make\nrun: ./lab\ntests: [{ name: a, points: 10 }]';
  expect(
    await check(await loadAssignment(tree({ 'assignment.yaml': yaml, 'tests/a.out': 'ok\n' })), files),
  ).toMatchObject(result);
});
