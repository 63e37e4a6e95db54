import { randomInt } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { mmAsUser, resultsIn } from './support/lab.ts';
import { mm } from './support/mm.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

const GRADE = ['grade', 'lab', 'class', '--out', 'out', '--no-explain'];
const folder = join(import.meta.dirname, 'ordinary-programs');
const PROGRAMS = readdirSync(folder).filter((name) => name !== 'prelude.h');
const read = (name) => readFileSync(join(folder, name), 'utf8');
const prelude = `#define UNIQUE ${randomInt(1, 2 ** 30)}\n${read('prelude.h')}`;
const sourceOf = (name) => (name.endsWith('.c') ? prelude : '') + read(name);
const fileOf = (name) => (name.endsWith('.sh') ? 'run' : name);
const byProgram = (value) => Object.fromEntries(PROGRAMS.map((name) => [name, value(name)]));

const OUTSIDE = {
  '.c': 'gcc -DOUTSIDE -o program "$0" && ./program',
  '.py': 'python3 "$0"',
  '.java': 'javac "$0" && java Main',
  '.sh': 'bash "$0"',
};

test('outside the sandbox, each of the ordinary programs prints "ok"', async (context) => {
  needs(context, 'gcc', 'python3', 'javac');
  const printed = {};
  for (const name of PROGRAMS) {
    const root = tree({ [`work/${name}`]: sourceOf(name), 'home/.keep': '', input: 'input\n' });
    const { all } = await execa('sh', ['-c', `${OUTSIDE[extname(name)]} < ../input`, name], {
      cwd: join(root, 'work'),
      // A version manager finds Python through HOME.
      env: { LC_ALL: 'C.UTF-8', ...(!name.endsWith('.py') && { HOME: join(root, 'home') }) },
      all: true,
      reject: false,
    });
    printed[name] = all;
  }
  expect(printed).toEqual(byProgram(() => 'ok'));
});

const WAYS = {
  'as this user': (root) => mm(GRADE, { cwd: root }),
  'as an ordinary user': (root) => mmAsUser(root, GRADE, { PATH: '/usr/local/bin:/usr/bin:/bin' }),
};

test.for(Object.keys(WAYS))(
  '%s, each does the same in the sandbox, test after test',
  async (way, context) => {
    needs(context, 'gcc', 'bwrap', 'python3', 'javac');
    const root = tree({
      'lab/assignment.yaml': `name: lab
languages: [c, python, java, run]
defaults: { points: 1, stdinOnly: true }
tests: [{ find: "*.in" }]`,
      'lab/tests/first.in': 'input\n',
      'lab/tests/first.out': 'ok\n',
      // A test with the same input would be answered from the cache.
      'lab/tests/second.in': 'input\nmore\n',
      'lab/tests/second.out': 'ok\n',
      ...Object.fromEntries(PROGRAMS.map((name) => [`class/${name}-work/${fileOf(name)}`, sourceOf(name)])),
    });
    const { exitCode, stderr } = await WAYS[way](root);
    expect(exitCode, stderr).toBe(0);
    const results = resultsIn(join(root, 'out'));
    const outcomeOf = ({ tests, buildLog, status }) =>
      status === 'graded' ? tests.map(({ verdict, stderr }) => stderr ?? verdict) : buildLog;
    expect(byProgram((name) => outcomeOf(results[`${name}-work`]))).toEqual(
      byProgram(() => ['pass', 'pass']),
    );
  },
);
