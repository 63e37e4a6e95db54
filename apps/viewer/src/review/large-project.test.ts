import { expect, test } from 'vitest';
import { lab, printing } from '../../../../test/support/lab.ts';
import { mm } from '../../../../test/support/mm.ts';
import { review } from '../../../../test/support/review.ts';
import { needs } from '../../../../test/support/tools.ts';
import { tree } from '../../../../test/support/tree.ts';
import { browser, keysOf, textOf } from '../testing/browser.ts';

const open = browser();
const SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="80" height="40" onload="console.log('ran')"><script>console.log('ran')</script></svg>`;
const PDF = `%PDF-1.4
1 0 obj <</Type /Catalog /Pages 2 0 R>> endobj
2 0 obj <</Type /Pages /Kids [3 0 R] /Count 1>> endobj
3 0 obj <</Type /Page /Parent 2 0 R /MediaBox [0 0 200 200]>> endobj
trailer <</Root 1 0 R>>`;

test('a project of 226 files opens at its own code, and other files and documents load when they are chosen', async (context) => {
  needs(context, 'gcc', 'bwrap', 'chromium');
  const headers = Array.from({ length: 221 }, (_, index) => `external/part${index}.h`);
  const cwd = tree({
    ...lab({ one: '' }, 'handMarked: [{ name: style, points: 5 }]'),
    ...Object.fromEntries(headers.map((path, index) => [`class/a/${path}`, `extern int part${index};\n`])),
    'class/a/src/main.c': headers.map((path) => `#include "../${path}"\n`).join('') + printing('ok\n'),
    'class/a/README.md': Buffer.from('caa3d3e0bfd5bce4', 'hex'),
    'class/a/heap.svg': SVG,
    'class/a/report.pdf': PDF,
    'class/a/not-really.pdf': "<script>console.log('ran')</script>",
    'class/b/main.c': printing('ok\n'),
  });
  await mm(['grade', 'lab', 'class', '--out', 'out', '--no-explain'], { cwd });
  const server = await review(cwd);
  const { files } = await server.get('work?id=a');
  expect(files).toHaveLength(222);
  expect(files.filter(({ text }) => text).map(({ path }) => path)).toEqual(['src/main.c']);

  const page = await open(context, server.url);
  const choose = (path) => page.getByRole('navigation', { name: 'Files' }).getByTitle(path).click();
  await textOf(page.locator('.code h2')).toBe('src/main.c');
  await choose('external/part220.h');
  await textOf(page.locator('.code')).toContain('extern int part220');
  await keysOf(page)('c', 'Not yours', 'Enter');
  await textOf(page.locator('.line-comment')).toBe('Not yours');

  await choose('README.md');
  await textOf(page.locator('pre.document')).toBe('剩余空间');
  // The test fails if the page logs anything, as these scripts would.
  await choose('heap.svg');
  await expect.poll(() => page.locator('img.document').evaluate((image) => image.naturalWidth)).toBe(80);
  await choose('report.pdf');
  expect(await page.locator('iframe').getAttribute('src')).toMatch(/^blob:/);
  await textOf(page.locator('.files')).not.toContain('not-really');
  const { headers: served } = await fetch(`${server.url}document?id=a&path=heap.svg`);
  expect(served.get('content-type')).toBe('application/octet-stream');
  await keysOf(page)('w');
  await textOf(page.locator('.code h2')).toBe('external/part220.h');
});
