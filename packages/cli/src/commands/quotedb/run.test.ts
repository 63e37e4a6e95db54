import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mm, repository } from '../../../../../test/support/mm.ts';
import { tree } from '../../../../../test/support/tree.ts';

const tests = join(repository, 'fixtures/quotedb/tests');
const read = (name) => readFileSync(join(tests, name), 'utf8');
const quotedb = (script) => mm(['quotedb', 'script.txt'], { cwd: tree({ 'script.txt': script }) });

test.for([
  ['as it is', (text) => text],
  ['with a byte-order mark and CRLF', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['as UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
])('prints the worked example, saved %s', async ([, save]) => {
  const result = await quotedb(save(read('quoteDB-0.txt')));
  expect(result).toMatchObject({ stdout: read('quoteDB-0.out'), stderr: '', exitCode: 0 });
});

test("an error is the handout's line, with its cause on stderr", async () => {
  expect(await quotedb('a:b\n\nOwl:It’s late\n')).toMatchObject({
    stdout: 'Error in record 3: illegal character\n',
    stderr: 'mm: script.txt: line 3, column 7: U+2019 is not printable ASCII (codes 32 to 126)\n',
    exitCode: 1,
  });
});

test('a missing file is an error too', async () => {
  expect(await mm(['quotedb', 'none.txt'], { cwd: tree() })).toMatchObject({
    stdout: 'Error: cannot open file\n',
    stderr: 'mm: cannot read none.txt: no such file or directory\n',
    exitCode: 1,
  });
});

test('only --defrag gets through the challenge', async () => {
  const script = join(tests, 'quoteDB-challenge.txt');
  expect((await mm(['quotedb', script])).stdout).toMatch(/^Error in record \d+: out of memory\n$/);
  expect((await mm(['quotedb', script, '--defrag'])).stdout).toBe(read('quoteDB-challenge.out'));
});

test.for(['utf8', 'utf16le'])(
  'a long script in %s is read in pieces that split no character',
  async (encoding) => {
    const script = `\uFEFF${' \r\n'.repeat(21_843)}a:b’\n`;
    expect((await quotedb(Buffer.from(script, encoding))).stderr).toContain('line 21844, column 4: U+2019');
  },
);
