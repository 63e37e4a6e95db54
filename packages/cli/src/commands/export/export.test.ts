import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mm } from '../../../../../test/support/mm.ts';
import { needs } from '../../../../../test/support/tools.ts';
import { tree } from '../../../../../test/support/tree.ts';
import { downloads, under, zip } from '../../../../grader/src/intake/testing/downloads.ts';

const assignment = (more = '') =>
  under('lab/', {
    'assignment.yaml': `formatVersion: 1
name: lab
files: { sources: ['*.c'] }
build: gcc -o program {sources}
run: ./program
tests:
  - { name: plain, points: 6 }
  - { name: loud, points: 2, args: [loud] }
handMarked:
  - { name: style, points: 2 }
${more}`,
    'tests/plain.txt': '',
    'tests/plain.out': 'word\n',
    'tests/loud.txt': '',
    'tests/loud.out': 'WORD\n',
  });

const main = '#include <stdio.h>\n#include "word.h"\nint main(int n, char **v) { puts(WORD); }\n';
const one = {
  'main.c': Buffer.from(`\ufeff${main}`, 'utf16le'),
  'word.h': '#define WORD n > 1 ? "WORD" : "word"\n',
};
const two = { 'main.c': main, 'word.h': '\ufeff#define WORD "word"\r\n' };
const late = 'due: { date: "2027-03-12 23:59", timeZone: America/Denver }\nlate: { percentPerDay: 25 }';
const sites = downloads(one, two);

function course(files) {
  const cwd = tree(files);
  const run = (...args) => mm(args, { cwd });
  const read = (path) => readFileSync(join(cwd, path), 'utf8');
  const grade = async (path) => {
    const { exitCode, stderr } = await run('grade', './lab', path, '--out', 'out');
    expect(exitCode, stderr).toBe(0);
    return JSON.parse(read('out/results.json')).submissions.map(({ score }) => score);
  };
  return { run, read, grade, write: (path, content) => writeFileSync(join(cwd, path), content) };
}

test.for(Object.entries({ plain: { ...under('a/', one), ...under('b/', two) }, ...sites }))(
  'a %s download gets the scores of the clean folder',
  async ([, files], context) => {
    needs(context, 'gcc', 'bwrap');
    expect(await course({ ...assignment(), 'all.zip': zip(files) }).grade('all.zip')).toEqual([8, 6]);
  },
);

test('from a Canvas download, through a spreadsheet, to the gradebook', async (context) => {
  needs(context, 'gcc', 'bwrap');
  const download = { ...sites.canvas, 'zero_103_9004_work.rar': 'Rar!' };
  const { run, read, write, grade } = course({ ...assignment(late), ...under('class/', download) });
  const toCanvas = () => run('export', 'out', '--for', 'canvas', '--column', 'Lab (7)');
  const gradebook = (a, b, c) =>
    `Student,ID,Section,Lab (7)\nonesample,101,,${a}\ntwo_sämple,102,,${b}\nzero,103,,${c}\n`;

  expect(await grade('class')).toEqual([8, 4.5, 0]);
  const first = await toCanvas();
  expect(first).toMatchObject({ exitCode: 0, stdout: gradebook(8, 4.5, '') });
  expect(first.stderr).toMatch(/onesample_101 has marks pending.*zero_103 is left blank.*work.rar/s);

  const typed = read('out/marks.csv')
    .replace('\ufeff', '')
    .replaceAll(',', ';')
    .replace('onesample;;;;', 'onesample;1,5;;;Très bien')
    .replace('two_sämple;;;;', 'two_sämple;1;;yes;')
    .replace('zero;;;;', 'zero;;3;;');
  write('out/marks.csv', Buffer.from(`Week 3\r\n${typed}`, 'latin1'));
  expect(await toCanvas()).toMatchObject({
    exitCode: 2,
    stdout: '',
    stderr: expect.stringContaining('mm grade again'),
  });

  const saved = read('out/marks.csv');
  expect(await grade('class')).toEqual([9.5, 7, 3]);
  expect(read('out/marks.csv')).toBe(saved);
  expect(await toCanvas()).toMatchObject({ exitCode: 0, stdout: gradebook(9.5, 7, 3), stderr: '' });
  expect((await run('export', 'out', '--for', 'canvas', '--feedback', '--out', 'back.zip')).stderr).toMatch(
    /^mm: Canvas will show the feedback of zero_103 as work.rar.*\n$/,
  );

  write('out/marks.csv', typed.replace('1,5', '15'));
  const slip = await run('grade', './lab', 'class', '--out', 'out');
  expect(slip).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('row 2: style is 15') });
});

test('fills in a Moodle worksheet, and refuses what would lose or misstate grades', async (context) => {
  needs(context, 'gcc', 'bwrap');
  const worksheet = (a, b) =>
    `Identifier,Full name,Grade,Maximum Grade\nParticipant 102,Sample Twö,${b},10.00\nParticipant 101,Sample One,${a},10.00\n`;
  const { run, read, write } = course({
    ...assignment(late),
    ...under('class/', sites.moodle),
    'sheet.csv': worksheet('', ''),
  });
  const toMoodle = (...args) => run('export', 'out', '--for', 'moodle', '--worksheet', 'sheet.csv', ...args);
  const refusal = (text) => ({ exitCode: 2, stdout: '', stderr: expect.stringContaining(text) });

  expect(await toMoodle()).toMatchObject(refusal('results.json does not exist'));
  expect((await run('grade', './lab', 'class', '--out', 'out')).stderr).toContain('no late penalty');
  expect(await toMoodle('--out', 'filled.csv')).toMatchObject({ exitCode: 0, stdout: '' });
  expect(read('filled.csv')).toBe(worksheet(8, 6));
  expect(await toMoodle('--out', 'out/marks.csv')).toMatchObject(refusal('would overwrite'));
  await run('grade', './lab', 'class', '--out', 'out', '--only', 'plain');
  expect(await toMoodle()).toMatchObject(refusal('without --only'));
  write('out/results.json', '{ "formatVersion": 2 }');
  expect(await toMoodle()).toMatchObject(refusal('this version'));
});
