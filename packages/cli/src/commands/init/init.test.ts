import { cpSync, lstatSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { mm, repository } from '../../../../../test/support/mm.ts';
import { needs } from '../../../../../test/support/tools.ts';
import { tree } from '../../../../../test/support/tree.ts';
import { loadAssignment } from '../../../../grader/src/assignment/load-assignment.ts';
import { parseConfig } from '../../../../grader/src/assignment/parse-config.ts';
import { initAssignment } from '../../../../grader/src/workflows/author/init-assignment.ts';
import { contents, lab } from '../../../../grader/src/workflows/author/testing/lab.ts';

test('a blank assignment passes mm verify, and mm bless fixes it when it does not', async (context) => {
  needs(context, 'gcc');
  const cwd = tree();
  await mm(['init', 'course/lab4'], { cwd });
  expect((await mm(['verify', 'course/lab4'], { cwd })).exitCode).toBe(0);

  writeFileSync(join(cwd, 'course/lab4/tests/example.txt'), 'Goodbye\n');
  const stale = await mm(['verify', 'course/lab4'], { cwd });
  expect(stale).toMatchObject({ exitCode: 1, stdout: expect.stringMatching(/FAIL.*it fails example/) });
  const blessed = await mm(['bless', 'course/lab4'], { cwd });
  expect(blessed.stdout).toMatch(/changed tests\/example.out.*Hello.*Goodbye.*1 file written/s);
});

test('it comes with the schema, and the lines that it suggests are valid', () => {
  const folder = tree();
  initAssignment(folder);
  const { 'assignment.yaml': yaml, 'assignment.schema.json': schema } = contents(folder);
  expect(yaml).toMatch(/^# yaml-language-server: \$schema=assignment.schema.json\n/);
  expect(schema).toBe(readFileSync(join(repository, 'packages/grader/assignment.schema.json'), 'utf8'));
  const suggested = yaml.replace(/^( *)# (?= *- |(?!languages)\w+:)/gm, '$1');
  const { config } = parseConfig(Buffer.from(suggested), 'assignment.yaml');
  expect([config.tests.length, config.handMarked.length, config.late.percentPerDay]).toEqual([4, 1, 10]);
});

test.for([
  ['Übung 4 (new)', 'Ubung-4-new'],
  ['007', '007'],
  ['true', 'true'],
])('the folder %s gives the name %s', async ([base, name]) => {
  const folder = join(tree(), base);
  initAssignment(folder);
  expect((await loadAssignment(folder)).name).toBe(name);
});

test('nothing is written into a folder that has any part of an assignment', async () => {
  const cwd = tree({ 'solution/mine.c': 'mine' });
  const result = await mm(['init', '.'], { cwd });
  expect(result).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('already has solution') });
  expect(contents(cwd)).toEqual({ 'solution/mine.c': 'mine' });
});

test('a copy has real files for links, keeps its comments, and goes by its own name', async () => {
  const from = lab('tests: [{ name: a, points: 1 }] # why', {
    'tests/a.txt': '',
    'tests/a.out': '',
    'driver/own.h': '',
    'common.h': 'shared',
    'HANDOUT.md': 'Run mm check lab.',
  });
  symlinkSync('../common.h', join(from, 'driver/common.h'));
  const copy = join(tree(), 'mine');
  initAssignment(copy, await loadAssignment(from));
  expect(lstatSync(join(copy, 'driver/common.h')).isFile()).toBe(true);
  expect(contents(copy)).toMatchObject({
    'assignment.yaml': expect.stringMatching(/\nname: mine\n.*# why\n$/s),
    'driver/common.h': 'shared',
    'HANDOUT.md': 'Run mm check mine.',
  });
});

test('an installed mm copies a built-in, and says where its solution is', async () => {
  const cwd = tree({ 'installed/package.json': '{ "type": "module" }' });
  cpSync(join(repository, 'packages/cli/dist'), join(cwd, 'installed/dist'), { recursive: true });
  const installed = (...args) => execa(process.execPath, ['installed/dist/main.js', ...args], { cwd });
  expect((await installed('init', 'lab', '--from', 'quotedb')).stderr).toContain('fixtures/quotedb');
  expect((await installed('bless', 'lab')).stdout).toBe('The expected files are current.');
});
