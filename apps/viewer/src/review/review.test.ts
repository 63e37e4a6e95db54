import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { lab } from '../../../../test/support/lab.ts';
import { mm } from '../../../../test/support/mm.ts';
import { review } from '../../../../test/support/review.ts';
import { needs } from '../../../../test/support/tools.ts';
import { tree } from '../../../../test/support/tree.ts';
import { browser, keysOf, textOf } from '../testing/browser.ts';

const open = browser();
const MARKUP = '<img src=x onerror=alert(1)></script>';
const STARTER = '#include <stdio.h>\nint main(void) {\n  return 0;\n}\n';
const work = (name, last = '') => `/* ${name} ${MARKUP} */
#include <stdio.h>
int main(void) {
  int unused, total = 0;
  for (int step = 0; step < 10; step++) total += step % 3 ? step * 2 : -step;
  if (total > 0 && total != 7) puts("ok");
  ${last}
}
`;

async function marking(context) {
  needs(context, 'gcc', 'bwrap', 'chromium', 'unzip');
  const cwd = tree({
    ...lab({ one: '' }, 'handMarked: [{ name: style, points: 5 }, { name: design, points: 10 }]'),
    'lab/starter/main.c': STARTER,
    'class/sampleone_101_9001_main.c': work('sampleone'),
    'class/sampletwo_102_9002_main.c': work('sampletwo', '*(volatile int *)0 = 1;').replaceAll(
      'total',
      'sum',
    ),
    'class/samplezed_103_9003_main.c': STARTER,
  });
  await mm(['grade', 'lab', 'class', '--out', 'out'], { cwd });
  const server = await review(cwd);
  const page = await open(context, server.url);
  const press = keysOf(page);
  const shows = (name) => textOf(page.locator('h1')).toBe(name);
  await shows('sampleone');
  return { cwd, server, page, press, shows };
}

test('a class is marked by keyboard, and after kill -9 the marks are exported and the comment reaches its student alone', async (context) => {
  const { cwd, server, page, press, shows } = await marking(context);
  const code = page.getByRole('region', { name: 'Code' });
  await textOf(page.locator('.left')).toBe('3 of 3 left');
  await textOf(code).toContain(MARKUP);
  await textOf(code.locator('.notice')).toContain('unused variable');
  expect(await code.locator('.starter .number').allInnerTexts()).toEqual(['2', '3']);
  expect(await code.locator('.hljs-keyword').allInnerTexts()).toContain('for');

  await press('jjjjc', `Name the 3 ${MARKUP}`, 'Enter', 'm', '4.5', 'Enter', '9', 'Enter', 'n');
  await shows('sampletwo');
  await textOf(code.locator('.notice.bad')).toContain('NULL pointer');
  await press('wwc', 'Never write through NULL', 'Enter', 'm', '2', 'Enter', '3', 'Enter', 'n');
  await shows('samplezed');
  await press('c', 'null', 'ArrowDown', 'Enter', 'o', '1', 'Enter', 'g', 'See me', 'Enter');
  await textOf(page.locator('.left')).toBe('All 3 marked');
  await textOf(page.locator('[name=comment][data-unsaved=false]')).toBe('');
  await textOf(page.getByRole('status')).toBe('Saved');
  await page.goto('about:blank');
  await server.kill();

  const { stdout } = await mm(['export', 'out', '--for', 'canvas', '--column', 'Lab (7)'], { cwd });
  expect(stdout).toBe(
    'Student,ID,Section,Lab (7)\nsampleone,101,,23.5\nsampletwo,102,,5\nsamplezed,103,,1\n',
  );
  await mm(['export', 'out', '--for', 'canvas', '--feedback', '--out', 'back.zip'], { cwd });
  await execa('unzip', ['back.zip', '-d', 'back'], { cwd });
  const having = async (text) =>
    (await execa('grep', ['-rlF', text, 'back', 'out/feedback'], { cwd })).stdout.split('\n').sort();
  expect(await having('Name the 3')).toEqual([
    'back/sampleone_101_9001_feedback.txt',
    'out/feedback/sampleone_101.html',
  ]);
  expect(await having('Never write through NULL')).toHaveLength(4);

  const feedback = await open(context, join(cwd, 'out/feedback/sampleone_101.html'));
  await textOf(feedback.locator('.commented .marked')).toMatch(/for \(int step.*\n+Name the 3 <img src=x/);
});

test('no refused mark, spreadsheet, regrade or early key puts a mark where it was not meant', async (context) => {
  const { cwd, server, page, press, shows } = await marking(context);
  await press('m', '7', 'Enter', 'Escape', '.');
  await textOf(page.getByRole('alert')).toBe('Not saved. Style is 7, but must be from 0 to 5.');
  await expect.poll(() => page.evaluate(() => document.activeElement.ariaLabel)).toBe('style');
  await shows('sampleone');

  writeFileSync(join(cwd, 'out/marks.csv'), 'id,style\nsampleone_101,1\n');
  await press('Backspace', '3', 'Enter');
  await textOf(page.getByRole('alert')).toContain('changed elsewhere to "1"');
  await textOf(page.locator('.total strong')).toBe('11');
  expect(server.read('marks.csv')).toContain('sampleone_101,1,');
  await page.getByLabel('style', { exact: true }).press('Enter');
  await textOf(page.locator('.total strong')).toBe('13');

  for (const index of [4, 5, 6])
    writeFileSync(join(cwd, `class/other${index}_10${index}_900${index}_main.c`), STARTER);
  await mm(['grade', 'lab', 'class', '--out', 'out', '--no-explain'], { cwd });
  await page.evaluate(() => dispatchEvent(new Event('focus')));
  await textOf(page.locator('.left')).toContain('of 6 left');
  await shows('sampleone');

  await page.route('**/work?*', (route) => setTimeout(() => route.continue(), 300), { times: 1 });
  await press('Escape', '.gso 1', 'Enter');
  await shows('sampletwo');
  await textOf(page.locator('.review > .notice')).toContain('Some keys were ignored');
  expect(server.read('marks.csv')).toMatch(/sampletwo_102,+\n/);
  await page.reload();
  await shows('sampletwo');

  await press('h');
  await textOf(page.locator('h1')).toMatch(/^Student \d$/);
  await textOf(page.locator('body')).not.toContain('sample');
  await press('s');
  await textOf(page.locator('.match').first()).toMatch(/total \+= step[\s\S]*sum \+= step/);
  await textOf(page.locator('body')).not.toContain('sample');
  expect(await page.getByRole('navigation').getByRole('button').count()).toBe(1);
});
