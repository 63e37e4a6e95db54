import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { blessAssignment, importAssignment, loadAssignment, packAssignment } from '@mm/grader';
import { execa } from 'execa';
import { beforeEach, expect, test } from 'vitest';
import { contents } from '../packages/grader/src/workflows/author/testing/lab.ts';
import { check } from './support/check.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

beforeEach((context) => needs(context, 'gcc', 'bwrap', 'python3'));

const pair = (stem, input, answer = input) => ({
  [`${stem}.in`]: `${input}\n`,
  [`${stem}.ans`]: `${answer}\n`,
});
const ONE_CASE = { 'problem.yaml': '', ...pair('data/secret/1', 1) };

async function imported(problem) {
  const path = typeof problem === 'string' ? problem : tree(problem);
  const [{ folder }] = await importAssignment(join(tree(), 'lab'), path);
  return loadAssignment(folder);
}

/** A check skips hidden tests, so they are made visible for it. */
async function resultsOf(assignment, work) {
  const tests = assignment.tests.map((each) => ({ ...each, hidden: false }));
  return (await check({ ...assignment, tests }, work)).tests;
}
const verdictsOf = async (assignment, work) =>
  (await resultsOf(assignment, work)).map(({ verdict }) => verdict);

test('an absolute tolerance stays absolute', async () => {
  const assignment = await imported({
    'problem.yaml': 'validator_flags: float_absolute_tolerance 1e-4',
    ...pair('data/secret/1', 1, '1000000.0'),
  });
  expect(await verdictsOf(assignment, { 'a.py': 'print(1000050.0)' })).toEqual(['wrong-output']);
  expect(await verdictsOf(assignment, { 'a.py': 'print(1000000.00001)' })).toEqual(['pass']);
});

test.for([
  [{ '.timelimit': '5\r\n' }, { cpuSeconds: 5, memoryMiB: 2048, stackMiB: 2048, outputKiB: 8192 }],
  [{ 'domjudge-problem.ini': "name = a\ntimelimit='1.5'" }, { cpuSeconds: 1.5 }],
  [
    { '.timelimit': '5', 'problem.yaml': 'limits: { time_limit: 3, memory: 512, output: 1 }' },
    { cpuSeconds: 3, memoryMiB: 512, stackMiB: 512, outputKiB: 1024 },
  ],
])('the limits of %j are kept', async ([files, limits]) => {
  expect((await imported({ ...ONE_CASE, ...files })).config.limits).toMatchObject(limits);
});

test("a group's flags are those of the nearest folder that has any, after the problem's", async () => {
  const { tests } = await imported({
    'problem.yaml': 'validator_flags: case_sensitive',
    Makefile: 'statement: problem.tex',
    'data/testdata.yaml': 'output_validator_flags: float_relative_tolerance 0.5',
    'data/secret/a/testdata.yaml': 'on_reject: continue',
    'data/secret/b/testdata.yaml': 'output_validator_flags: space_change_sensitive',
    ...pair('data/secret/a/1', 1),
    ...pair('data/secret/b/deep/1', 1),
  });
  expect(tests.map(({ hidden, expected }) => [hidden, expected.rules])).toEqual([
    [true, { match: 'tokens', ignore: ['whitespace'], relativeTolerance: 0.5 }],
    [true, { match: 'tokens', ignore: [] }],
  ]);
});

test('each case of the 2025 format has its own settings, and students get only the sample', async (context) => {
  needs(context, 'unzip');
  const assignment = await imported({
    'problem.yaml': 'problem_format_version: 2025-09\nconstants: { error: 1e-4 }',
    ...pair('data/sample/1', 2),
    ...pair('data/secret/1', 3, 3 * 7919),
    'data/secret/1.yaml': 'args: ["7919"]',
    ...pair('data/secret/2', 4, 4 * 7919),
    'data/secret/2.files/factor.in': '7919',
    ...pair('data/secret/3', 7919, '7919.00001'),
    'data/secret/3.yaml': 'output_validator_args: [float_tolerance, "{{error}}"]',
    ...pair('data/secret/4', 7919),
    ...pair('data/valid_output/4', 7919),
    ...pair('generators/manual/4', 7919),
  });
  const scale = `import os, sys
factor = sys.argv[1] if sys.argv[1:] else open("factor.in").read() if os.path.exists("factor.in") else 1
print(int(input()) * int(factor))`;
  expect(await verdictsOf(assignment, { 'a.py': scale })).toEqual(Array(5).fill('pass'));

  const cwd = tree();
  await packAssignment(assignment, { for: 'students', out: join(cwd, 'lab.zip') });
  await execa('unzip', ['lab.zip'], { cwd });
  expect(JSON.stringify(contents(join(cwd, 'lab')))).not.toContain('7919');
  expect(await verdictsOf(await loadAssignment(join(cwd, 'lab')), { 'a.py': scale })).toEqual(['pass']);
});

test.for([
  [
    'gcc',
    'a.c',
    `#include <stdio.h>
int depth(int n) { volatile int frame[16] = {1}; return n ? depth(n - 1) + frame[0] : 0; }
int main(void) {
#ifdef __OPTIMIZE__
  printf("%d\\n", depth(300000));
#endif
}`,
  ],
  [
    'g++',
    'a.cpp',
    `#include <cstdio>
consteval int size() { return 300000; }
int depth(int n) { volatile int frame[16] = {1}; return n ? depth(n - 1) + frame[0] : 0; }
int main() { printf("%d\\n", depth(size())); }`,
  ],
  [
    'javac',
    'Main.java',
    `public class Main {
  static int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); }
  public static void main(String[] args) { System.out.println(depth(300000)); }
}`,
  ],
])(
  'under %s, a program is built as on Kattis, and may recurse deeply',
  async ([tool, name, source], context) => {
    needs(context, tool);
    const assignment = await imported({ 'problem.yaml': '', ...pair('data/sample/1', 300000) });
    expect(await verdictsOf(assignment, { [name]: source })).toEqual(['pass']);
  },
);

const VALIDATOR = `import sys
given, answer, feedback, modulus = sys.argv[1:]
got = int(input())
open(feedback + "judgemessage.txt", "w").write("for the jury")
open(feedback + "teammessage.txt", "w").write("for the team")
if got == 0: open(feedback + "score.txt", "w").write("7")
if got == 10: open(feedback + "score_multiplier.txt", "w").write("0.5")
sys.exit(42 if got % int(modulus) == int(open(answer).read()) else 43)`;

test.for([
  { 'problem.yaml': 'validation: custom\nvalidator_flags: "5"', 'output_validators/v/v.py': VALIDATOR },
  {
    'problem.yaml': 'problem_format_version: 2025-09',
    'data/sample/test_group.yaml': 'output_validator_args: [5]',
    'output_validator/v.py': VALIDATOR,
  },
])("a problem's own validator judges, and stays with the instructor (%#)", async (files) => {
  const cases = [15, 16, 10, 0, 'x'].map((input, index) => pair(`data/sample/${index}`, input, 0));
  const assignment = await imported(Object.assign({}, files, ...cases));
  expect(assignment.tests.filter(({ hidden }) => !hidden)).toEqual([]);
  expect(await resultsOf(assignment, { 'a.py': 'print(input())' })).toMatchObject([
    { verdict: 'pass' },
    { points: 0, message: 'for the team' },
    { points: 0.5 },
    { pending: true, reason: expect.stringContaining('score.txt') },
    { pending: true, reason: expect.stringContaining('status 1') },
  ]);
});

test('mm bless writes the answers of an imported problem', async () => {
  const { files } = await imported(ONE_CASE);
  const copy = tree({ ...Object.fromEntries(files), 'solution/a.py': 'print(5)' });
  await blessAssignment(copy);
  expect(contents(copy)['tests/secret/1.out']).toBe('5\n');
});

test('links to folders of the problem are followed, but not out of it or in a circle', async () => {
  const root = tree({ ...pair('p/data/secret/a/1', 1), ...pair('outside/1', 1) });
  symlinkSync('a', join(root, 'p/data/secret/b'));
  symlinkSync('..', join(root, 'p/data/secret/a/up'));
  symlinkSync('../../../outside', join(root, 'p/data/secret/c'));
  expect((await imported(join(root, 'p'))).tests.map(({ name }) => name)).toEqual([
    'secret-a-1',
    'secret-b-1',
  ]);
});

test('a contest gives an assignment for each problem that can be graded', async () => {
  const contest = tree({
    ...pair('a/data/secret/1', 1),
    ...pair('a/generators/1', 1),
    ...pair('b/data/secret/1', 1),
    'b/problem.yaml': 'type: interactive',
    ...pair('c/data/sample/1', 1),
    'c/problem.yaml': '',
  });
  const all = await importAssignment(tree(), contest);
  expect(all.map(({ name, tests }) => `${name} ${tests}`)).toEqual(['a 1', 'c 1']);
  expect(all[1].notes.join()).toMatch(/skipped: .*\/b: it is interactive/);
});

test.for([
  [{ 'problem.yaml': 'type: interactive' }, 'it is interactive'],
  [{ 'problem.yaml': 'type: [scoring, multi-pass]' }, 'it is multi-pass'],
  [{ 'problem.yaml': 'type: submit-answer' }, 'it is submit-answer'],
  [{ 'problem.yaml': 'type: duel' }, 'the type "duel"'],
  [{ 'problem.yaml': 'validation: custom interactive' }, 'it is interactive'],
  [{ 'problem.yaml': 'validation: custom score' }, 'scores of its own'],
  [{ 'problem.yaml': 'validation: custom' }, 'expected one validator in output_validators/, got none'],
  [{ 'output_validator/v.hs': '' }, 'cannot build the validator'],
  [{ 'include/cpp/main.cpp': '' }, 'include/'],
  [{ 'problem.yaml': 'languages: [rust]' }, 'none of its languages'],
  [{ 'problem.yaml': 'type: [interactive' }, 'problem.yaml line 1'],
  [{ 'problem.yaml': 'limits: { memory: much }' }, 'problem.yaml: limits: memory'],
  [{ 'problem.yaml': 'validator_flags: float_tolerance' }, 'after float_tolerance'],
  [{ 'data/secret/1.yaml': 'output_validator_args: [exact]' }, 'no flag "exact"'],
  [{ '.timelimit': 'soon' }, 'got "soon"'],
  [{ 'data/secret/2.in': '' }, 'data/secret/2.in has no 2.ans'],
])('%j is refused, and nothing is written', async ([files, reason]) => {
  const folder = tree();
  await expect(importAssignment(folder, tree({ ...ONE_CASE, ...files }))).rejects.toThrow(reason);
  expect(contents(folder)).toEqual({});
});
