import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { repository } from './support/mm.ts';
import { mmOnPath } from './support/mm-on-path.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

const SOLUTION = 'fixtures/quotedb/solution/quotedb.c';

// The README is its own snapshot, so vitest --update rewrites the example.
test("the README's example shows what its commands print", async (context) => {
  needs(context, 'gcc', 'bwrap', 'gdb');
  const path = join(repository, 'README.md');
  const readme = readFileSync(path, 'utf8');
  const [example] = /(?<=^```console\n).*?(?=^```$)/ms.exec(readme);
  const commands = example.match(/^\$ .*\n/gm).join('');

  const { stdout } = await execa('sh', ['-ec', commands.replace(/^\$ /gm, '')], {
    cwd: tree({ [SOLUTION]: readFileSync(join(repository, SOLUTION)) }),
    env: { ...mmOnPath(), NO_COLOR: '1', GITHUB_ACTIONS: '' },
    reject: false,
  });

  expect(stdout).toContain('colon = NULL');
  await expect(readme.replace(example, () => `${commands}${stdout}\n`)).toMatchFileSnapshot(path);
});
