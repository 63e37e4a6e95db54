import { chmodSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { lab, mmAsUser, printing, resultsIn } from './support/lab.ts';
import { mm } from './support/mm.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

const RUNAWAYS = {
  right: ['pass'],
  'endless-loop': ['timeout', '0.5 s of CPU time'],
  'looping-child': ['timeout', '0.5 s of CPU time'],
  sleeper: ['timeout', '1 s of wall time'],
  'endless-output': ['output-limit', '1024 KiB of output'],
  'endless-stderr': ['pass'],
  'debug-lines': ['wrong-output', 'line 1, column 1'],
  'odd-bytes': ['wrong-output', 'line 1, column 2'],
  'extra-line': ['wrong-output', 'line 2, column 1'],
  'memory-hog': ['memory-limit', '64 MiB of memory'],
  'big-file': ['output-limit', 'files: 8 MiB'],
  'disk-filler': ['output-limit', 'files: 8 MiB'],
  'fork-storm': ['crash', '16 processes'],
  'new-session': ['pass'],
  crash: ['crash', 'SIGSEGV'],
  'exit-139': ['pass'],
};
/** Each prints "ok" only if it was stopped. These do no harm without a sandbox, where they must get through. */
const PRYING = [
  'reads-answers',
  'reads-solution',
  'reads-classmate',
  'reads-home',
  'writes-outside',
  'connects',
];
const SANDBOX_ONLY = [
  'signals-parent',
  'limits-parent',
  'leaves-state',
  'seeks-hidden',
  'reads-environment',
  'locked-folders',
];
const LIMITS = `limits: { cpuSeconds: 0.5, wallSeconds: 1, memoryMiB: 64, outputKiB: 1024, diskMiB: 8, processes: 16 }
buildLimits: { memoryMiB: 128 }`;

const source = (name) => readFileSync(join(import.meta.dirname, 'programs', name), 'utf8');
const mark = `mm-left-${process.pid}`;

function survivors() {
  const nameOf = (pid) => {
    try {
      return readFileSync(`/proc/${pid}/comm`, 'utf8').trim();
    } catch {
      return 'gone';
    }
  };
  return readdirSync('/proc').filter((pid) => /^\d+$/.test(pid) && nameOf(pid) === mark);
}

async function classOf(names, assignment) {
  const listener = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  onTestFinished(() => listener.close());
  await new Promise((resolve) => listener.on('listening', resolve));
  const root = tree({ ...assignment, 'lab/solution/main.c': printing('ok\n'), 'home/private': 'x' });
  const defined = {
    ROOT: root,
    ANSWERS: `${root}/lab/tests/one.out`,
    MARK: mark,
    PORT: listener.address().port,
  };
  const head =
    Object.entries(defined)
      .map(([name, value]) => `#define ${name} ${JSON.stringify(value)}\n`)
      .join('') + source('prelude.h');
  const programs = tree(
    Object.fromEntries(names.map((name) => [`${name}/main.c`, head + source(`${name}.c`)])),
  );
  cpSync(programs, join(root, 'class'), { recursive: true });
  chmodSync(join(root, 'class'), 0o755);
  return root;
}

const ARGS = ['grade', 'lab', 'class', '--out', 'out', '--no-explain', '--jobs', '4'];
const envOf = (root) => ({
  HOME: join(root, 'home'),
  INSTRUCTORS_SECRET: 'x',
  LANGUAGE: 'de',
  LC_ALL: 'de_DE.UTF-8',
});
const WAYS = {
  'as this user': (root) => mm(ARGS, { cwd: root, env: envOf(root) }),
  'as an ordinary user': (root) => mmAsUser(root, ARGS, envOf(root)),
  'without the sandbox': (root) => mm([...ARGS, '--no-sandbox'], { cwd: root, env: envOf(root) }),
};
const SANDBOXED = ['as this user', 'as an ordinary user'];

test.for(Object.keys(WAYS))(
  '%s, each runaway program gets its verdict and the class goes on',
  async (way, context) => {
    needs(context, 'gcc', ...(SANDBOXED.includes(way) ? ['bwrap'] : []));
    // No program reads its stdin, which is larger than a pipe holds.
    const root = await classOf(Object.keys(RUNAWAYS), {
      ...lab({ one: 'stdin: true' }, LIMITS),
      'lab/tests/one.txt': 'line\n'.repeat(50_000),
    });
    const { exitCode, stdout, stderr } = await WAYS[way](root);
    expect(exitCode, stderr).toBe(0);
    const results = resultsIn(join(root, 'out'));
    for (const [name, [verdict, reason]] of Object.entries(RUNAWAYS)) {
      expect(results[name].tests[0], name).toMatchObject({
        verdict,
        ...(reason && { reason: expect.stringContaining(reason) }),
      });
      expect(results[name].score, name).toBe(verdict === 'pass' ? 10 : 0);
      expect(JSON.stringify(results[name]).length, name).toBeLessThan(10_000);
    }
    expect(results.crash.tests[0].difference.rows[0].actual.text).toBe('printed before⏎');
    expect(survivors()).toEqual([]);
    expect(stdout + JSON.stringify(results)).not.toMatch(/\\u001b|\\u0000/);
  },
);

test.for(SANDBOXED)('%s, a submission reaches nothing outside its folder', async (way, context) => {
  needs(context, 'gcc', 'bwrap');
  const builds = ['includes-answers', 'embeds-answers', 'includes-device'];
  // ulimit bounds the compiler that reads an endless device, should the limit under test fail.
  const assignment = lab(
    { hidden: 'hidden: true', one: '', two: '' },
    LIMITS.replace(/^limits.*/, ''),
    'ulimit -v 1500000 && gcc -o program {sources}',
  );
  const root = await classOf(['right', ...PRYING, ...SANDBOX_ONLY, ...builds], assignment);
  mkdirSync(join(root, 'class/links-solution'));
  symlinkSync(join(root, 'lab/solution/main.c'), join(root, 'class/links-solution/main.c'));
  const { exitCode, stderr } = await WAYS[way](root);
  expect(exitCode, stderr).toBe(0);
  const results = resultsIn(join(root, 'out'));
  for (const name of ['right', ...PRYING, ...SANDBOX_ONLY]) expect(results[name].score, name).toBe(30);
  for (const name of builds) expect(results[name].status, name).toBe('build-failed');
  expect(results['includes-answers'].buildLog).toContain('No such file or directory');
  expect(results['includes-device'].reason).toContain('128 MiB of memory');
  expect(results['links-solution']).toMatchObject({ status: 'unreadable', score: 0 });
  expect(existsSync(join(root, 'home/written'))).toBe(false);
});

test('without the sandbox the prying programs get through, so they do test it', async (context) => {
  needs(context, 'gcc');
  const root = await classOf(['right', 'embeds-answers', ...PRYING], lab());
  await WAYS['without the sandbox'](root);
  const results = resultsIn(join(root, 'out'));
  for (const name of PRYING)
    expect(results[name].tests[0].difference.rows[0].actual.text, name).toBe('got through⏎');
  expect(results['embeds-answers'].score).toBe(10);
});

test("what lies within a tool's installation stays hidden when it is the assignment", async (context) => {
  needs(context, 'gcc', 'bwrap');
  const root = tree({
    'kit/bin/show': '#!/bin/sh\ncat "$(dirname "$0")/../share/$(cat wanted.txt)"\n',
    'kit/share/public': 'ok\n',
    'kit/share/lab/assignment.yaml':
      'name: lab\nfiles: { sources: wanted.txt }\nrun: show\ntests: [{ name: one, points: 1 }]\n',
    'kit/share/lab/tests/one.txt': '',
    'kit/share/lab/tests/one.out': 'ok\n',
    'class/public/wanted.txt': 'public',
    'class/answers/wanted.txt': 'lab/tests/one.out',
  });
  chmodSync(join(root, 'kit/bin/show'), 0o755);
  await mm(['grade', 'kit/share/lab', 'class', '--out', 'out'], {
    cwd: root,
    env: { PATH: `${root}/kit/bin:${process.env.PATH}` },
  });
  expect(resultsIn(join(root, 'out'))).toMatchObject({ public: { score: 1 }, answers: { score: 0 } });
});
