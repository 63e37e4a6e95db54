import { existsSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { mm, repository } from '../../../../../test/support/mm.ts';
import { needs } from '../../../../../test/support/tools.ts';
import { tree } from '../../../../../test/support/tree.ts';
import { loadAssignment } from '../../../../grader/src/assignment/load-assignment.ts';
import { packAssignment } from '../../../../grader/src/workflows/author/pack-assignment.ts';
import { contents, lab } from '../../../../grader/src/workflows/author/testing/lab.ts';

async function unpacked(assignment) {
  const cwd = tree();
  expect((await mm(['pack', assignment, '--for', 'students', '--out', 'b.zip'], { cwd })).stderr).toBe('');
  await execa('unzip', ['b.zip', '-d', 'unpacked'], { cwd });
  return join(cwd, 'unpacked');
}

test('the bundle tells nothing of what is hidden', async (context) => {
  needs(context, 'unzip');
  const folder = lab(
    `reference: quotedb # secret
maxScore: 20
generated: { count: 2, points: 5, seed: secret }
tests:
  - { name: secret, points: 4, hidden: true, limits: &secret { cpuSeconds: 9 } }
  # The next secret is harder.
  - { name: 007, points: 6, args: [1.10], limits: *secret, compare: [exit] }
  - { name: secret-extra, points: 3, hidden: true, extra: true }`,
    {
      ...Object.fromEntries(
        ['solution/main.sh', 'samples/a.patch', 'notes.md', 'tests/draft.txt', 'tests/007.out']
          .concat(['secret', 'secret-extra'].flatMap((name) => [`tests/${name}.txt`, `tests/${name}.out`]))
          .map((path) => [path, 'secret']),
      ),
      ...{
        'HANDOUT.md': 'Run `mm check lab`, `mm check . starter` or `mm check --explore`. Not mm checks.',
        'driver/d.h': '',
        'starter/main.sh': '',
        'tests/007.txt': '',
        'tests/007.exit': '0',
      },
    },
  );
  const bundle = join(await unpacked(folder), 'lab');
  const all = contents(bundle);
  const files = Object.fromEntries(Object.entries(all).filter(([path]) => !/^\.mm\/(dist|bin)\//.test(path)));
  expect(Object.keys(files).sort().join(' ')).toBe(
    '.gitattributes .mm/package.json .mm/start.cjs .mm/starter/main.sh HANDOUT.md assignment.yaml check driver/d.h starter/main.sh tests/007.exit tests/007.txt',
  );
  expect(JSON.stringify(files)).not.toMatch(/secret|generated/);
  expect(files['HANDOUT.md']).toBe('Run `./check`, `./check starter` or `./check --explore`. Not mm checks.');
  // The built-in assignments have hidden tests too.
  expect(
    Object.keys(all).filter(
      (path) => /^\.mm\/dist\/.*(assignment|\.(out|c|patch)$)/.test(path) && !path.endsWith('.js'),
    ),
  ).toEqual([]);
  expect(await loadAssignment(bundle)).toMatchObject({
    maxScore: 6,
    tests: [{ name: '007', args: ['1.10'], limits: { cpuSeconds: 9 } }],
  });
});

test('mm check runs in the bundle, wherever the student works', async (context) => {
  needs(context, 'gcc', 'unzip');
  const wc = join(repository, 'examples/wc');
  const [root, bundle] = await unpacked(wc).then((root) => [root, join(root, 'my work')]);
  renameSync(join(root, 'wc'), bundle);
  const check = async (cwd, ...args) =>
    JSON.parse((await mm(['check', ...args, '--json'], { cwd })).stdout).submissions[0];
  expect(await check(bundle, '.', 'starter')).toMatchObject({ status: 'graded', score: 0, maxScore: 16 });

  writeFileSync(join(bundle, 'starter/main.c'), 'int main(void) { oops }');
  expect(await check(join(bundle, 'starter'), 'wc')).toMatchObject({ status: 'build-failed' });

  writeFileSync(join(bundle, 'starter/main.c'), contents(wc)['samples/tabs-ignored/main.c']);
  expect(await check(bundle, '--only', 'one-line')).toMatchObject({ score: 4, maxScore: 4 });

  writeFileSync(join(bundle, 'mine.c'), contents(wc)['solution/main.c']);
  expect(await check(bundle, 'wc')).toMatchObject({ score: 14, files: ['mine.c'] });
  expect(await check(bundle, 'mine.c', '--only', 'one-line')).toMatchObject({ score: 4, files: ['mine.c'] });
});

test.for([
  ['expected a name that ends in .zip', 'notes.md', false],
  ['go into the next bundle', 'starter/b.zip', false],
  ['does not exist', 'gone/b.zip', false],
  ['every test of lab is hidden', 'b.zip', true],
])('nothing is written when it says "%s"', async ([message, path, hidden]) => {
  const files = { 'tests/a.txt': '', 'tests/a.out': '', 'starter/main.sh': '' };
  const folder = lab(`tests: [{ name: a, points: 1, hidden: ${hidden} }]`, files);
  const out = join(folder, path);
  await expect(packAssignment(await loadAssignment(folder), { for: 'students', out })).rejects.toThrow(
    message,
  );
  expect(existsSync(out)).toBe(false);
});

test('points that do not add up are pointed out before students see them', async () => {
  const folder = lab('maxScore: 5\ntests: [{ name: a, points: 6 }]', {
    'tests/a.txt': '',
    'tests/a.out': '',
  });
  const warnings = [];
  const options = {
    for: 'students',
    out: join(tree(), 'b.zip'),
    warn: (text) => warnings.push(text),
  } as const;
  await packAssignment(await loadAssignment(folder), options);
  expect(warnings).toEqual([expect.stringContaining('add up to 6, but maxScore is 5')]);
});
