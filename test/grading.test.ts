import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { lab, printing, resultsIn } from './support/lab.ts';
import { mm, repository } from './support/mm.ts';
import { needs, which } from './support/tools.ts';
import { tree } from './support/tree.ts';

const RIGHT = printing('ok\n');

/** A PATH with these programs alone. */
function pathWith(...tools) {
  const folder = tree();
  for (const tool of tools) symlinkSync(which(tool), join(folder, tool));
  return folder;
}

test('the demo class gets its scores, with hand marks pending', async (context) => {
  needs(context, 'gcc');
  const out = join(tree(), 'out');
  const sandbox = which('bwrap') ? [] : ['--no-sandbox'];
  const { exitCode, stdout } = await mm(
    ['grade', 'quotedb', 'fixtures/quotedb/samples', '--out', out, ...sandbox],
    { cwd: repository },
  );
  expect(exitCode).toBe(0);
  const results = resultsIn(out);
  expect(results).toMatchObject({
    'no-challenge': { status: 'graded', score: 100, maxScore: 100 },
    'one-warning': { score: 90, adjustments: [{ rule: 'compiler-warnings', points: -10 }] },
    'renamed-member': { status: 'graded', score: 0 },
    'does-not-compile': { status: 'build-failed', score: 0 },
    'right-other-side': { score: 120 },
  });
  expect(results['no-challenge'].items.map(({ points }) => points)).toEqual([null, null, null]);
  expect(results['no-challenge'].tests.filter(({ explanation }) => explanation)).toEqual([]);
  expect(stdout).toMatch(/no-challenge +100\/100[\s\S]*Commonest mistakes[\s\S]*first-fit +1 /);
});

test.for([
  [['check', 'nothing'], 'no assignment "nothing"'],
  [['check', 'lab', 'absent.c'], 'absent.c'],
  [['check', 'lab', 'a.c', '--only', 'absent'], 'no test "absent"'],
  [['check', 'lab', 'lab/tests'], 'no file matches *.c'],
  [['check', 'lab', 'a.c', '--explore'], 'names no reference'],
  [['grade', 'lab', 'absent', '--out', 'out'], 'absent'],
  [['grade', 'lab', '.', '--out', '.'], 'a folder apart'],
  [['grade', 'lab', '.', '--out', 'out', '--jobs', '0'], 'whole number'],
  [['grade', 'lab', '.'], '--out'],
])('wrong input gets one line and exit 2: %j', async ([args, cause]) => {
  const { exitCode, stdout, stderr } = await mm(args, { cwd: tree({ ...lab(), 'a.c': RIGHT }) });
  expect({ exitCode, stdout }).toEqual({ exitCode: 2, stdout: '' });
  expect(stderr.replace(/^Running without.*\n/, '').split('\n')).toEqual([
    expect.stringContaining(cause),
    '',
  ]);
});

test('without a compiler there is one line and exit 3', async () => {
  const { exitCode, stderr } = await mm(['check', 'lab', 'a.c'], {
    cwd: tree({ ...lab(), 'a.c': RIGHT }),
    env: { PATH: tree() },
  });
  expect(exitCode).toBe(3);
  expect(stderr).toMatch(/^mm: gcc is not installed.*apt install.*\n$/);
});

test('without bubblewrap, check says so, grade refuses, and doctor tells how to get it', async (context) => {
  needs(context, 'gcc', 'as', 'ld');
  const options = { cwd: tree({ ...lab(), 'class/a.c': RIGHT }), env: { PATH: pathWith('gcc', 'as', 'ld') } };
  expect(await mm(['check', 'lab', 'class'], options)).toMatchObject({
    exitCode: 0,
    stderr: expect.stringContaining('without the sandbox'),
  });
  const grade = ['grade', 'lab', 'class', '--out', 'out'];
  expect(await mm(grade, options)).toMatchObject({
    exitCode: 3,
    stderr: expect.stringMatching(/apt install bubblewrap.*--no-sandbox/),
  });
  expect(await mm([...grade, '--no-sandbox'], options)).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining('10/10'),
  });
  expect(await mm(['doctor'], options)).toMatchObject({
    exitCode: 3,
    stdout: expect.stringMatching(/apt install bubblewrap[\s\S]*gcc +ok[\s\S]*apt install valgrind/),
  });
});

test.for([
  ['build', lab({ one: '' }, '', 'gcc -o program {sources} -lno-such-library'), 'does not build either'],
  ['run', lab({ one: '' }, '', 'gcc -o elsewhere {sources}'), 'cannot start ./program'],
])(
  "a %s that fails for the solution too is the grader's error, and no zero",
  async ([, assignment, cause], context) => {
    needs(context, 'gcc', 'bwrap');
    const cwd = tree({ ...assignment, 'lab/solution/a.c': RIGHT, 'class/a.c': `${RIGHT}//` });
    expect((await mm(['grade', 'lab', 'class', '--out', 'out'], { cwd })).exitCode).toBe(3);
    expect(resultsIn(join(cwd, 'out'))['a.c']).toMatchObject({
      status: 'grader-error',
      score: null,
      reason: expect.stringContaining(cause),
    });
  },
);

test('checks appended to the source are scored apart, and fix nothing in it', async (context) => {
  needs(context, 'gcc', 'bwrap');
  const checks =
    'checks: [{ name: a, append: driver/a.c, points: -1 }, { name: b, append: driver/b.c, points: -2 }]';
  const cwd = tree({
    ...lab({ one: '' }, `${checks}\nwarnings: { points: -4 }`),
    'lab/driver/a.c': '/* a */ _Static_assert(sizeof a == 1, "a is a char");',
    'lab/driver/b.c': '_Static_assert(sizeof b == 1, "b is a char");',
    'class/fine.c': `${RIGHT}char a, b; // no linefeed`,
    'class/int-b.c': `${RIGHT}char a; int b;`,
    'class/neither.c': RIGHT,
    'class/open-comment.c': `${RIGHT}char a, b; /*`,
    'class/warned.c': `${RIGHT}char a, b; static const int unused = 1;`,
  });
  await mm(['grade', 'lab', 'class', '--out', 'out'], { cwd });
  expect(resultsIn(join(cwd, 'out'))).toMatchObject({
    'fine.c': { score: 10 },
    'int-b.c': { score: 8, adjustments: [{ rule: 'b', detail: expect.stringContaining('b is a char') }] },
    'neither.c': { score: 7 },
    'open-comment.c': { status: 'build-failed' },
    'warned.c': { score: 6 },
  });
});

test('sources build as Windows editors save them, and warnings are counted once each', async (context) => {
  needs(context, 'gcc', 'bwrap');
  const cwd = tree({
    ...lab({ one: '' }, 'warnings: { points: -1 }'),
    'class/bom.c': `\ufeff${RIGHT.replaceAll('\n', '\r\n')}`,
    'class/utf16.c': Buffer.from(`\ufeff${RIGHT}`, 'utf16le'),
    'class/upper/MAIN.C': `int new;\n${RIGHT}`,
    'class/two.c': `${RIGHT}void f(void) { int a; /* x.c:1: warning: quoted */ }\nvoid g(void) { int b; }`,
  });
  await mm(['grade', 'lab', 'class', '--out', 'out'], { cwd });
  expect(Object.values(resultsIn(join(cwd, 'out'))).map(({ id, score }) => `${id} ${score}`)).toEqual([
    'bom.c 10',
    'two.c 8',
    'upper 10',
    'utf16.c 10',
  ]);
});

test("names stay text, and feedback holds nothing of a hidden test or of anyone else's", async (context) => {
  needs(context, 'gcc', 'bwrap');
  const echo =
    '#include <stdio.h>\nint main(int c, char **v) { char s[99]; fgets(s, 99, fopen(v[1], "r")); fputs(s, stdout); fputs(s, stderr); }';
  const cwd = tree({
    ...lab({ one: '', two: 'hidden: true' }),
    'lab/solution/a.c': RIGHT,
    'class/=1+1/a.c': echo,
    'class/\x1b[2Jother/a.c': echo,
  });
  const { stdout } = await mm(['grade', 'lab', 'class', '--out', 'out'], { cwd });
  expect(stdout).toContain('\\x1b[2Jother');
  expect(readFileSync(join(cwd, 'out/grades.csv'), 'utf8')).not.toMatch(/(^|,)"?=/m);
  const page = readdirSync(join(cwd, 'out/feedback')).find((name) => name.startsWith('=1+1'));
  const feedback = readFileSync(join(cwd, 'out/feedback', page), 'utf8');
  expect(feedback).toContain('one-script');
  expect(feedback).not.toMatch(/two-script|2Jother/);
  const { submissions } = JSON.parse((await mm(['check', 'lab', 'class/=1+1', '--json'], { cwd })).stdout);
  expect(submissions).toMatchObject([
    { maxScore: 10, tests: [{ name: 'one', reproduce: 'mm check lab class/=1+1 --only one' }] },
  ]);
});

test('a failure shows the script, the place, the invisible character and a command', async (context) => {
  needs(context, 'gcc');
  const { exitCode, stdout } = await mm(['check', 'lab', 'my work.c', '--verbose'], {
    cwd: tree({ ...lab(), 'my work.c': printing('ok \n') }),
  });
  expect(exitCode).toBe(1);
  for (const part of [
    'one-script',
    'line 1, column 3: only whitespace differs',
    'ok·⏎',
    "mm check lab 'my work.c' --only one",
    'Score: 0/10',
  ]) {
    expect(stdout).toContain(part);
  }
});

test('--watch checks again after a change', async (context) => {
  needs(context, 'gcc');
  const cwd = tree({ ...lab(), 'work/a.c': printing('no\n') });
  const watching = mm(['check', 'lab', 'work', '--watch'], { cwd, timeout: 100_000 });
  onTestFinished(() => watching.kill());
  let seen = '';
  watching.stdout.on('data', (chunk) => (seen += chunk));
  await expect.poll(() => seen, { timeout: 50_000 }).toContain('Score: 0/10');
  writeFileSync(join(cwd, 'work/a.c'), RIGHT);
  await expect.poll(() => seen, { timeout: 50_000 }).toContain('Score: 10/10');
});

test("a flood of output in one test is not counted as the next one's memory", async (context) => {
  needs(context, 'gcc', 'bwrap');
  const cwd = tree({
    ...lab({ flood: '', calm: '' }, 'limits: { memoryMiB: 8 }'),
    'class/a.c': `#include <stdio.h>
int main(int c, char **v) { for (int n = fgetc(fopen(v[1], "r")) == 'f' ? 2e6 : 1; n--;) puts("ok"); }`,
  });
  await mm(['grade', 'lab', 'class', '--out', 'out'], { cwd });
  expect(resultsIn(join(cwd, 'out'))['a.c'].tests.map(({ verdict }) => verdict)).toEqual([
    'output-limit',
    'pass',
  ]);
});

test('after the stated number of timeouts, later tests get the short limit, in mm check as in mm grade', async (context) => {
  needs(context, 'gcc', 'bwrap');
  const tests = {
    fast: '',
    loop1: '',
    slow1: '',
    loop2: '',
    slow2: '',
    own: 'limits: { cpuSeconds: 0.5 }',
    fast2: '',
  };
  const spins = `#include <stdio.h>
#include <time.h>
int main(int argc, char **argv) {
  int kind = fgetc(fopen(argv[1], "r"));
  while (clock() < (kind == 'l' ? 5 : kind == 'f' ? 0 : 0.2) * CLOCKS_PER_SEC) continue;
  puts("ok");
}`;
  const cwd = tree({
    ...lab(tests, 'limits: { cpuSeconds: 0.5 }\nafterTimeouts: { count: 2, cpuSeconds: 0.1 }'),
    'class/a.c': spins,
  });
  await mm(['grade', 'lab', 'class', '--out', 'out', '--no-explain'], { cwd });
  const checked = JSON.parse(
    (await mm(['check', 'lab', 'class/a.c', '--json', '--no-explain'], { cwd })).stdout,
  );
  for (const { tests } of [resultsIn(join(cwd, 'out'))['a.c'], checked.submissions[0]]) {
    expect(tests.filter(({ reason }) => reason).map(({ name }) => name)).toEqual(['loop1', 'loop2', 'slow2']);
    expect(tests[4].reason).toBe('passed the limit of 0.1 s of CPU time, shortened after earlier timeouts');
  }
});
