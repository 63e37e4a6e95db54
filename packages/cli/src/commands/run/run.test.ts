import { join } from 'node:path';
import { SCRIPT_MODELS } from '@mm/heap';
import { expect, test } from 'vitest';
import { mm, repository } from '../../../../../test/support/mm.ts';
import { tree } from '../../../../../test/support/tree.ts';

const run = (model, script, ...flags) => mm(['run', model, join(tree({ script }), 'script'), ...flags]);

test('prints the transcript of a script saved by Notepad', async () => {
  const script = Buffer.from('\uFEFFinit size=100 fit=best\r\nalloc a 20 # é\r\nfree a', 'utf16le');
  const stdout = 'alloc a 20 -> 0\nfree a -> ok\n';
  expect(await run('kallocator', script)).toMatchObject({ exitCode: 0, stdout, stderr: '' });
});

test('a bad line gets its number and cause, after the lines before it', async () => {
  const script = 'init stack=8 heap=10\npush 3\n\nfree b\npop\n';
  const { exitCode, stdout, stderr } = await run('stack-heap', script);
  expect([exitCode, stdout]).toEqual([1, 'push 3 -> 5\n']);
  expect(stderr).toContain('line 4: no alloc has named b');
  const { steps, error } = JSON.parse((await run('stack-heap', script, '--json')).stdout);
  expect(steps[1]).toMatchObject({
    line: 2,
    operation: 'push 3',
    events: [{ type: 'push' }],
    stats: { size: 10 },
  });
  expect(error).toEqual({ line: 4, message: 'no alloc has named b' });
});

test("tells checked-malloc's faults on stderr", async () => {
  const result = await mm(['run', 'checked-malloc', '-'], { input: 'init slots=1\nalloc a 1\nalloc b 1\n' });
  expect(result).toMatchObject({ exitCode: 0, stdout: 'alloc a 1 -> 0\nalloc b 1 -> NULL\n' });
  expect(result.stderr).toContain('script:3: table full');
});

test('runs quotedb as mm quotedb does', async () => {
  const script = join(repository, 'fixtures/quotedb/tests/quoteDB-0.txt');
  const { stdout } = await mm(['quotedb', script]);
  expect(await mm(['run', 'quotedb', script])).toMatchObject({ exitCode: 0, stdout });
  const { steps, error } = JSON.parse((await mm(['run', 'quotedb', script, '--json'])).stdout);
  expect([steps.map(({ output }) => output).join(''), error]).toEqual([stdout, null]);
});

test('an unknown model or a missing file is wrong usage', async () => {
  const unknown = await run('buddy', 'init');
  expect(unknown.exitCode).toBe(2);
  for (const model of SCRIPT_MODELS) expect(unknown.stderr).toContain(model);
  expect(await mm(['run', 'kallocator', join(tree(), 'absent')])).toMatchObject({ exitCode: 2, stdout: '' });
});
