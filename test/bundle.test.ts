import {
  chmodSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { mm, repository } from './support/mm.ts';
import { needs, which } from './support/tools.ts';
import { tree } from './support/tree.ts';

const SOLUTION = readFileSync(join(repository, 'fixtures/kallocator/solution/kallocator.c'), 'utf8');
const packed = realpathSync(mkdtempSync(join(tmpdir(), 'mm-test-')));
const ZIP = join(packed, 'kallocator-students.zip');

beforeAll(() => mm(['pack', 'kallocator', '--for', 'students'], { cwd: packed, reject: true }));
afterAll(() => rmSync(packed, { recursive: true }));
beforeEach((context) => needs(context, 'gcc', 'unzip'));

/** The bundle's folder, under a path with a space in it. */
async function unpack(files = {}) {
  const root = tree(files);
  await execa('unzip', ['-q', ZIP, '-d', join(root, 'my labs')]);
  return join(root, 'my labs/kallocator');
}
const run = (cwd, [program, ...args], env = {}) => execa(program, args, { cwd, env, reject: false });

test('with no mm and no network, the starter gets feedback and a right solution gets 100', async (context) => {
  needs(context, 'bwrap', 'valgrind');
  expect(statSync(ZIP).size).toBeLessThan(3_000_000);
  const bundle = await unpack();
  const system = ['/usr', '/etc', '/bin', '/lib', '/lib64', process.execPath];
  const isolated = (...command) =>
    run(bundle, [
      ...['bwrap', '--unshare-all', '--unshare-user', '--uid', '1000', '--gid', '1000'],
      ...['--die-with-parent', '--clearenv', '--proc', '/proc', '--dev', '/dev'],
      ...['--tmpfs', '/tmp', ...system.flatMap((path) => ['--ro-bind-try', path, path])],
      ...['--bind', bundle, '/home/lab', '--chdir', '/home/lab', '--setenv', 'HOME', '/home'],
      ...['--setenv', 'PATH', `${dirname(process.execPath)}:/usr/bin:/bin`, ...command],
    ]);
  expect((await isolated('test', '-e', repository)).exitCode).toBe(1);

  const first = await isolated('./check', '--only', 'alloc-one', '--html');
  expect(first.stdout).toMatch(
    /^Built from starter\/kallocator\.c.*\.\/check --only alloc-one.*Cause 1: .*Score: 0\/1$/s,
  );
  expect(first.stdout + first.stderr).not.toMatch(/\bmm [a-z]/);
  expect(readFileSync(join(bundle, 'mm-feedback.html'), 'utf8')).toContain('alloc-one');

  writeFileSync(join(bundle, 'starter/kallocator.c'), SOLUTION);
  const last = await isolated('./check');
  expect(last).toMatchObject({ exitCode: 0, stdout: expect.stringMatching(/\nScore: 100\/100$/) });
  expect(last.stdout).not.toContain('Needs a look');
});

test('a repair is found in the bundle, and under GitHub Actions it is an annotation at its line', async () => {
  const bundle = await unpack();
  const mistake = 'BEST_FIT && hole->size > chosen';
  const source = SOLUTION.replace('BEST_FIT && hole->size < chosen', mistake);
  writeFileSync(join(bundle, 'starter/kallocator.c'), source);
  const line = source.split('\n').findIndex((text) => text.includes(mistake)) + 1;
  // A repair counts only if it fixes several tests.
  const tests = ['alloc-one', 'best-exact', 'best-last', 'best-lowest', 'best-none'];
  const only = tests.flatMap((name) => ['--only', name]);
  const { stdout } = await run(join(bundle, 'tests'), ['../check', ...only], {
    GITHUB_ACTIONS: 'true',
    GITHUB_WORKSPACE: dirname(bundle),
  });
  expect(stdout).toContain(`more tests pass: ../starter/kallocator.c:${line} in choose_hole`);
  expect(stdout).toContain(`\n::error file=kallocator/starter/kallocator.c,line=${line},title=Cause 1::`);
});

test.for(['module', 'commonjs'])(
  'without its executable bit, it starts under a package of type %s',
  async (type) => {
    const bundle = await unpack({ 'package.json': JSON.stringify({ type }) });
    chmodSync(join(bundle, 'check'), 0o644);
    const { stdout: version } = await mm(['--version']);
    for (const program of ['sh', process.execPath]) {
      const started = await run('/', [program, join(bundle, 'check'), '--version']);
      expect(started).toMatchObject({ exitCode: 0, stdout: version.trim(), stderr: '' });
    }
    expect((await run(bundle, ['sh', 'check', '--help'])).stdout).toMatch(
      /^Usage: \.\/check \[options\] \[path\]/,
    );
  },
);

test('it says what is wrong with Node or with the bundle', async () => {
  const bundle = await unpack({
    'old.cjs': "Object.defineProperty(process.versions, 'node', { value: '20.9.0' });",
    'bin/dirname': `#!/bin/sh\nexec ${which('dirname')} "$@"\n`,
  });
  const root = join(bundle, '../..');
  chmodSync(join(root, 'bin/dirname'), 0o755);
  const errorOf = async (env) => {
    const { exitCode, stderr } = await run(bundle, ['./check'], env);
    return `${exitCode} ${stderr}`;
  };
  expect(await errorOf({ PATH: join(root, 'bin') })).toMatch(
    /^3 .*Node\.js 20\.20 or later, and there is no node/,
  );
  expect(await errorOf({ NODE_OPTIONS: `--require ${join(root, 'old.cjs')}` })).toMatch(
    /^3 .*and this is 20\.9\.0/,
  );
  rmSync(join(bundle, 'tests/alloc-one.out'));
  expect(await errorOf()).toMatch(/^2 \.\/check: .*alloc-one\.out does not exist\n.*Unpack the zip/);
  rmSync(join(bundle, '.mm'), { recursive: true });
  expect(await errorOf()).toMatch(/^3 .*needs the hidden folder \.mm/);
});

test('a bundle that is handed in whole is graded on the work alone, with no note', async (context) => {
  needs(context, 'bwrap');
  const cwd = tree({
    'lab/assignment.yaml': `formatVersion: 1
name: lab
languages: [c, javascript]
tests: [{ name: one, points: 1, output: "yes\\n" }]`,
    'lab/tests/one.txt': '',
    'lab/driver/helper.c': 'int main(void) { return 1; }',
    'lab/starter/main.c': 'int main(void) { return 0; }',
  });
  const right = '#include <stdio.h>\nint main(void) { puts("yes"); }';
  mkdirSync(join(cwd, 'class'));
  await mm(['pack', 'lab', '--for', 'students', '--out', 'class/untouched.zip'], { cwd, reject: true });
  await execa('unzip', ['-q', 'class/untouched.zip', '-d', 'class/beside'], { cwd });
  cpSync(join(cwd, 'class/beside/lab'), join(cwd, 'class/in-starter'), { recursive: true });
  writeFileSync(join(cwd, 'class/beside/lab/mine.c'), right);
  writeFileSync(join(cwd, 'class/in-starter/starter/main.c'), right);
  await mm(['grade', 'lab', 'class', '--out', 'results', '--no-explain'], { cwd, reject: true });
  expect(JSON.parse(readFileSync(join(cwd, 'results/results.json'), 'utf8')).submissions).toMatchObject([
    { id: 'beside', score: 1, files: ['mine.c'], notes: [] },
    { id: 'in-starter', score: 1, files: ['main.c'], notes: [] },
    { id: 'untouched.zip', score: 0, files: ['main.c'], notes: [] },
  ]);
  expect(readFileSync(join(cwd, 'results/feedback/untouched.zip.html'), 'utf8')).toContain(
    './check --only one',
  );
});

test('the bundle works after Git for Windows checks it out, and for a user with no home', async (context) => {
  needs(context, 'git', 'bwrap');
  const bundle = await unpack();
  writeFileSync(join(bundle, 'starter/kallocator.c'), SOLUTION);
  const checkOut =
    'git init -q && git add -A && git -c core.autocrlf=true checkout-index -a --prefix=../copy/';
  await execa('sh', ['-c', checkOut], { cwd: bundle });
  const withoutHome = 'bwrap --unshare-user --uid 4321 --dev-bind / / env -u HOME -u XDG_CACHE_HOME'.split(
    ' ',
  );
  const { stdout } = await run(join(bundle, '../copy'), [...withoutHome, './check', '--only', 'alloc-one']);
  expect(stdout).toMatch(/\nScore: 1\/1$/);
});
