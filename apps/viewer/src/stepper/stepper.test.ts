import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mm } from '../../../../test/support/mm.ts';
import { tree } from '../../../../test/support/tree.ts';
import { browser, button, elementsIn, overflowOf, PHONE, pages, saved, textOf } from '../testing/browser.ts';
import { churn } from '../testing/samples.js';

const open = browser();
const stepper = (model, text) => saved(pages.stepper('script.txt', { model, text }));
const drawn = (page) =>
  page.locator('.strip').evaluateAll((strips) => strips.map(({ ariaLabel }) => ariaLabel));

const LAST_STEPS = {
  quotedb: [
    'Owl:Who?\nBee:Busy.\n:remove:2\nA:b',
    'The heap: A:b of 4 bytes at 0, a hole of 5 bytes at 4, Bee:Busy. of 10 bytes at 9 and a hole of 195,981 bytes at 19',
  ],
  'stack-heap': [
    'init stack=8 heap=10\npush 3\nalloc a 4',
    'The stack: a hole of 4 words at 0 and a record of 3 words at 5',
    'The heap: a of 4 words at 1 and a hole of 5 words at 5',
  ],
  'sbrk-malloc': [
    'init\nalloc a 40\nfree a\nalloc b 1',
    'The heap: a hole of 32 bytes at 0 and b of 8 bytes at 40',
  ],
  'checked-malloc': [
    'init\ncalloc a 8\nfree-null',
    'The heap: a of 8 bytes at 0 and a hole of 4,992 bytes at 8',
  ],
  kallocator: [
    'init size=100\nalloc a 20\nalloc b 30\nfree a\ncompact',
    'The heap: b of 30 bytes at 0 and a hole of 70 bytes at 30',
  ],
};

test.for(Object.keys(LAST_STEPS))('mm view %s steps forward and back by keys', async (model, context) => {
  const [script, ...last] = LAST_STEPS[model];
  const cwd = tree({ 'script.txt': script });
  expect(await mm(['view', model, 'script.txt', '--out', 'page.html'], { cwd })).toMatchObject({
    exitCode: 0,
  });
  const page = await open(context, join(cwd, 'page.html'));
  const lines = script.split('\n');
  const seen = [];
  for (const [at, line] of lines.entries()) {
    await textOf(page.locator('.narration code')).toBe(line);
    expect(await page.locator('.editor .current').innerText()).toBe(`${at + 1}`);
    seen.push(await drawn(page));
    await page.keyboard.press('ArrowRight');
  }
  expect(seen.at(-1)).toEqual(last);
  await page.keyboard.press('ArrowLeft');
  await expect.poll(() => drawn(page)).toEqual(seen.at(-2));
  await page.keyboard.press('Home');
  await expect.poll(() => drawn(page)).toEqual(seen[0]);
});

test('an edit reruns the script, shows an error at its line, and outlasts a look at the examples', async (context) => {
  const page = await open(context, stepper('kallocator', 'init size=100\n'), PHONE);
  const editor = page.getByRole('textbox');
  await editor.fill('init size=100\n\nalloc a 20\nfree b');
  await textOf(page.locator('#script-error')).toBe('Line 4: no alloc has named b');
  expect(await page.locator('.editor .wrong').innerText()).toBe('4');
  await editor.press('Backspace');
  await editor.press('a');
  await textOf(page.locator('.narration')).toContain('a is freed');
  expect(await page.locator('#script-error').innerText()).toBe('');
  for (const model of Object.keys(LAST_STEPS)) {
    await button(page, model).click();
    await page.keyboard.press('End');
    await textOf(page.locator('.place')).toMatch(/^Step (\d+) of \1$/);
    expect(await page.locator('#script-error').innerText()).toBe('');
    expect(await overflowOf(page)).toBe(0);
  }
  await button(page, 'This script').click();
  expect(await editor.inputValue()).toBe('init size=100\n\nalloc a 20\nfree a');
  await editor.fill('');
  await textOf(page.locator('#script-error')).toContain('the script is empty');
});

test('the three fits each choose their own hole', async (context) => {
  const holes = 'alloc a 20\nalloc b 5\nalloc c 10\nalloc d 5\nfree a\nfree c';
  const page = await open(context, stepper('kallocator', `init size=100\n${holes}\nalloc e 8\n`));
  await button(page, 'Three fits').click();
  await button(page, 'Last step').click();
  await textOf(page.getByRole('region', { name: 'First fit' })).toContain('e gets 8 bytes at 0');
  await textOf(page.getByRole('region', { name: 'Best fit' })).toContain('e gets 8 bytes at 25');
  await textOf(page.getByRole('region', { name: 'Worst fit' })).toMatch(
    /at 40\.\s+3 holes, largest 52, fragmentation 37%/,
  );
});

test('a script of 10,000 steps is drawn in a page of bounded size', async (context) => {
  const script = churn('init size=1000000', 10_000, 2000);
  const page = await open(context, stepper('kallocator', script));
  await page.getByRole('slider', { name: 'Step' }).fill('9000');
  await page.keyboard.press('ArrowLeft');
  await textOf(page.locator('.narration code')).toBe(script.split('\n')[8998]);
  expect(await page.locator('.strip .changed').count()).toBe(1);
  await page.getByRole('slider', { name: 'Part of the heap' }).fill('0');
  await expect.poll(async () => (await drawn(page))[0]).toMatch(/^The heap: [^,]* at 0,/);
  await button(page, 'Three fits').click();
  await page.getByRole('textbox').press('Control+End');
  await page.keyboard.type('stats');
  await textOf(page.locator('.place')).toBe('Step 10,001 of 10,001');
  expect(await elementsIn(page)).toBeLessThan(1500);
});
