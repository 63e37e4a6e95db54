import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { blessAssignment, importAssignment, loadAssignment, verifyAssignment } from '@mm/grader';
import { execa } from 'execa';
import { beforeEach, expect, test } from 'vitest';
import { check } from './support/check.ts';
import { mm } from './support/mm.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';
import { blessed, SMALL_UNITY, within } from './support/unit-suites.ts';

beforeEach((context) => needs(context, 'gcc', 'objcopy', 'unzip'));

/** Neither file has a main, and both define `calls` and `setUp`. */
const unityFile = (name, call) => `#include "unity.h"
#include "../src/lib.h"
int calls;
void setUp(void) { calls++; }
void test_${name}(void) { TEST_ASSERT_EQUAL(1, calls); TEST_ASSERT_EQUAL(8, ${call}); }
`;
const SUITE = {
  ...within('tests', SMALL_UNITY),
  'tests/test_twice.c': unityFile('twice', 'twice(4)'),
  'tests/test_half.c': unityFile('half', 'half(16)'),
  'src/lib.c': '/* the solution */',
};
const TWICE = 'int twice(int x) { return 2 * x; }\n';
const RIGHT = {
  'src/lib.h': 'int twice(int), half(int);\n',
  'src/lib.c': `${TWICE}int half(int x) { return x / 2; }\n`,
};
const pointsOf = ({ tests }) => Object.fromEntries(tests.map(({ name, points }) => [name, points]));

test("the instructor's files replace the student's, and a missing function costs only its own test file", async () => {
  const { folder } = await blessed(SUITE, RIGHT);
  const result = await check(await loadAssignment(folder), {
    'lab/src/lib.h': RIGHT['src/lib.h'],
    'lab/src/lib.c': TWICE,
    'lab/src/lib copy.c': TWICE,
    'lab/src/main.c': 'int main(void) { return 0; }\n',
    'lab/tests/test_half.c': '#include "unity.h"\nvoid test_half(void) {}\n',
    'lab/src/unity.h': '#error not this one\n',
    'lab/src/setjmp.h': '#error not this one\n',
    'README.md': '',
  });
  expect(pointsOf(result)).toEqual({ test_twice: 1, test_half: 0 });
  expect(result.buildLog).toMatch(/undefined reference to .half/);
  expect(result.notes).toEqual([expect.objectContaining({ text: expect.stringContaining('lib copy.c') })]);
});

test("the harness is compiled for each student when the compiler's options need a student's header", async () => {
  const { folder } = await blessed(SUITE, RIGHT);
  const yaml = join(folder, 'assignment.yaml');
  writeFileSync(
    yaml,
    readFileSync(yaml, 'utf8').replace('framework: unity', '$&, options: -include src/lib.h'),
  );
  const result = await check(await loadAssignment(folder), RIGHT);
  expect(pointsOf(result)).toEqual({ test_twice: 1, test_half: 1 });
});

test("an edit to the course's copy of the framework is not hidden by the compiled one", async () => {
  const { folder } = await blessed(SUITE, RIGHT);
  const unity = join(folder, 'tests/visible/tests/unity/unity.c');
  writeFileSync(unity, readFileSync(unity, 'utf8').replace('wanted == got', 'wanted >= got'));
  const result = await check(await loadAssignment(folder), {
    ...RIGHT,
    'src/lib.c': 'int twice(int x) { return 7; }\nint half(int x) { return 9; }\n',
  });
  expect(pointsOf(result)).toEqual({ test_twice: 1, test_half: 0 });
});

test('a failed assertion gets a repair where enough cases agree on one', async () => {
  const cases = [3, 4, 5].map((n) => `void test_${n}(void) { TEST_ASSERT_EQUAL(${2 * n}, twice(${n})); }\n`);
  const { folder } = await blessed(
    { ...SMALL_UNITY, 'test.c': `#include "unity.h"\nint twice(int);\n${cases.join('')}` },
    RIGHT,
  );
  const { causes } = await check(
    await loadAssignment(folder),
    { 'lib.c': 'int twice(int x) {\n  return 3 * x;\n}\n' },
    { explain: true },
  );
  expect(causes).toMatchObject([{ points: 3, locations: [{ file: 'lib.c', line: 2, method: 'repair' }] }]);
});

test('a hidden source reaches no student, in the bundle or through the compiler', async () => {
  const { folder, warnings } = await blessed(
    { ...SUITE, 'tests/test_hidden.c': unityFile('third', 'twice(TWO + 2) /* xyzzy */') },
    { ...RIGHT, 'src/lib.h': `${RIGHT['src/lib.h']}#define TWO 2\n` },
  );
  expect(warnings).toEqual([]);
  const cwd = tree({
    ...within('class/lacks-macro', RIGHT),
    ...within('class/includes', { ...RIGHT, 'src/more.c': '#include "../tests/test_hidden.c"\n' }),
  });
  await mm(['pack', folder, '--for', 'students'], { cwd, reject: true });
  const bundle = (await execa('sh', ['-c', 'unzip -p *.zip -x "*/.mm/dist/*"'], { cwd })).stdout;
  expect(bundle).toContain('test_twice');
  expect(bundle).not.toMatch(/xyzzy|third|the solution/);

  await mm(['grade', folder, 'class', '--out', 'out'], { cwd, reject: true });
  const { submissions } = JSON.parse(readFileSync(join(cwd, 'out/results.json'), 'utf8'));
  expect(submissions.map(({ status }) => status)).toEqual(['build-failed', 'graded']);
  expect(pointsOf(submissions[1])).toEqual({ test_twice: 1, test_half: 1, test_third: 0 });
  const feedback = (await execa('sh', ['-c', 'cat out/feedback/*'], { cwd })).stdout;
  expect(feedback).toContain('test_third');
  expect(feedback).not.toMatch(/xyzzy|TWO/);
});

test('mm bless keeps edited rows, adds new cases, and names a case that is gone and a framework that is missing', async () => {
  const { folder } = await blessed(SUITE, RIGHT);
  const [yaml, tests] = [join(folder, 'assignment.yaml'), join(folder, 'tests/visible/tests')];
  writeFileSync(yaml, readFileSync(yaml, 'utf8').replace('test_half, points: 1', 'halves, points: 5'));
  writeFileSync(join(tests, 'test_more.c'), unityFile('twice', 'twice(4)'));
  await blessAssignment(folder);
  expect((await loadAssignment(folder)).tests.map(({ name, points }) => `${name} ${points}`)).toEqual([
    'halves 5',
    'test_twice 1',
    'test_twice-2 1',
  ]);
  writeFileSync(join(tests, 'test_half.c'), unityFile('renamed', '8'));
  await expect(blessAssignment(folder)).rejects.toThrow('no case for halves');
  rmSync(join(tests, 'unity'), { recursive: true });
  await expect(verifyAssignment(await loadAssignment(folder))).rejects.toThrow(
    'Unity is not installed (copy unity.c',
  );
});

test('any framework that writes TAP works, and printed TAP or a handed-in report earns nothing', async () => {
  const folder = tree({
    'assignment.yaml': 'name: lab\nunitTests: { framework: tap }\nrun: sh test.sh {report} {args}\n',
    'tests/visible/test.sh': `. ./lib.sh
for name in \${2:-one two}; do if $name; then echo "ok - $name"; else echo "not ok - $name"; fi >>"$1.part"; done
mv "$1.part" "$1"\n`,
    'solution/lib.sh': 'one() { true; }\ntwo() { true; }\n',
  });
  await expect(loadAssignment(folder)).rejects.toThrow('run mm bless');
  await blessAssignment(folder);
  const result = await check(await loadAssignment(folder), {
    'lib.sh': 'one() { true; }\ntwo() { echo "ok - two"; exit 0; }\n',
    '.mm-report': 'ok - two\n',
  });
  expect(pointsOf(result)).toEqual({ one: 1, two: 0 });
});

test.for([
  ['tests: [{ name: a, points: 1, case: b.c::a }]', 'tests/visible/b.c does not exist'],
  ['tests: [{ name: a, points: 1, case: h.c::a }]', 'needs hidden: true'],
  ['tests: [{ name: a, points: 1, case: a }]', 'FILE::NAME'],
  ['tests: [{ name: a, points: 1, case: h.c::a, setup: make }]', 'goes without setup'],
  ['run: ./tests', 'mm runs unity itself'],
])('refuses %s', async ([yaml, message]) => {
  const folder = tree({
    'assignment.yaml': `name: a\nunitTests: { framework: unity }\n${yaml}\n`,
    'tests/hidden/h.c': '',
  });
  await expect(loadAssignment(folder)).rejects.toThrow(message);
});

test("GitHub Classroom's classroom.yml is imported", async () => {
  const root = tree({
    'suite/.github/workflows/classroom.yml': `jobs:
  grade:
    steps:
      - uses: actions/checkout@v4
      - run: sudo apt-get install -y gcc
      - uses: classroom-resources/autograding-io-grader@v1
        with:
          test-name: Adds two
          setup-command: gcc -o add add.c
          command: ./add
          input: 2 3
          expected-output: 5
          comparison-method: exact
          max-score: 10
      - name: has a readme
        uses: classroom-resources/autograding-command-grader@v1
        with: { command: test -f README.md, max-score: '2' }
      - uses: classroom-resources/autograding-grading-reporter@v1
`,
  });
  await importAssignment(join(root, 'lab'), join(root, 'suite'));
  const add =
    '#include <stdio.h>\nint main(void) { int a, b; scanf("%d %d", &a, &b); printf("%d\\n", a + b); }\n';
  const assignment = await loadAssignment(join(root, 'lab'));
  expect(assignment.maxScore).toBe(12);
  expect(pointsOf(await check(assignment, { 'add.c': add }))).toEqual({ 'adds-two': 10, 'has-a-readme': 0 });
});
