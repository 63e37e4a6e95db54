import { chmodSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lab, resultsIn } from './support/lab.ts';
import { mm } from './support/mm.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

test('a driver is compiled once, and again only when it changes, or what was kept cannot be trusted', async (context) => {
  needs(context, 'gcc', 'bwrap');
  const prebuild = 'prebuild: gcc -c driver/main.c -o driver/main.o && date +%N > driver/when';
  const cwd = tree({
    ...lab(
      { one: '' },
      prebuild,
      ['gcc -o program {sources} driver/main.o', 'cat driver/when >&2'].join(' && '),
    ),
    'lab/driver/main.c': 'const char *word(void) { return "ok"; }',
    ...Object.fromEntries(
      ['a', 'b'].map((id) => [
        `class/${id}.c`,
        `int puts(const char *); const char *word(void); int ${id}; int main(void) { puts(word()); }`,
      ]),
    ),
  });
  const cache = join(cwd, 'cache/mm-grader');
  let runs = 0;
  async function grade(...options) {
    const out = `out${runs++}`;
    await mm(['grade', 'lab', 'class', '--out', out, '--no-explain', ...options], {
      cwd,
      env: { XDG_CACHE_HOME: join(cwd, 'cache') },
    });
    return Object.values(resultsIn(join(cwd, out)));
  }
  const [first, second] = await grade();
  expect([first.score, second.score, second.buildLog]).toEqual([10, 10, first.buildLog]);
  expect((await grade())[0].buildLog).toBe(first.buildLog);

  for (const name of readdirSync(cache)) writeFileSync(join(cache, name), 'damaged');
  const [fixed] = await grade();
  expect(fixed).toMatchObject({ score: 10, buildLog: expect.not.stringContaining(first.buildLog) });
  chmodSync(cache, 0o777);
  expect((await grade())[0].buildLog).not.toBe(fixed.buildLog);
  chmodSync(cache, 0o700);

  writeFileSync(join(cwd, 'lab/driver/main.c'), 'broken');
  expect((await grade())[0]).toMatchObject({
    score: null,
    reason: expect.stringContaining('prebuild in assignment.yaml failed'),
  });
});
