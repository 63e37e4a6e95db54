import { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gradescopeExport } from './support/gradescope.ts';
import { lab, printing, resultsIn } from './support/lab.ts';
import { mm } from './support/mm.ts';
import { review } from './support/review.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

const RUBRIC =
  'handMarked: [{ name: style, points: 5, deductions: [{ name: magic, points: -1, description: Name it }] }]';
const MAGIC = { item: 'style', name: 'magic', isApplied: true };
const work = { 'main.c': printing('ok\n') };
const alone = (count) => Array.from({ length: count }, (_, index) => ({ ids: [`s${index + 1}`], work }));

async function course(context, submissions = alone(2)) {
  needs(context, 'gcc', 'bwrap');
  const cwd = tree({ ...lab({ one: '' }, RUBRIC), ...gradescopeExport('class', submissions) });
  const grade = () => mm(['grade', 'lab', 'class', '--out', 'out', '--no-explain'], { cwd });
  await grade();
  return {
    cwd,
    grade,
    edit: (path, from, to) =>
      writeFileSync(join(cwd, path), readFileSync(join(cwd, path), 'utf8').replace(from, to)),
    scores: () => Object.values(resultsIn(join(cwd, 'out'))).map(({ score }) => score),
  };
}

/** Node's own client, which lets a test set Host and send a body in chunks. */
const send = (url, headers, ...chunks) =>
  new Promise((resolve, reject) => {
    const sent = request(url, { method: chunks.length > 0 ? 'POST' : 'GET', headers }, (response) =>
      resolve(response.resume().statusCode),
    );
    for (const chunk of chunks) sent.write(chunk);
    sent.on('error', reject).end();
  });

test('a deduction has the later of the edits on the page and in the assignment', async (context) => {
  const { cwd, grade, edit, scores } = await course(context);
  const { act } = await review(cwd);
  for (const line of [1, 2]) await act({ kind: 'deduct', id: 's1', ...MAGIC, at: { file: 'main.c', line } });
  expect(scores()).toEqual([14, 10]);
  const was = { name: 'magic', points: -1, description: 'Name it' };
  const define = { kind: 'define', item: 'style', description: 'Name it', was };
  expect((await act({ ...define, points: '6' })).error).toContain('from 0 to 5');
  await act({ ...define, points: '2,5' });
  expect(await act({ ...define, points: '3' })).toMatchObject({ status: 409 });
  rmSync(join(cwd, 'out/.mm'), { recursive: true });
  await grade();
  expect(scores()).toEqual([12.5, 10]);
  edit('lab/assignment.yaml', 'points: -1', 'points: -4');
  await grade();
  expect(scores()).toEqual([11, 10]);
  edit('lab/assignment.yaml', 'name: magic', 'name: constants');
  expect((await grade()).stderr).toContain('the deduction "magic" of the item "style"');
});

test('a renamed item gets a warning that names its column, run after run', async (context) => {
  const { grade, edit } = await course(context);
  edit('out/marks.csv', 'Sample s1,', 'Sample s1,4');
  edit('lab/assignment.yaml', 'name: style', 'name: readability');
  for (const _ of [1, 2])
    expect((await grade()).stderr).toContain('the column "style" of marks.csv has 1 mark,');
  edit('out/marks.csv', 'Sample s1,4', 'Sample s1,');
  expect((await grade()).stderr).not.toContain('style');
});

test('a team is marked once, in the file or on the page, but each member has their own exceptions', async (context) => {
  const { cwd, grade, edit, scores } = await course(context, [
    { ids: ['s1', 's2'], work },
    { ids: ['s3'], work },
  ]);
  edit('out/marks.csv', 'Sample s2,', 'Sample s2,4');
  await grade();
  expect(scores()).toEqual([14, 14, 10]);
  const { change } = await review(cwd);
  await change({ id: 's1', column: 'style', was: '4', text: '3' });
  await change({ id: 's1', column: 'adjust', text: '-2' });
  await change({ id: 's1', file: 'main.c', line: 1, text: 'For both' });
  expect(scores()).toEqual([11, 13, 10]);
  expect(resultsIn(join(cwd, 'out')).s2.lineComments).toMatchObject([{ text: 'For both' }]);
  expect((await mm(['export', 'out', '--for', 'coursys'], { cwd })).stdout).toContain('s1,11\ns2,13\n');
});

test("a group's deduction counts, but leaves its students to be read", async (context) => {
  const { cwd, scores } = await course(context);
  const { act, get, change } = await review(cwd);
  const ids = ['s1', 's2'];
  await act({ kind: 'deduct', id: 's1', ...MAGIC });
  await act({ kind: 'deduct-group', ids, ...MAGIC });
  expect(scores()).toEqual([14, 14]);
  expect((await get('class')).students.map(({ isMarked }) => isMarked)).toEqual([true, false]);
  await act({ kind: 'deduct-group', ids, ...MAGIC, isApplied: false });
  expect(scores()).toEqual([14, 10]);

  await change({ id: 's1', column: 'comment', text: 'Tidy' });
  for (const _ of [1, 2]) await act({ kind: 'comment-group', ids, text: 'See the handout' });
  expect(Object.values(resultsIn(join(cwd, 'out'))).map(({ comment }) => comment)).toEqual([
    'Tidy\nSee the handout',
    'See the handout',
  ]);
});

test('the history only grows, has edits to the file too, and outlives a line that was cut short', async (context) => {
  const { cwd, grade, edit } = await course(context);
  const { change, get, read } = await review(cwd, '--markers', 'ta1,ta2');
  await change({ id: 's1', column: 'style', text: '4' });
  appendFileSync(join(cwd, 'out/history.jsonl'), '{"formatVersion":1,"ti');
  const before = read('history.jsonl');
  edit('out/marks.csv', 'Sample s1,4', 'Sample s1,3');
  await grade();
  await change({ id: 's1', column: 'style', was: '3', text: '' });
  expect((await get('work?id=s1')).history).toMatchObject([
    { who: 'ta1', field: 'style', from: '', to: '4' },
    { who: 'an edit to the files', from: '4', to: '3' },
    { who: 'ta1', from: '3', to: '' },
  ]);
  expect(read('history.jsonl').startsWith(before)).toBe(true);
  edit('out/history.jsonl', /^/, '[\n');
  expect((await grade()).stderr).toContain('history.jsonl, line 1, is not');
});

test('in a large class, saves from several markers outlive kill -9, and shares outlive a restart', async (context) => {
  const { cwd } = await course(context, alone(33));
  const server = await review(cwd, '--markers', 'ta1,ta2,ta3');
  const { students } = await server.get('class');
  expect(
    ['ta1', 'ta2', 'ta3'].map((name) => students.filter(({ marker }) => marker === name).length),
  ).toEqual([11, 11, 11]);
  await Promise.all(
    students.slice(1).map(({ id }, index) => server.as(index % 3).change({ id, column: 'style', text: '3' })),
  );
  await expect.poll(() => existsSync(join(cwd, 'out/.mm/reports-behind')), { timeout: 30_000 }).toBe(false);
  expect(server.read('grades.csv').match(/,graded,13,/g)).toHaveLength(32);
  await server.act({ kind: 'deduct', id: students[0].id, ...MAGIC });
  await server.kill();
  const { stdout } = await mm(['export', 'out', '--for', 'coursys'], { cwd });
  expect(stdout.trim().split('\n').slice(1)).toEqual(
    students.map(({ id }, index) => `${id},${index === 0 ? 14 : 13}`),
  );

  const again = await (await review(cwd, '--markers', 'ta3,ta1,ta2')).get('class');
  expect(again.students.map(({ marker }) => marker)).toEqual(students.map(({ marker }) => marker));
});

test('takes chunked requests, and those that a proxy passes on for the outside address', async (context) => {
  const { cwd, scores } = await course(context);
  const probe = createServer();
  await new Promise((resolve) => probe.listen(0, '127.0.0.1', resolve));
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  const origin = 'https://marking.example.edu';
  await expect(review(cwd, '--public-url', 'http://marking.example.edu')).rejects.toThrow('https://');
  const { url } = await review(cwd, '--port', `${port}`, '--public-url', `${origin}/week3`);
  expect(url).toMatch(/^https:\/\/marking.example.edu\/week3\/[\w-]+\/$/);

  // Every request goes to our own port on loopback, as a proxy's would: with the path, or without its start.
  const [whole, stripped] = [origin, `${origin}/week3`].map((start) =>
    url.replace(start, `http://127.0.0.1:${port}`),
  );
  expect(await send(`${whole}class`, { host: 'marking.example.edu' })).toBe(200);
  expect(await send(`${whole}class`, { host: 'other.example.edu' })).toBe(403);
  const shown = await (await fetch(`${stripped}work?id=s1`)).json();
  const body = JSON.stringify({ id: 's1', work: shown.work, column: 'style', was: '', text: '5' });
  expect(await send(`${stripped}change`, { origin: 'https://other.example.edu' }, body)).toBe(403);
  expect(await send(`${stripped}change`, { origin }, body.slice(0, 9), body.slice(9))).toBe(200);
  expect(scores()).toEqual([15, 10]);
  expect(await send(`${stripped}change`, { origin }, ' '.repeat(2 ** 20), body)).toBe(400);
});
