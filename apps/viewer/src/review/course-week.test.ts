import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gradescopeExport } from '../../../../test/support/gradescope.ts';
import { lab, printing } from '../../../../test/support/lab.ts';
import { mm } from '../../../../test/support/mm.ts';
import { review } from '../../../../test/support/review.ts';
import { needs } from '../../../../test/support/tools.ts';
import { tree } from '../../../../test/support/tree.ts';
import { browser, button, keysOf, textOf } from '../testing/browser.ts';

const open = browser();
const RUBRIC = `due: { date: 2027-03-12 23:59, timeZone: UTC }
late: { percentPerDay: 10 }
handMarked:
  - { name: style, points: 5, deductions: [{ name: magic, points: -1, description: Name your constants }] }
  - { name: design, points: 10 }`;
const [right, wrong] = [{ 'main.c': printing('ok\n') }, { 'main.c': printing('no\n') }];

test('three markers take a class through its week, and after kill -9 the export has every change', async (context) => {
  needs(context, 'gcc', 'bwrap', 'chromium');
  const cwd = tree({
    ...lab({ one: '', two: '', unfair: '' }, RUBRIC),
    'lab/tests/unfair.out': 'nobody prints this\n',
    ...gradescopeExport('class', [
      { ids: ['s1', 's2'], work: right },
      { ids: ['s3'], work: right, day: 15 },
      { ids: ['s4'], work: wrong },
      { ids: ['s5'], work: wrong },
      { ids: ['s6'], work: right },
      { ids: ['s7'], work: right, day: 13 },
    ]),
    ...gradescopeExport('late', [{ ids: ['s8'], work: right, day: 13 }]),
  });
  const grade = async (...more) =>
    expect(await mm(['grade', 'lab', ...more, '--out', 'out', '--no-explain'], { cwd })).toMatchObject({
      exitCode: 0,
    });
  await grade('class');
  const server = await review(cwd, '--markers', 'ta1,ta2,ta3');
  const [ta1, ta2, ta3] = await Promise.all(
    server.urls.map(async (url) => {
      const page = await open(context, url);
      return {
        page,
        press: keysOf(page),
        shows: (id) => textOf(page.locator('h1')).toBe(`Sample ${id}`),
        left: (text) => textOf(page.locator('.left')).toContain(text),
        refresh: () => page.evaluate(() => dispatchEvent(new Event('focus'))),
      };
    }),
  );

  await Promise.all([
    (async ({ page, press, shows, left }) => {
      await shows('s1');
      await textOf(page.locator('aside')).toContain('Handed in with Sample s2');
      await press('10n');
      await shows('s5');
      await press('m2', 'Enter', 'Escape', '0');
      await left('All 3 marked');
    })(ta1),
    (async ({ page, press, shows, left }) => {
      await shows('s3');
      await press('m5', 'Enter', '8', 'Enter', 'e2', 'Enter', 'n');
      await shows('s6');
      await press('jd1');
      await textOf(page.locator('[data-at="2"] .deducted')).toContain('Name your constants');
      await page.getByLabel('design', { exact: true }).fill('7');
      await press('Enter');
      await left('All 2 marked');
    })(ta2),
    (async ({ page, press, shows, left }) => {
      await shows('s4');
      await button(page, 'New deduction for design').click();
      await press('4', 'Tab', 'Check what you print', 'Enter');
      const group = page.locator('.group', { hasText: 'Same output in one' });
      await group.locator('summary').click();
      await group.getByRole('combobox').selectOption({ index: 1 });
      await button(group, 'Give to all').click();
      await textOf(group).toContain('Given to 2 students');
      await press('0n');
      await shows('s7');
      await press('1m4.5', 'Enter', '10', 'Enter', 'a1', 'Enter');
      await left('All 2 marked');
    })(ta3),
  ]);

  await ta2.refresh();
  await textOf(ta2.page.locator('.deductions').last()).toContain('Check what you print');
  await button(ta2.page, 'Edit Name your constants').click();
  await ta2.press('2', 'Enter');
  await textOf(ta2.page.locator('.total strong')).toBe('30');
  await ta2.page.getByText('History').click();
  await textOf(ta2.page.locator('.history li').first()).toMatch(/ta2\s+style: magic -1 Name.* → -2 Name/);

  const yaml = join(cwd, 'lab/assignment.yaml');
  writeFileSync(yaml, readFileSync(yaml, 'utf8').replace('name: unfair,', 'name: unfair, dropped: rescale,'));
  await grade('late', '--add');
  await ta1.refresh();
  await ta1.left('1 of 4 left');
  await ta1.press('n');
  await ta1.shows('s8');
  await ta1.press('0');
  await ta1.left('All 4 marked');
  await ta1.press('p');
  await textOf(ta1.page.getByRole('row', { name: /ta2/ })).toMatch(
    /2 of 2\s+4 from 2 marks\s+7.5 from 2 marks/,
  );
  for (const { page } of [ta1, ta2, ta3]) await page.goto('about:blank');
  await server.kill();

  // The two fair tests are now worth 30 together. Then come style and design, the late penalty and `adjust`.
  const totals = {
    s1: 43, // 30 + (5 - 2) + 10
    s2: 43, // a teammate
    s3: 38.7, // 30 + 5 + 8, three days late with two of extension
    s4: 11, // 0 + 5 + (10 - 4)
    s5: 8, // 0 + 2 + (10 - 4)
    s6: 40, // 30 + (5 - 2) + 7
    s7: 41.05, // 30 + 4.5 typed over a deduction + 10, one day late, plus 1
    s8: 40.5, // 30 + 5 + 10, one day late
  };
  const { stdout } = await mm(['export', 'out', '--for', 'coursys'], { cwd });
  expect(stdout.trim().split('\n').slice(1)).toEqual(Object.entries(totals).map(String));

  const feedback = await open(context, join(cwd, 'out/feedback/s6.html'));
  await textOf(feedback.locator('.rubric')).toMatch(/−2 Name your constants\s+main.c, line 2\s+int main/);
  expect(server.read('feedback/s6.html')).not.toMatch(/Check what you print|ta2/);
});
