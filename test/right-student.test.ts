import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { under, zip } from '../packages/grader/src/intake/testing/downloads.ts';
import { lab, printing, resultsIn } from './support/lab.ts';
import { mm, repository } from './support/mm.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

const WC = join(repository, 'examples/wc');
const [right, tabsIgnored, starter] = ['solution', 'samples/tabs-ignored', 'starter'].map((folder) =>
  readFileSync(join(WC, folder, 'main.c'), 'utf8'),
);

function course(context, files, assignment = WC) {
  needs(context, 'gcc', 'bwrap');
  const cwd = tree(files);
  const at = (path) => join(cwd, path);
  const run = (...args) => mm(args, { cwd });
  const read = (path) => readFileSync(at(path), 'utf8');
  const write = (path, content) => writeFileSync(at(path), content);
  const attempt = (...args) => run('grade', assignment, 'class', '--out', 'out', '--no-explain', ...args);
  async function grade(...args) {
    const { exitCode, stdout, stderr } = await attempt(...args);
    expect(exitCode, stderr).toBe(0);
    const results = resultsIn(at('out'));
    return { stdout, stderr, results, scores: Object.values(results).map(({ score }) => score) };
  }
  return {
    at,
    run,
    read,
    write,
    attempt,
    grade,
    exportFor: (...args) => run('export', 'out', '--for', ...args),
  };
}

test('odd archives are graded like any other', async (context) => {
  const folder = join(repository, 'test/odd-archives');
  const archives = readdirSync(folder).map((name) => [`class/${name}`, readFileSync(join(folder, name))]);
  const { scores, stdout, stderr } = await course(context, Object.fromEntries(archives)).grade();
  expect([scores, stderr]).toEqual([[18, 18, 18, 18], '']);
  expect(stdout).not.toMatch(/needs a look/i);
});

test('what was not read makes the starter unreadable, and is a note on real work', async (context) => {
  const { grade, run, read, exportFor } = course(context, {
    ...under('class/a/', {
      'main.c': `// Sample A\r\n${starter.replaceAll('\n', '\r\n')}`,
      'work.rar': 'Rar!',
    }),
    ...under('class/b/', { 'main.c': right, 'old.7z': '7z' }),
    ...under('class/c/', { 'main.c': starter, 'cut.zip': zip({ 'main.c': right }).subarray(0, 99) }),
    ...under('class/d/', { 'main.c': starter, '.work/main.c': right }),
    ...under('class/e/', { 'plot.py': 'plot()', 'work.rar': 'Rar!' }),
    'class/f/main.c': starter,
  });
  const { results, stdout } = await grade();
  const unreadable = (name) => ({ status: 'unreadable', reason: expect.stringContaining(name) });
  expect(results).toMatchObject({
    a: { ...unreadable('work.rar'), notes: [{ kind: 'not-graded' }] },
    b: { score: 18, notes: [{ kind: 'archive-not-opened' }] },
    c: unreadable('cut.zip'),
    d: unreadable('.work/main.c'),
    e: unreadable('work.rar'),
    f: { status: 'graded', notes: [] },
  });
  expect(stdout).toMatch(/^Needs a look\na .*\nb +old\.7z is not a zip/m);
  expect(read('out/grades.csv')).toMatch(/^b,.*,"old\.7z is not a zip/m);
  expect(['b', 'f'].map((id) => read(`out/feedback/${id}.html`).includes('old.7z'))).toEqual([true, false]);
  expect(await exportFor('coursys')).toMatchObject({
    stdout: expect.stringContaining('a,\nb,18\nc,\nd,\ne,\n'),
    stderr: expect.stringContaining('b needs a look: old.7z'),
  });
  expect(await run('check', WC, 'class/a')).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('work.rar'),
  });
  expect((await run('check', WC, 'class/b')).stdout).toContain(
    'Needs a look:\n  - class/b/old.7z is not a zip',
  );
});

test('naming the files settles which are graded', async (context) => {
  const { grade, write, exportFor } = course(
    context,
    under('class/a/', { 'main.c': tabsIgnored, 'main final.c': right }),
  );
  expect((await grade()).scores).toEqual([14]);
  write('out/marks.csv', 'id,files to grade\na,main final.c\n');
  expect((await exportFor('coursys')).stderr).toContain('Run mm grade again');
  expect((await grade()).results.a).toMatchObject({ score: 18, files: ['main final.c'] });
  expect((await exportFor('coursys')).stdout).toBe('Userid,wc\na,18\n');
  write('out/marks.csv', 'id,files to grade\na,mian.c\n');
  expect((await grade()).results.a).toMatchObject({
    status: 'unreadable',
    reason: expect.stringContaining('"mian.c"'),
  });
});

test("Canvas groups are exported under their users' numbers", async (context) => {
  const names = ['team_1_48211_9100001', 'team_2_48307_9100002', 'team_3_LATE_48399_9100003'];
  const { grade, exportFor } = course(
    context,
    Object.fromEntries(names.map((name) => [`class/${name}_main.c`, right])),
  );
  expect((await grade()).stderr).toBe('');
  expect((await exportFor('canvas', '--column', 'wc (1)')).stdout).toBe(
    'Student,ID,Section,wc (1)\nteam_1,48211,,18\nteam_2,48307,,18\nteam_3,48399,,18\n',
  );
});

test("a folder's name has no extension", async (context) => {
  const { grade, exportFor } = course(context, {
    'class/sample.s/main.c': right,
    'class/sample.c': tabsIgnored,
  });
  await grade();
  expect((await exportFor('coursys')).stdout).toBe('Userid,wc\nsample,14\nsample.s,18\n');
});

test('Moodle groups are found under the names that the worksheet has', async (context) => {
  const groups = [
    ['Lab Team 01_501', 'Lab_Team_01', 18],
    ['Bits  Bytes_502', 'Bits & Bytes', 18],
    ['Default group', 'Default group', 18],
    ['1_11', '1', 18],
    ['2_10', '2', 14],
  ];
  const worksheet = (filled) =>
    `Identifier,Full name,Group,Grade,Maximum Grade\n${groups
      .map(([, group, score], n) => `Participant 1${n},Sample ${n},${group},${filled ? score : ''},20.00\n`)
      .join('')}`;
  const work = groups.map(([name, , score]) => [
    `class/${name}_assignsubmission_file/main.c`,
    score === 18 ? right : tabsIgnored,
  ]);
  const { grade, exportFor } = course(context, {
    ...Object.fromEntries(work),
    'sheet.csv': worksheet(false),
  });
  await grade();
  expect((await exportFor('moodle', '--worksheet', 'sheet.csv')).stdout).toBe(worksheet(true));
});

const brightspace = (first, last) =>
  under('class/', {
    '397063-2557369 - Sample One - Mar 12, 2027 926 PM/main.c': first,
    '397063-2557369 - Sample One - Mar 12, 2027 1105 PM/main.c': last,
    '397101-2557369 - Sample Two - Mar 11, 2027 801 AM/main.c': last,
    'index.html': '<html></html>',
  });

test('a Brightspace download is graded by its latest attempts', async (context) => {
  expect(await course(context, brightspace(tabsIgnored, right)).grade()).toMatchObject({
    scores: [18, 18],
    stderr: '',
  });
});

test.for([
  ['', [10, 10], 'has "late" but no "due"'],
  ['due: { date: "2027-03-12 22:00", timeZone: UTC }', [9, 10], /^$/],
])('"late" with %j on a download that has times', async ([due, scores, warning], context) => {
  const files = {
    ...lab(undefined, `late: { percentPerDay: 10 }\n${due}`),
    ...brightspace('', printing('ok\n')),
  };
  expect(await course(context, files, './lab').grade()).toMatchObject({
    scores,
    stderr: expect.stringMatching(warning),
  });
});

test('marks for work that has since changed are kept, with a note until they are typed again', async (context) => {
  const { grade, write } = course(
    context,
    under('class/', { 'a.c': tabsIgnored, 'b.c': tabsIgnored, 'c.c': tabsIgnored }),
  );
  const noted = async (...args) =>
    Object.values((await grade(...args)).results).flatMap(({ id, notes }) => (notes.length > 0 ? id : []));
  await grade();
  write('out/marks.csv', 'id,style,override\na.c,1,\nb.c,,15\n');
  for (const name of ['a.c', 'c.c']) write(`class/${name}`, right);
  expect(await noted()).toEqual(['a.c']);
  write('class/b.c', right);
  expect(await noted('--only', 'tabs')).toEqual([]);
  expect((await grade('--fresh')).results).toMatchObject({
    'a.c': { score: 19, notes: [{ kind: 'work-changed' }] },
    'b.c': { score: 15, notes: [{ text: expect.stringContaining('since the override was typed') }] },
  });
  write('out/marks.csv', 'id,style,override\na.c,2,\nb.c,,15\nc.c,2,\n');
  expect(await noted()).toEqual(['b.c']);
});

test('a marks.csv that is a private link stays one', async (context) => {
  const { at, grade, read, write } = course(context, { 'class/a.c': right });
  await grade();
  renameSync(at('out/marks.csv'), at('private.csv'));
  chmodSync(at('private.csv'), 0o600);
  symlinkSync('../private.csv', at('out/marks.csv'));
  write('class/b.c', right);
  await grade();
  expect(read('private.csv')).toContain('\nb.c,');
  expect([lstatSync(at('out/marks.csv')).isSymbolicLink(), statSync(at('private.csv')).mode & 0o777]).toEqual(
    [true, 0o600],
  );
});

test("without .mm/ a folder is graded again, but someone else's files are still refused", async (context) => {
  const { at, attempt, grade, run, write } = course(context, {
    ...lab(),
    'class/a.c': right,
    'class/b.c': right,
  });
  const forget = () => rmSync(at('out/.mm'), { recursive: true, force: true });
  await grade();
  write('out/marks.csv', 'id,style\na.c,2\n');
  rmSync(at('class/b.c'));
  forget();
  expect((await run('grade', './lab', 'class', '--out', 'out')).stderr).toContain('holds the results of wc');
  forget();
  expect((await grade()).scores).toEqual([20]);
  expect(readdirSync(at('out/feedback'))).toEqual(['a.c.html']);
  forget();
  for (const name of ['report.html', 'grades.csv', 'results.json']) {
    write(`out/${name}`, '{ "mine": true }');
    expect((await attempt()).stderr).toContain(`${name} was not written by mm`);
  }
});

test('--fresh ignores what is stored', async (context) => {
  const { at, grade, read, write } = course(context, { 'class/a.c': right });
  await grade();
  for (const name of readdirSync(at('out/.mm/facts'))) {
    write(
      `out/.mm/facts/${name}`,
      read(`out/.mm/facts/${name}`).replaceAll('"passed"', '"rejected","share":0,"run":{}'),
    );
  }
  expect([(await grade()).scores, (await grade('--fresh')).scores]).toEqual([[0], [18]]);
});
