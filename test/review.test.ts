import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lab, printing, resultsIn } from './support/lab.ts';
import { mm, repository } from './support/mm.ts';
import { review } from './support/review.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

const BY_HAND = 'handMarked: [{ name: style, points: 5 }]';
const grade = (cwd, ...options) =>
  mm(['grade', 'lab', 'class', '--out', 'out', '--no-explain', ...options], { cwd });

async function graded(context, files = {}, more = '') {
  needs(context, 'gcc', 'bwrap');
  const cwd = tree({ ...lab({ one: '' }, `${BY_HAND}\n${more}`), ...files });
  expect(await grade(cwd)).toMatchObject({ exitCode: 0 });
  return cwd;
}
const TWO = { 'class/a/main.c': printing('ok\n'), 'class/b/main.c': printing('no\n') };

test('answers only on loopback, with the secret, to its own page', async (context) => {
  const { url, read } = await review(await graded(context, TWO));
  const { hostname, port, pathname, origin } = new URL(url);
  const body = JSON.stringify({ id: 'a', column: 'style', was: '', text: '5' });
  const status = (path, headers = {}, method = 'GET') =>
    new Promise((resolve, reject) => {
      const sent = request({ hostname, port, path, method, headers }, (response) =>
        resolve(response.resume().statusCode),
      );
      sent.on('error', reject).end(method === 'POST' ? body : undefined);
    });
  expect(hostname).toBe('127.0.0.1');
  expect(await status(pathname)).toBe(200);
  expect(await status(`${pathname}class`, { origin })).toBe(200);
  for (const path of ['/', '/class', `/${'x'.repeat(pathname.length - 2)}/class`, `${pathname}../class`])
    expect(await status(path), path).toBe(403);
  expect(await status(`${pathname}class`, { host: `site.example:${port}` })).toBe(403);
  for (const other of ['http://site.example', 'null', `http://127.0.0.1:${Number(port) + 1}`])
    expect(await status(`${pathname}change`, { origin: other }, 'POST'), other).toBe(403);
  expect(await status('/change', {}, 'POST')).toBe(403);
  for (const path of ['marks.csv', '..%2f..%2flab%2fassignment.yaml'])
    expect(await status(pathname + path)).toBe(404);
  expect(await status(`${pathname}work?id=../../lab`)).toBe(400);
  expect(read('marks.csv')).toContain('\na,,');
});

test('an edit in a spreadsheet or another tab is never overwritten', async (context) => {
  const cwd = await graded(context, TWO);
  const { change, get, read } = await review(cwd);
  const header =
    'Week 3\nmine;id;style (out of 5);override;waive late;comment;files to grade;extension;days late;adjust\n';
  writeFileSync(join(cwd, 'out/marks.csv'), `${header}=1+1;b;2;;;;\n;a;1,50;;;;\n`);

  expect(await change({ id: 'a', column: 'style', text: '4' })).toEqual({
    status: 409,
    error: 'this was changed elsewhere to "1.5"',
    now: '1.5',
  });
  expect(await change({ id: 'a', column: 'style', was: '1.5', text: '4.50' })).toEqual({
    status: 200,
    stored: '4.5',
  });
  await change({ id: 'a', column: 'comment', text: '- tidy; "well" done' });
  expect(read('marks.csv')).toBe(
    `Week 3\n${header.split('\n')[1]}\n=1+1;b;2;;;;;;;\n;a;4,5;;;"'- tidy; ""well"" done";;;;\n`,
  );
  expect(resultsIn(join(cwd, 'out'))).toMatchObject({
    a: { score: 14.5, comment: '- tidy; "well" done' },
    b: { score: 2 },
  });

  const raced = await Promise.all(['1', '3'].map((text) => change({ id: 'b', column: 'override', text })));
  expect(raced.map(({ status }) => status).sort()).toEqual([200, 409]);
  for (const [text, error] of [
    ['6', 'style is 6, but must be from 0 to 5'],
    ['four', 'not a number'],
  ])
    expect((await change({ id: 'b', column: 'style', was: '2', text })).error).toContain(error);

  const inCodePage = (mark) =>
    Buffer.from(
      `id,style,override,waive late,comment,files to grade,extension,days late,adjust\na,,,,\xe4\xe0\x8f,,,,\nb,${mark},,,,,,,\n`,
      'latin1',
    );
  writeFileSync(join(cwd, 'out/marks.csv'), inCodePage(''));
  await change({ id: 'b', column: 'style', text: '1' });
  expect(readFileSync(join(cwd, 'out/marks.csv'))).toEqual(inCodePage(1));

  const broken = `${header};a;many;;;;\n`;
  writeFileSync(join(cwd, 'out/marks.csv'), broken);
  expect((await get('class')).error).toContain('marks.csv, row 3');
  expect((await change({ id: 'b', column: 'style', text: '1' })).status).toBe(400);
  expect(read('marks.csv')).toBe(broken);
});

test('scores follow the marks just as mm grade would make them, lateness too', async (context) => {
  const late = 'due: { date: 2027-03-12, timeZone: UTC }\nlate: { percentPerDay: 10 }';
  const handIn = (who, text) => ({ [`class/lab_${who}_attempt_2027-03-13-10-00-00_main.c`]: text });
  const cwd = await graded(
    context,
    { ...handIn('a', printing('ok\n')), ...handIn('b', printing('ok\n')), ...handIn('c', 'int main(') },
    late,
  );
  const { change, read } = await review(cwd);
  await change({ id: 'a', column: 'style', text: '5' });
  await change({ id: 'b', column: 'waive late', text: 'yes' });
  await change({ id: 'c', column: 'override', text: '3' });
  expect(resultsIn(join(cwd, 'out'))).toMatchObject({
    a: { score: 13.5 },
    b: { score: 10 },
    c: { score: 3 },
  });
  const reports = () =>
    ['results.json', 'grades.csv', 'report.html', 'feedback/a.html', 'feedback/c.html'].map(read);
  const marked = reports();
  await grade(cwd);
  expect(reports()).toEqual(marked);
});

test('a line comment survives a regrade and the loss of .mm, and a resubmission outdates it', async (context) => {
  const cwd = await graded(context, TWO);
  const { change, get, read } = await review(cwd);
  const { work } = await get('work?id=a');
  const comment = { id: 'a', work, file: 'main.c', line: 2, text: 'Split this line' };
  expect(await change(comment)).toMatchObject({ status: 200 });
  expect(await change({ ...comment, text: 'From another tab' })).toMatchObject({ status: 409 });
  expect((await change({ ...comment, line: 99 })).error).toBe('main.c has no line 99');

  rmSync(join(cwd, 'out/.mm'), { recursive: true });
  await grade(cwd);
  const [kept] = resultsIn(join(cwd, 'out')).a.lineComments;
  expect(kept).toEqual({
    file: 'main.c',
    line: 2,
    text: 'Split this line',
    source: expect.arrayContaining([{ line: 1, text: '#include <stdio.h>' }]),
  });

  writeFileSync(join(cwd, 'class/a/main.c'), `/* New */\n${printing('ok\n')}`);
  await grade(cwd);
  const now = await get('work?id=a');
  expect(now.result.lineComments).toEqual([{ ...kept, outdated: true }]);
  expect(read('feedback/a.html')).toContain('outdated: it is about earlier work');
  for (const stale of [
    { ...comment, line: 1 },
    { id: 'a', work, column: 'style', text: '5' },
  ])
    expect((await change(stale)).error).toContain('new work');
  await change({ ...comment, work: now.work, outdated: true, was: comment.text, text: '' });
  expect(read('feedback/a.html')).not.toContain('Split this line');

  writeFileSync(join(cwd, 'out/line-comments.json'), '{ "formatVersion": 1, "comm');
  expect(await grade(cwd)).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('line-comments.json is not'),
  });
});

test('an output folder of the first release can be marked after one mm grade', async (context) => {
  needs(context, 'gcc', 'bwrap');
  const cwd = tree();
  cpSync(join(repository, 'test/released/1'), cwd, { recursive: true });
  const scoresIn = () => Object.values(resultsIn(join(cwd, 'out'))).map(({ score }) => score);
  const before = scoresIn();
  await expect(review(cwd)).rejects.toThrow('Run mm grade on it once more');
  await grade(cwd);
  const { get, change } = await review(cwd);
  expect(scoresIn()).toEqual(before);
  const { files, typed } = await get('work?id=sample-a');
  expect(files[0].text).toBe(readFileSync(join(cwd, 'class/sample-a/main.c'), 'utf8'));
  await change({ id: 'sample-a', column: 'override', was: typed.override, text: '1' });
  expect(scoresIn()).toEqual([1, ...before.slice(1)]);

  await grade(cwd, '--only', 'shown');
  expect((await get('class')).error).toContain('not grades');
});
