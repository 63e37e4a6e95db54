import { join } from 'node:path';
import { importAssignment, loadAssignment } from '@mm/grader';
import { beforeEach, expect, test } from 'vitest';
import { contents } from '../packages/grader/src/workflows/author/testing/lab.ts';
import { check } from './support/check.ts';
import { mm } from './support/mm.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

beforeEach((context) => needs(context, 'gcc', 'bwrap', 'make', 'python3'));

async function imported(files) {
  const [{ folder, notes }] = await importAssignment(join(tree(), 'lab'), tree(files));
  const assignment = await loadAssignment(folder);
  const verdictsOn = async (work) =>
    Object.fromEntries(
      (await check(assignment, work)).tests.map(({ name, verdict }) => [name, verdict === 'pass']),
    );
  return { assignment, notes: notes.join('\n'), verdictsOn, written: JSON.stringify(contents(folder)) };
}

const ostep = (tests, folder = 'tests') =>
  Object.fromEntries(
    tests.flatMap((parts, index) =>
      Object.entries({ out: '', err: '', rc: '0\n', ...parts }).map(([end, text]) => [
        `${folder}/${index + 1}.${end}`,
        text,
      ]),
    ),
  );
const COPY = `#include <stdio.h>
int main(int n, char **v) {
  FILE *in = n > 1 ? fopen(v[1], "r") : stdin, *out = n > 2 ? fopen(v[2], "w") : stdout;
  if (!in) return fputs("no file\\n", stderr), 3;
  for (int c; (c = getc(in)) != EOF;) putc(c, out);
}`;

test("OSTEP's layout keeps its commands, streams, status, files and setup", async () => {
  const { notes, verdictsOn, written } = await imported({
    ...ostep([
      { run: './twin tests/1.in\n', in: 'a\r\n', out: 'a\r\n', desc: 'A carriage return\n' },
      { run: './twin tests/none', err: 'no file\n', rc: '3\n' },
      {
        pre: 'ln tests/3.in tests-out/3.in; false',
        run: './twin tests-out/3.in tests-out/3.other',
        in: 'b',
        other: 'b',
        post: 'rm tests-out/3.in',
      },
      { pre: 'echo fresh > tests/4.out', run: 'echo -ne "fresh\\n" | ./twin', out: 'stale' },
      { run: './twin tests/5.in | sh', in: 'sh tests/helper.sh', out: 'deep\n' },
    ]),
    'tests/helper.sh': 'cat tests/data/x',
    'tests/data/x': 'deep\n',
    'tests/6.run': './twin',
    'twin.c': '/* THE SOLUTION */',
  });
  expect(await verdictsOn({ 'twin.c': COPY, 'other.c': 'int main(int n, char **v) {}' })).toEqual({
    1: true,
    2: true,
    3: true,
    4: true,
    5: true,
  });
  expect(await verdictsOn({ 'a.c': COPY.replace('n > 2', '0').replace('), 3', '), 1') })).toEqual({
    1: true,
    2: false,
    3: false,
    4: true,
    5: true,
  });
  expect(notes).toMatch(/4.pre writes.*Test 6 is left out.*Not copied: .*twin.c/s);
  expect(written).not.toContain('THE SOLUTION');
});

test('a folder of suites gives an assignment for each, and nothing is overwritten', async () => {
  const cwd = tree({
    ...ostep([{ run: './one' }], 'from/one/tests'),
    ...ostep([{ run: './two' }], 'from/two/tests'),
  });
  expect((await mm(['init', 'to', '--import', 'from'], { cwd })).stdout).toMatch(
    /one in to\/one, with 1 test.*two in to\/two/s,
  );
  expect(await mm(['init', 'to', '--import', 'from'], { cwd })).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('nothing is overwritten'),
  });
});

const classroom = (...tests) => ({
  '.github/classroom/autograding.json': `\ufeff${JSON.stringify({ tests: tests.map((test) => ({ setup: '', input: '', output: '', timeout: 10, points: null, ...test })) })}`,
});

test("Classroom's comparisons trim, and want exit status 0", async () => {
  const run = 'python src/main.py';
  const { notes, verdictsOn, assignment } = await imported(
    classroom(
      {
        name: 'Exact é',
        run,
        setup: 'sudo pip3 install x',
        input: '1\r\n2',
        output: '1\r\n2\r\n',
        comparison: 'exact',
        points: 3,
      },
      { name: 'same', run, input: 'a b c', output: 'b', comparison: 'included', points: 2 },
      { name: 'same', run, input: '42', output: '^\\d+$', comparison: 'regex' },
      { name: '試験', run, comparison: 'exact' },
    ),
  );
  const all = (passes) => ({ 'exact-e': passes, same: passes, 'same-2': passes, 'test-4': passes });
  const echo = 'import sys\nprint("", sys.stdin.read())\n';
  expect(await verdictsOn({ 'src/main.py': echo })).toEqual(all(true));
  expect(await verdictsOn({ 'src/main.py': `${echo}sys.exit(1)` })).toEqual(all(false));
  expect(await verdictsOn({ 'src/main.py': 'print("x")' })).toEqual({ ...all(false), 'test-4': true });
  expect([assignment.maxScore, notes]).toEqual([
    5,
    expect.stringContaining('"sudo pip3 install x" is left out'),
  ]);
});

test("Classroom's commands keep their text, and a script that is missing or wrong fails only its own test", async () => {
  const { verdictsOn } = await imported(
    classroom(
      {
        name: 'a',
        setup: 'pip3 install x; for f in a; do touch $f; done',
        run: "python -c 'print(\"a; python b\")' | awk '1 {print}'",
        output: 'a; python b',
      },
      { name: 'b', run: 'bash b.sh' },
      { name: 'c', run: 'bash c.sh' },
    ),
  );
  expect(await verdictsOn({ 'b.sh': 'ecoh' })).toEqual({ a: true, b: false, c: false });
});

test('a program for pairs gets no argument', async () => {
  const { verdictsOn } = await imported({ '1.in': '', '1.out': '1\n' });
  expect(await verdictsOn({ 'a.py': 'import sys\nprint(len(sys.argv))' })).toEqual({ 1: true });
});

test('what an earlier test built is built again, and once if all tests need it', async () => {
  const tests = [
    { name: 'compiles', run: 'gcc a.c -o a' },
    { name: 'runs', run: './a', input: 'x', output: 'x' },
  ];
  const [shared, apart] = [
    await imported(classroom(...tests)),
    await imported(classroom(...tests, { name: 'readme', run: 'test -f README' })),
  ];
  expect([shared, apart].map(({ assignment }) => assignment.config.build)).toEqual([['gcc a.c -o a'], []]);
  expect(await apart.verdictsOn({ 'a.c': COPY })).toEqual({ compiles: true, runs: true, readme: false });
  expect(await apart.verdictsOn({ 'a.c': 'broken', README: '' })).toEqual({
    compiles: false,
    runs: false,
    readme: true,
  });
});

test.for([
  [{ 't/1.in': 'a', 't/1.out': 'b' }, ['t-1']],
  [{ 'tests_hidden/1.in': 'a', 'tests_hidden/1.out': 'b' }, ['secret-tests_hidden-1 hidden']],
  [{ 't1/input.txt': 'a', 't1/expected_output.txt': 'b', 't1/output.txt': 'stray' }, ['t1-input']],
  [{ '1.IN': 'a', '1.ANS': 'b' }, ['1']],
  [{ 'Input/Case1.TXT': 'a', 'Expected-Output/Case1.txt': 'b' }, ['Case1']],
  [{ 'testInput1.txt': 'a', 'testExpectedOutput1.txt': 'b' }, ['testInput1']],
  [{ 'a.stdin': 'a', 'a.stdout': 'b' }, ['a']],
  [
    { 'secret/1.in': 'a', 'secret/1.ans': 'b', 'valid_output/1.in': 'a', 'valid_output/1.ans': 'b' },
    ['secret-1 hidden'],
  ],
  [{ 'input/input00.txt': 'a', 'output/output00.txt': 'b' }, ['00']],
  [
    { 'tests/min.input': 'a', 'tests/min.expected': 'b', 'tests/min.out': 'stray', 'tests/lone.in': '' },
    ['min'],
  ],
  [
    { 'data/sample/1.in': 'a', 'data/sample/1.ans': 'b', 'data/secret/1.in': 'c', 'data/secret/1.ans': 'd' },
    ['sample-1', 'secret-1 hidden'],
  ],
])('the pairs %j are found', async ([files, names]) => {
  const { tests } = (await imported(files)).assignment;
  expect(tests.map(({ name, hidden }) => (hidden ? `${name} hidden` : name))).toEqual(names);
  expect([String(tests[0].script), String(tests[0].expected.stdout)]).toEqual(['a', 'b']);
});

test.for([
  ['lab/ex01/ex01_0 lab/ex01/ex01_1 lab/ex02/ex02_0 lab/ex02/ex02_1', 'lab-ex01, lab-ex02'],
  ['ex01_0 ex01_1 ex02_0 ex02_1', 'ex01, ex02'],
  ['ex1_empty ex1_full ex2_empty ex2_full', 'ex1, ex2'],
  ['sum/a/1 sum/b/1 sort/a/1 sort/b/1', 'sort, sum'],
  ['1 2 10 11', undefined],
  ['public/1 public/2 hidden/1 hidden/2', undefined],
  ['t1/1 t2/1 t3/1', undefined],
  ['small-1 small-2 large-1 large-2', undefined],
])('the pairs %s get a warning if they look like several exercises', async ([stems, exercises]) => {
  const files = stems.split(' ').flatMap((stem) => ['in', 'out'].map((end) => [`${stem}.${end}`, '']));
  const { notes } = await imported(Object.fromEntries(files));
  expect(/^Warning: .* different exercises \((.*?)\)/m.exec(notes)?.[1]).toBe(exercises);
});

test("a Kattis problem keeps its validator's flags, and a suite's Makefile its program", async () => {
  const makefile = 'NAME = half\nall: $(NAME)\n';
  const { verdictsOn } = await imported({
    'problem.yaml': 'validator_flags: float_tolerance 1e-2',
    '1.in': 'yes  0.501',
    '1.ans': 'YES 0.5\n',
    Makefile: makefile,
  });
  expect(await verdictsOn({ Makefile: makefile, 'half.c': COPY })).toEqual({ 1: true });
});

test.for([
  [{ 'a.c': '' }, 'found no tests in'],
  [{ 'autograding.json': '{ "tests": [' }, 'JSON'],
  [{ 'autograding.json': '{ "tests": [{ "run": "a", "points": "many" }] }' }, 'tests.0.points'],
])('%j is refused, and nothing is written', async ([files, message]) => {
  const folder = tree();
  await expect(importAssignment(folder, tree(files))).rejects.toThrow(message);
  expect(contents(folder)).toEqual({});
});
