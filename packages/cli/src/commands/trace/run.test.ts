import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { mm } from '../../../../../test/support/mm.ts';
import { needs } from '../../../../../test/support/tools.ts';
import { tree } from '../../../../../test/support/tree.ts';

const trace = (file, ...flags) => mm(['trace', join(tree({ file }), 'file'), ...flags]);
const rep = `2\r\n3\r\n${' '.repeat(70)}\r\na 0 1000\r\na 1 20\r\nr 0 2000\r\n`;

test('compares the fits in a table', async () => {
  const { exitCode, stdout } = await mm(['trace', '-'], { input: rep });
  expect(exitCode).toBe(0);
  expect(stdout).toContain('Peak live bytes: 2,020');
  expect(stdout).toMatch(/^best +3,024 +66\.8% +1 +1$/m);
});

test.each([
  ['UTF-16 with a mark', Buffer.from(`\uFEFF${rep}`, 'utf16le')],
  ['a short file of big-endian UTF-16 without one', Buffer.from('a 0 2020\n', 'utf16le').swap16()],
])('reads %s', async (_, file) => {
  expect(JSON.parse((await trace(file, '--json')).stdout).peakLiveBytes).toBe(2020);
});

test.each([
  [`${rep}x 1\n`, 'line 7: expected "a ID BYTES"'],
  [gzipSync(rep), 'it is compressed'],
])('refuses bad input, and says why (%#)', async (file, cause) => {
  expect(await trace(file)).toMatchObject({
    exitCode: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

test("a real program's valgrind log agrees with valgrind's own summary", async (context) => {
  needs(context, 'valgrind', 'ls');
  const log = join(tree(), 'log');
  await execa('valgrind', [
    '--trace-malloc=yes',
    `--log-file=${log}`,
    'ls',
    '-lR',
    join(import.meta.dirname, '..'),
  ]);
  const figure = (pattern) => Number(pattern.exec(readFileSync(log, 'utf8'))[1].replaceAll(',', ''));
  const report = JSON.parse((await mm(['trace', log, '--json'])).stdout);
  expect(report).toMatchObject({
    format: 'valgrind',
    finalLiveBytes: figure(/at exit: ([\d,]+)/),
    notes: [],
  });
  expect(report.allocations + report.reallocations).toBe(figure(/([\d,]+) allocs/));
  expect(report.frees + report.reallocations).toBe(figure(/([\d,]+) frees/));
});

test('replays the log that glibc writes', async (context) => {
  needs(context, 'gcc', 'mtrace');
  const cwd = tree({
    'main.c': `#include <mcheck.h>
      #include <stdlib.h>
      int main(void) { mtrace(); void *a = malloc(20); calloc(3, 8); free(realloc(a, 100)); malloc(0); }`,
  });
  await execa('gcc', ['-w', '-fno-builtin', 'main.c'], { cwd });
  await execa('./a.out', { cwd, env: { MALLOC_TRACE: 'log', LD_PRELOAD: 'libc_malloc_debug.so.0' } });
  const report = JSON.parse((await mm(['trace', join(cwd, 'log'), '--json'])).stdout);
  expect(report).toMatchObject({ format: 'mtrace', peakLiveBytes: 124, finalLiveBytes: 24, allocations: 3 });
});
