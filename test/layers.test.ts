import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { repository } from './support/mm.ts';
import { tree } from './support/tree.ts';

/** Applies the repository's rules to these files of the grader's `src/`. */
function cruise(files) {
  const cwd = tree(
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`packages/grader/src/${path}`, text])),
  );
  const config = ['--config', join(repository, '.dependency-cruiser.js')];
  return execa(join(repository, 'node_modules/.bin/depcruise'), [...config, 'packages'], {
    cwd,
    reject: false,
  });
}

test('the lint step refuses a type import that goes up, sideways or to an unlisted folder', async () => {
  const from = (folder) => `import type { T } from '../${folder}/t.ts';\nexport type U = T;\n`;
  const { failed, stdout } = await cruise({
    'score/down.ts': from('model'),
    'model/up.ts': from('score'),
    'marks/sideways.ts': from('score'),
    'score/unlisted.ts': from('new'),
    ...Object.fromEntries(['score', 'model', 'new'].map((name) => [`${name}/t.ts`, 'export type T = 1;\n'])),
  });
  expect(failed).toBe(true);
  expect(stdout.match(/\w+(?=\.ts →)/g).sort()).toEqual(['sideways', 'unlisted', 'up']);
});

test('the lint step refuses a cycle of type imports within one folder', async () => {
  const from = (file) => `import type { T as U } from './${file}.ts';\nexport type T = U[];\n`;
  const { failed, stdout } = await cruise({
    'model/one.ts': from('other'),
    'model/other.ts': from('one'),
    'model/outside.ts': from('one'),
  });
  expect(failed).toBe(true);
  expect(stdout).toContain('no-circular');
  expect(stdout.match(/\w+(?=\.ts →)/g).sort()).toEqual(['one', 'other']);
});
