import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { groupStudents } from '../../../../packages/grader/src/score/group-students.ts';
import { causeWith, FAULTY_CALL, REPAIRED } from '../../../../test/support/causes.ts';
import { mm } from '../../../../test/support/mm.ts';
import { needs } from '../../../../test/support/tools.ts';
import { tree } from '../../../../test/support/tree.ts';
import { browser, button, elementsIn, overflowOf, PHONE, pages, saved, textOf } from '../testing/browser.ts';
import { writeClass } from '../testing/samples.js';

const open = browser();
const results = (submissions) => ({
  formatVersion: 1,
  assignment: 'lab',
  sandboxed: true,
  submissions,
  groups: groupStudents(submissions),
});
const ran = (name, verdict, more = {}) => ({
  name,
  verdict,
  points: verdict === 'pass' ? 50 : 0,
  maxPoints: 50,
  ...more,
});
const submission = (id, score, more = {}) => ({
  ...{ id, status: 'graded', score, maxScore: 100, files: ['a.c'], adjustments: [], items: [] },
  tests: [ran('one', 'pass'), ran('two', score > 50 ? 'pass' : 'crash')],
  ...more,
});
const rowsOf = (page) => page.locator('.students tbody a').allInnerTexts();

test('a failure opens from the report in the stepper, at the faulty call', async (context) => {
  needs(context, 'gcc', 'bwrap', 'chromium');
  const cwd = tree();
  writeClass(join(cwd, 'class'), ['first-fit']);
  const only = ['--only', 'quoteDB-6', '--only', 'quoteDB-7'];
  expect((await mm(['grade', 'quotedb', 'class', '--out', 'out', ...only], { cwd })).stdout).toContain(
    'report.html',
  );
  const { stderr } = await mm(['check', 'quotedb', 'class/sample-01', ...only, '--html'], { cwd });
  expect(stderr).toContain('mm-feedback.html');
  const { script, call } = JSON.parse(readFileSync(join(cwd, 'out/results.json'), 'utf8')).submissions[0]
    .causes[0];

  for (const file of ['out/report.html', 'out/feedback/sample-01.html', 'mm-feedback.html']) {
    const page = await open(context, join(cwd, file), PHONE);
    if (file === 'out/report.html') await page.getByRole('link', { name: 'sample-01' }).press('Enter');
    await textOf(page.getByRole('region', { name: 'What is wrong' })).toContain(
      'accounts for quoteDB-6 and quoteDB-7',
    );
    expect(await overflowOf(page)).toBe(0);
    await page.getByRole('link', { name: 'Step through it' }).click();
    await textOf(page.locator('.narration code')).toBe(call.text);
    expect(await page.getByRole('textbox').inputValue()).toBe(script);
    expect(await page.locator('.diff mark').count()).toBe(2);
    expect(await overflowOf(page)).toBe(0);
    await page.goBack();
    await textOf(page.locator(':focus')).toBe('Step through it');
  }
});

test('a crash shows its source line as text, and the class counts its kind', async (context) => {
  const place = { file: 'a.c', line: 2, function: 'unlink' };
  const source = [
    { line: 1, text: 'if (a <b>c)' },
    { line: 2, text: '  node->next = 0;' },
  ];
  const cause = {
    ...{ heading: 'The program follows a NULL pointer.', tests: ['one'], points: 50 },
    ...{ script: 'x\n', expected: '', actual: '', running: { line: 1, text: 'x' } },
    fault: { kind: 'null-pointer', text: 'The program follows a NULL pointer.', stack: [place] },
    locations: [{ ...place, evidence: 'seen', source, values: [{ name: 'node', value: 'NULL' }] }],
  };
  const tests = [ran('one', 'crash', { reason: 'killed' })];
  const page = await open(
    context,
    saved(pages.report(results([submission('a', 0, { tests, causes: [cause] }), submission('b', 100)]))),
    PHONE,
  );
  await button(page, 'null-pointer').click();
  await expect.poll(() => rowsOf(page)).toEqual(['a']);
  await page.locator('.students tbody a').click();
  await textOf(page.locator('.source .marked')).toContain('node->next = 0;');
  await textOf(page.locator('.source')).toMatch(/a\.c:2 in unlink[\s\S]*a <b>c[\s\S]*node = NULL/);
  expect(await overflowOf(page)).toBe(0);
});

test('the class is grouped by formatting, faulty function and identical output', async (context) => {
  const newline = causeWith({ formatting: 'final-newline', forgivenBy: 'ignore: [outer-space]' });
  const printing = (outputHash) => [ran('one', 'wrong-output', { outputHash })];
  const all = [
    submission('a', 0, { causes: [newline], tests: printing('x') }),
    submission('b', 0, { causes: [newline], tests: printing('y') }),
    submission('c', 0, { causes: [causeWith(FAULTY_CALL)], tests: printing('y') }),
  ];
  const page = await open(context, saved(pages.report(results(all))), PHONE);
  const card = (name) => page.getByRole('region', { name });
  await textOf(card('formatting')).toMatch(/2 students\s+Only the final newline.*ignore: \[outer-space\]/);
  for (const [name, students] of [
    ['formatting', ['a', 'b']],
    ['same wrong output', ['b', 'c']],
    ['function', ['c']],
  ]) {
    await card(name).getByRole('button').click();
    await expect.poll(() => rowsOf(page)).toEqual(students);
  }
  expect(await overflowOf(page)).toBe(0);
});

test('the report shows a faulty call and an edit, and without a call the stepper opens at the wrong output', async (context) => {
  const causes = [
    causeWith({ ...FAULTY_CALL, ...REPAIRED }),
    causeWith({
      tests: ['two'],
      script: 'init size=100 fit=first\nstats\nalloc a 1\n',
      difference: { ...causeWith().difference, line: 3 },
    }),
  ];
  const all = results([submission('a', 0, { causes })]);
  const page = await open(context, saved(pages.report({ ...all, reference: 'kallocator' })), PHONE);
  await page.locator('.students tbody a').click();
  await textOf(page.locator('.script .marked')).toMatch(/^3\s*free a\s*$/);
  await textOf(page.getByRole('region', { name: 'What is wrong' }).first()).toMatch(
    /in kfree.*Free chunks = 1.*Free chunks = 2.*makes 3 more tests pass: list\.c:96.*staff only.*size \+= next->size/s,
  );
  expect(await overflowOf(page)).toBe(0);
  await page.getByRole('link', { name: 'Step through it' }).last().click();
  await textOf(page.locator('.narration code')).toBe('stats');
});

test('a class of 1,000 sorts and filters in a page of bounded size', async (context) => {
  const submissions = Array.from({ length: 1000 }, (_, at) => submission(`sample-${at}`, at / 10));
  submissions[7].student = { name: 'Sämple Seven' };
  const page = await open(context, saved(pages.report(results(submissions))));
  expect(await page.locator('.histogram b').allInnerTexts()).toEqual([...Array(10).fill('100'), '']);
  expect(await page.locator('.rates li > :last-child').allInnerTexts()).toEqual(['50%', '100%']);
  await button(page, 'Score').dblclick();
  await button(page, 'Next').click();
  await expect.poll(async () => (await rowsOf(page))[0]).toBe('sample-949');
  await button(page, 'two').click();
  await page.getByRole('link', { name: 'sample-500' }).click();
  await page.getByRole('link', { name: 'The class' }).click();
  await textOf(page.getByRole('status')).toBe('501 of 1,000 submissions');
  expect(await elementsIn(page)).toBeLessThan(1500);
  await page.getByRole('searchbox').fill('seven SAMPLE');
  await expect.poll(() => rowsOf(page)).toEqual(['Sämple Seven']);
});

test('no score and pending marks never look like 0', async (context) => {
  const items = [{ name: 'style', kind: 'hand', points: null, maxPoints: 5 }];
  const error = { status: 'grader-error', reason: 'gcc is missing', tests: [ran('one', 'not-run')], items };
  const page = await open(
    context,
    saved(pages.report(results([submission('a', 80, { items }), submission('b', null, error)]))),
    PHONE,
  );
  await textOf(page.locator('.figures')).toMatch(/Median\s+80 \/ 100\s+Mean\s+80 \/ 100/);
  expect(await page.locator('.students tbody tr').allInnerTexts()).toEqual([
    expect.stringMatching(/^b\s+No score\D*Grader error\s*gcc is missing$/),
    expect.stringContaining('5 points pending'),
  ]);
  expect(await overflowOf(page)).toBe(0);
  await page.getByRole('link', { name: 'a', exact: true }).click();
  await textOf(page.locator('.rubric')).toMatch(/Pending\s+style\s+\? \/ 5/);
  await page.goBack();
  await page.getByRole('link', { name: 'b', exact: true }).click();
  await textOf(page.locator('.narrow')).toMatch(/^\D*No score\D*Gcc is missing\.$/);
});

test('work that needs a look can be listed, and its notes are text', async (context) => {
  const text = `<img src=x> ${'a-long-name'.replaceAll('-', '_').repeat(9)}.c was skipped`;
  const noted = submission('b', 0, { notes: [{ kind: 'any', text }] });
  const all = [submission('a', 80, { notes: [] }), noted, submission('c', 80)];
  const page = await open(context, saved(pages.report(results(all))), PHONE);
  await textOf(page.locator('.notice')).toContain('1 submission needs a look.');
  await button(page, 'Show who').click();
  await expect.poll(() => rowsOf(page)).toEqual(['b']);
  expect(await overflowOf(page)).toBe(0);
  await page.getByRole('link', { name: 'b', exact: true }).click();
  await textOf(page.locator('.narrow .notice')).toBe(`Needs a look: ${text}`);
  expect(await overflowOf(page)).toBe(0);
});

test("a student's page tells no verdict of a hidden test, and has no stepper without an engine", async (context) => {
  const tests = [ran('one', 'crash', { reason: 'it crashed' }), ran('two', 'wrong-output', { hidden: true })];
  const html = pages.feedback(results([submission('a', 0, { tests, causes: [causeWith()] })]), '');
  expect(html.length).toBeLessThan(60_000);
  const page = await open(context, saved(html));
  await textOf(page.locator('.row').last()).toMatch(/^Hidden\s+two\s+0 \/ 50$/);
  expect(await page.getByRole('link').count()).toBe(0);
});

test("students' text stays text, with scripts and without", async (context) => {
  const text = `</script></pre></noscript></title><!--<script><img src=x> &amp; $& $' \u2028 #?=% é😀`;
  const findings = [{ file: text, line: 3, message: text }];
  const own = submission(text, 0, {
    buildLog: text,
    comment: text,
    items: [{ name: 'memory-leaks', kind: 'memory', points: 0, maxPoints: 5, findings }],
    tests: [ran('one', 'crash', { reason: 'it crashed', stderr: text })],
  });
  const page = await open(context, saved(pages.report(results([own]))));
  await page.locator('.students a').click();
  await expect
    .poll(() => page.locator('.narrow :is(h1, .comment, pre)').allTextContents())
    .toEqual([text, text, text, text, `${text}:3: ${text}`]);
  const plain = await open(context, saved(pages.feedback(results([own]), text)), {
    javaScriptEnabled: false,
  });
  expect(await plain.locator('pre').textContent()).toBe(text);
  expect(await plain.title()).toBe(`lab: ${text}`);
});

test('measures are plotted for the class, and a student sees the heap of their worst test', async (context) => {
  const item = (name, mean, zero, full) => ({
    name,
    kind: 'measure',
    points: 1,
    maxPoints: 2,
    measure: { mean, zero, full, advice: `<b>${name}</b> could be better` },
  });
  const series = { 'live-bytes': [10, 20], 'heap-bytes': [40, 80], 'heap-map': [100, 0] };
  const tests = [90, 25].map((utilisation) =>
    ran(`at-${utilisation}`, 'pass', {
      measures: { utilisation },
      series,
      baselines: { 'best fit': { utilisation: 95 } },
    }),
  );
  const students = [
    [60, 900],
    [88, 150],
  ].map(([used, cost]) =>
    submission(`sample-${used}`, 50, {
      tests,
      items: [item('utilisation', used, 50, 85), item('speed', cost, 1000, 200)],
    }),
  );
  const page = await open(context, saved(pages.report(results(students))), PHONE);
  const [worse, better] = await Promise.all(
    [0, 1].map((at) => page.locator('circle.student').nth(at).boundingBox()),
  );
  expect([better.x > worse.x, better.y < worse.y]).toEqual([true, true]);

  await page.locator('circle.student').first().click();
  const card = page.getByRole('region', { name: 'Measures' });
  expect(await card.locator('pre').first().textContent()).toBe('<b>utilisation</b> could be better');
  await textOf(card).toMatch(/best fit.*at-25\s+25\s+95.*Your heap during at-25/s);
  await button(card, 'at-90').click();
  await textOf(card).toContain('Your heap during at-90');
  expect(await overflowOf(page)).toBe(0);
});
