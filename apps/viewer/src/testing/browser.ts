import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, onTestFinished } from 'vitest';
import { loadPages } from '../../../../packages/cli/src/pages/pages.ts';
import { needs, which } from '../../../../test/support/tools.ts';
import { tree } from '../../../../test/support/tree.ts';
import { launch } from './chromium.js';

export const pages = loadPages(join(import.meta.dirname, '../../dist'));

export const saved = (html) => join(tree({ 'page.html': html }), 'page.html');

/** Gives a way to open files and addresses in one Chromium. A test fails if its page logs anything, throws or asks elsewhere. */
export function browser() {
  let launched: ReturnType<typeof launch> | undefined;
  afterAll(async () => (await launched)?.close());
  return async (context, file, options = {}) => {
    needs(context, 'chromium');
    launched ??= launch(which('chromium'));
    const page = await (await launched).newPage(options);
    const address = file.startsWith('http:') ? file : pathToFileURL(file).href;
    const faults = [];
    // Chromium logs each change that the server of mm review refuses.
    page.on('console', (message) => /status of 40[09]/.test(message.text()) || faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    const isOwn = (url) => url.startsWith(address) || /^(blob|chrome|chrome-extension):/.test(url);
    page.on('request', (request) => isOwn(request.url()) || faults.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(address);
    return page;
  };
}

/** For `await textOf(locator).toContain(...)`, which waits for the page. */
export const textOf = (locator) => expect.poll(() => locator.innerText(), { timeout: 20_000, interval: 20 });

/** Gives a function that presses named keys, such as `Enter`, and types anything else. */
export const keysOf =
  (page) =>
  async (...keys) => {
    for (const key of keys)
      await (/^[A-Z]\w+$/.test(key) ? page.keyboard.press(key) : page.keyboard.type(key));
  };

export const button = (page, name) => page.getByRole('button', { name, exact: true });

export const elementsIn = (page) => page.evaluate(() => document.querySelectorAll('*').length);

export const overflowOf = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

export const PHONE = { viewport: { width: 340, height: 700 }, colorScheme: 'dark' };
