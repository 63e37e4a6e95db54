import { chmodSync, cpSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { repository } from '../../../../test/support/mm.ts';
import { tree } from '../../../../test/support/tree.ts';

const dist = join(repository, 'packages/cli/dist');

/** The built loader, with a bundle of two small scripts in place of the command. */
function bundle() {
  const root = tree({
    'package.json': '{ "type": "module" }',
    'command-line.js': 'console.log(require("./word.js").word);',
    'word.js': 'exports.word = "one";',
  });
  for (const name of readdirSync(dist).filter((name) => /^(main|run-bundled-.*)\.js$/.test(name)))
    cpSync(join(dist, name), join(root, name));
  const cache = join(root, 'cache/mm-grader');
  const env = { XDG_CACHE_HOME: join(root, 'cache') };
  const run = async () => (await execa(process.execPath, [join(root, 'main.js')], { env })).stdout;
  return { root, cache, run, saved: () => join(cache, readdirSync(cache)[0]) };
}

test('compiled code is saved once, and not used for a script that has changed', async () => {
  const { root, run, saved } = bundle();
  expect(await run()).toBe('one');
  const { ino } = statSync(saved());
  expect([await run(), statSync(saved()).ino]).toEqual(['one', ino]);
  // V8 itself would notice only a change of length.
  writeFileSync(join(root, 'word.js'), 'exports.word = "two";');
  expect(await run()).toBe('two');
});

test('damaged code is not run, and nor is code from a folder that others can write to', async () => {
  const { cache, run, saved } = bundle();
  await run();
  const damaged = Buffer.from(readFileSync(saved(), 'latin1').replace('one', 'bad'), 'latin1');
  writeFileSync(saved(), damaged);
  expect(await run()).toBe('one');
  expect(readFileSync(saved()).equals(damaged)).toBe(false);

  writeFileSync(saved(), damaged);
  chmodSync(cache, 0o777);
  expect(await run()).toBe('one');
  expect(readFileSync(saved()).equals(damaged)).toBe(true);
});
