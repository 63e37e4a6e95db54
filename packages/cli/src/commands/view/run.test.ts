import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mm } from '../../../../../test/support/mm.ts';
import { tree } from '../../../../../test/support/tree.ts';

const SCRIPT = 'init size=100\nalloc a 20\n';
const view = (cwd, ...args) => mm(['view', ...args], { cwd });

test('a script as Windows saves it gives the same small page, which replaces the last', async () => {
  const saved = Buffer.from(`\ufeff${SCRIPT.replaceAll('\n', '\r\n')}`, 'utf16le');
  const cwd = tree({ 'a/s.txt': SCRIPT, 'b/s.txt': saved });
  const pageOf = async (script) => {
    expect(await view(cwd, 'kallocator', script, '--out', 'new/page.html')).toMatchObject({ exitCode: 0 });
    return readFileSync(join(cwd, 'new/page.html'), 'utf8');
  };
  const page = await pageOf('a/s.txt');
  expect(await pageOf('b/s.txt')).toBe(page);
  expect(page.length).toBeLessThan(130_000);
  expect(page).toContain(`content="default-src 'none';`);
});

test('a bad line is named, and the page is still written', async () => {
  const cwd = tree({ 's.txt': `${SCRIPT}free b\n` });
  const { exitCode, stderr } = await view(cwd, 'kallocator', 's.txt', '--out', 'page.html');
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining('s.txt: line 3: no alloc has named b')]);
  expect(existsSync(join(cwd, 'page.html'))).toBe(true);
});

test.for([
  ['view heap s.txt --out page.html', 'give one of quotedb, stack-heap'],
  ['view kallocator long.txt --out page.html', 'holds 50000 lines'],
  ['view kallocator s.txt --out .', 'it is a folder'],
  ['view kallocator s.txt --out s.txt', 'not a page that mm wrote'],
  ['check quotedb --html s.txt', 'not a page that mm wrote'],
])('mm %s is refused, and nothing is lost', async ([command, cause]) => {
  const cwd = tree({ 's.txt': SCRIPT, 'long.txt': 'stats\n'.repeat(50_001) });
  expect(await mm(command.split(' '), { cwd })).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining(cause),
  });
  expect(readFileSync(join(cwd, 's.txt'), 'utf8')).toBe(SCRIPT);
});
