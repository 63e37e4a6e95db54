import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { lab, printing, resultsIn } from './support/lab.ts';
import { bin, mm } from './support/mm.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

const CLASS = Object.fromEntries(
  Array.from({ length: 12 }, (_, index) => [
    `class/s${index}.c`,
    `${printing(index % 3 ? 'ok\n' : 'no\n')}// ${index}`,
  ]),
);
const grade = (root, out = 'out', ...more) =>
  mm(['grade', 'lab', 'class', '--out', out, ...more], { cwd: root });
const read = (...parts) => readFileSync(join(...parts), 'utf8');

test('a run that is killed at several points ends as an unbroken one does', async (context) => {
  needs(context, 'gcc', 'bwrap');
  const root = tree({ ...lab({ one: '', two: '' }), ...CLASS });
  await grade(root, 'whole', '--jobs', '5');
  const stored = () =>
    existsSync(join(root, 'out/.mm/facts')) ? readdirSync(join(root, 'out/.mm/facts')).length : -1;
  for (const [count, signal] of [
    [0, 'SIGKILL'],
    [2, 'SIGINT'],
    [5, 'SIGKILL'],
    [8, 'SIGKILL'],
  ]) {
    const run = mm(['grade', 'lab', 'class', '--out', 'out', '--jobs', '1'], {
      cwd: root,
      env: { TMPDIR: root },
    });
    while (stored() < count && run.exitCode === null) await sleep(2);
    run.kill(signal);
    expect((await run).signal).toBe(signal);
  }
  expect((await grade(root)).exitCode).toBe(0);
  expect(readdirSync(root).filter((name) => name.startsWith('mm-'))).toEqual([]);
  for (const file of ['results.json', 'grades.csv'])
    expect(read(root, 'out', file)).toBe(read(root, 'whole', file));
  expect(Object.values(resultsIn(join(root, 'out'))).filter(({ score }) => score === 20)).toHaveLength(8);
});

test('only what changed is run again', async (context) => {
  needs(context, 'gcc');
  // Without the sandbox, the programs can keep a log of their own runs.
  const logging = (name) => `#include <stdio.h>
int main(int c, char **v) { char s[99]; fgets(s, 99, fopen(v[1], "r")); fprintf(fopen(LOG, "a"), "${name} %s", s); puts("ok"); }`;
  const root = tree(lab({ one: '', two: '' }));
  const submit = (id, name) =>
    writeFileSync(join(root, `class/${id}.c`), logging(name).replace('LOG', `"${root}/log"`));
  const edit = (file, from, to) => writeFileSync(join(root, file), read(root, file).replace(from, to));
  const runs = async () => {
    writeFileSync(join(root, 'log'), '');
    expect((await grade(root, 'out', '--no-sandbox')).exitCode).toBe(0);
    return read(root, 'log').split('\n').filter(Boolean).sort();
  };
  mkdirSync(join(root, 'class'));
  submit('a', 'a');
  submit('b', 'b');
  expect(await runs()).toHaveLength(4);
  edit('lab/assignment.yaml', 'points: 10', 'points: 3');
  expect(await runs()).toEqual([]);
  expect(resultsIn(join(root, 'out'))['a.c'].score).toBe(13);
  edit('lab/tests/two.txt', 'two', 'new');
  expect(await runs()).toEqual(['a new-script', 'b new-script']);
  submit('b', 'b2');
  expect(await runs()).toEqual(['b2 new-script', 'b2 one-script']);
  edit('lab/assignment.yaml', 'name: one,', 'name: one, limits: { cpuSeconds: 3 },');
  expect(await runs()).toEqual(['a one-script', 'b2 one-script']);
  edit('lab/assignment.yaml', '-Wall', '-O1');
  expect(await runs()).toHaveLength(4);
  for (const name of readdirSync(join(root, 'out/.mm/facts')))
    writeFileSync(join(root, 'out/.mm/facts', name), '{"cut');
  expect(await runs()).toHaveLength(4);
});

test('two runs on one folder both end with whole results', async (context) => {
  needs(context, 'gcc', 'bwrap');
  const root = tree({ ...lab(), ...CLASS });
  const runs = await Promise.all([grade(root), grade(root)]);
  expect(runs.map(({ exitCode }) => exitCode)).toEqual([0, 0]);
  expect(runs[0].stdout).toBe(runs[1].stdout);
  expect(Object.keys(resultsIn(join(root, 'out')))).toHaveLength(12);
  expect(readdirSync(join(root, 'out/feedback'))).toHaveLength(12);
});

test("someone else's files are kept, and a departed student's feedback is not", async (context) => {
  needs(context, 'gcc', 'bwrap');
  const root = tree({
    ...lab(),
    'class/a.c': printing('ok\n'),
    'class/b.c': printing(''),
    'out/notes.txt': 'mine',
    'other/grades.csv': 'mine',
  });
  expect(await grade(root, 'other')).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('grades.csv was not written by mm'),
  });
  expect(readdirSync(join(root, 'other'))).toEqual(['grades.csv']);
  await grade(root);
  writeFileSync(join(root, 'out/feedback/letter.txt'), 'mine');
  rmSync(join(root, 'class/b.c'));
  await grade(root);
  expect(readdirSync(join(root, 'out/feedback'))).toEqual([expect.stringMatching(/^a\./), 'letter.txt']);
  expect(read(root, 'out/notes.txt')).toBe('mine');
});

test.for([
  ['the results', ['--out', 'small/out'], {}],
  ['temporary files', ['--out', 'out'], { TMPDIR: 'small' }],
])('a full disk under %s is exit 3, and no zero', async ([, out, env], context) => {
  needs(context, 'gcc', 'bwrap');
  const root = tree({ ...lab(), ...CLASS, 'small/.keep': '' });
  const small = [
    '--dev-bind',
    '/',
    '/',
    '--size',
    env.TMPDIR ? '4000000' : '16384',
    '--tmpfs',
    join(root, 'small'),
  ];
  const { exitCode, stdout, stderr } = await execa(
    'bwrap',
    [...small, process.execPath, bin, 'grade', 'lab', 'class', '--no-sandbox', ...out],
    {
      cwd: root,
      reject: false,
      env: env.TMPDIR && { TMPDIR: join(root, 'small') },
    },
  );
  expect(exitCode).toBe(3);
  expect(stderr).toMatch(/no space left on device/i);
  expect(stdout).not.toContain('0/10');
});

test('a wall-clock timeout is tried again before it is believed', async (context) => {
  needs(context, 'gcc');
  const root = tree(lab({ one: '' }, 'limits: { wallSeconds: 0.5 }'));
  const slowOnce = `#include <stdio.h>\n#include <unistd.h>\nint main(void) { if (fopen("${root}/seen", "wx")) sleep(20); puts("ok"); }`;
  const { exitCode } = await mm(['check', 'lab', join(tree({ 'a.c': slowOnce }), 'a.c'), '--no-sandbox'], {
    cwd: root,
  });
  expect([exitCode, existsSync(join(root, 'seen'))]).toEqual([0, true]);
});
