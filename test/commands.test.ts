import { chmodSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { assignmentOf, builtIn, check, filesIn, notesOf } from './support/check.ts';
import { lab, printing, resultsIn } from './support/lab.ts';
import { mm } from './support/mm.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

const program = (body) => ({
  'a.c': `#include <stdio.h>\n#include <stdlib.h>\nint main(void) {\nputs("ok"); fflush(stdout);\n${body}\n}`,
});
const MEMORY = 'memoryChecks: { tests: [one], leaks: 2, errors: 3 }';

/** The script of its one test is a shell command that starts the program. */
function labWith(run, more = '', build = 'gcc -g -o program {sources}', files = {}) {
  const plain = lab({ one: '' }, more, build);
  const yaml = plain['lab/assignment.yaml'].replace('./program {script}', () => JSON.stringify(run));
  return { ...plain, 'lab/assignment.yaml': yaml, 'lab/tests/one.txt': './program\ntrue\n', ...files };
}

const SPELLINGS = [
  './program "{script}"',
  "LANG=C './program' < {script} 2>&1",
  'bash {script}',
  'cat {script} | ./program | cat',
  "timeout 9 sh -c 'cd . && ./program {script}'",
];

test.for(SPELLINGS)('a signal is told from an exit status under: %s', async (run, context) => {
  needs(context, 'gcc', 'bash');
  const assignment = await assignmentOf(labWith(run));
  for (const status of [127, 139, 140])
    expect(await check(assignment, program(`return ${status};`))).toMatchObject({ score: 10 });
  expect((await check(assignment, program('*(volatile int *)0 = 1;'))).tests).toMatchObject([
    { verdict: 'crash', reason: expect.stringContaining('SIGSEGV') },
  ]);
});

test.for(SPELLINGS.slice(1, 3))(
  'valgrind checks the program, and not the shell, under: %s',
  async (run, context) => {
    needs(context, 'gcc', 'bash', 'valgrind');
    const assignment = await assignmentOf(labWith(run, MEMORY));
    expect(await check(assignment, program('free(malloc(1));'))).toMatchObject({ score: 15, notes: [] });
    expect(await check(assignment, program('malloc(1);'), { sandbox: 'off' })).toMatchObject({
      score: 13,
      items: [{ findings: [{ file: 'a.c', line: 5 }] }, { points: 3 }],
    });
  },
);

test('a script that reports a crash may expect one', async (context) => {
  needs(context, 'gcc');
  const assignment = await assignmentOf(
    labWith('./program; echo $?', '', undefined, { 'lab/tests/one.out': 'ok\n134\n' }),
  );
  expect(await check(assignment, program('abort();'))).toMatchObject({ score: 10 });
  expect(await check(assignment, program(''))).toMatchObject({ score: 0 });
});

test('a script that builds the program itself hides it: that is said, and the memory points wait', async (context) => {
  needs(context, 'gcc', 'valgrind');
  const warn = vi.fn();
  const assignment = await assignmentOf(labWith('gcc -o program {sources} && ./program', MEMORY, '[]'));
  const result = await check(assignment, program(''), { warn });
  expect(result).toMatchObject({ score: 10, items: [{ points: null }, { points: null }] });
  expect(notesOf(result)).toContain('Compile it under build');
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('cannot see the program'));
});

test("a bug that stops valgrind is a finding, and the tests' points stand", async (context) => {
  needs(context, 'gcc', 'valgrind');
  const whole = await builtIn('kallocator');
  const files = filesIn(whole, 'solution');
  const lines = files['kallocator.c'].split('\n');
  const line = lines.findIndex((text) => text.startsWith('void destroy_allocator')) + 2;
  lines.splice(
    line - 1,
    0,
    'if (strstr(getenv("LD_PRELOAD"), "vgpreload")) { char *p = malloc(9); memset(p, 1, 999); free(p); free(malloc(99)); }',
  );
  const tests = whole.tests.filter(({ name }) => whole.config.memoryChecks.tests.includes(name));
  const result = await check({ ...whole, tests }, { ...files, 'kallocator.c': lines.join('\n') });
  expect(result).toMatchObject({ status: 'graded', score: tests.length });
  expect(result.items[0].reason).toContain('stopped valgrind itself');
  expect(result.items[1]).toMatchObject({
    points: 0,
    findings: expect.arrayContaining([expect.objectContaining({ file: 'kallocator.c', line })]),
  });
});

test('a valgrind that fails by itself costs nothing, and is tried again in the next run', async (context) => {
  needs(context, 'gcc', 'valgrind');
  const cwd = tree({
    ...labWith('./program', MEMORY),
    'class/a.c': printing('ok\n'),
    'bin/valgrind': '#!/bin/sh\necho "valgrind: Fatal error at startup" >&2\nexit 1\n',
  });
  chmodSync(join(cwd, 'bin/valgrind'), 0o755);
  const grade = async (PATH) => {
    await mm(['grade', 'lab', 'class', '--out', 'out', '--no-sandbox'], { cwd, env: { PATH } });
    return resultsIn(join(cwd, 'out'))['a.c'];
  };
  const result = await grade(join(cwd, 'bin') + delimiter + process.env.PATH);
  expect(result).toMatchObject({ status: 'graded', score: 10, items: [{ points: null }, { points: null }] });
  expect(notesOf(result)).toMatch(/Fatal error at startup.*valgrind true/);
  expect(await grade(process.env.PATH)).toMatchObject({ score: 15, notes: [] });
});

test.for([
  ['needs a missing program', 'no-such-linter {sources}', 'no-such-linter'],
  ['fails for the solution too', 'gcc driver/absent.c', 'fails this check too'],
])('a check that %s is pending, and the tests stand', async ([, run, cause], context) => {
  needs(context, 'gcc');
  const checks = `checks: [{ name: style, run: "${run}", points: -5 }]`;
  const assignment = await assignmentOf(
    labWith('./program', checks, undefined, { 'lab/solution/a.c': printing('ok\n') }),
  );
  const result = await check(assignment, program(''));
  expect(result).toMatchObject({ status: 'graded', score: 10, items: [{ name: 'style', points: null }] });
  expect(notesOf(result)).toContain(cause);
});

test('a build that lacked a system header has a note, and is made again', async (context) => {
  needs(context, 'gcc');
  const system = tree();
  const cwd = tree({
    ...lab({ one: '' }, '', `gcc -I${system} -o program {sources}`),
    'class/a.c': `#include <later.h>\n${printing('ok\n')}`,
  });
  const grade = async () => {
    await mm(['grade', 'lab', 'class', '--out', 'out', '--no-sandbox'], { cwd });
    return resultsIn(join(cwd, 'out'))['a.c'];
  };
  expect(await grade()).toMatchObject({ score: 0, notes: [{ text: expect.stringContaining('later.h') }] });
  writeFileSync(join(system, 'later.h'), '');
  expect(await grade()).toMatchObject({ score: 10, notes: [] });
});

test('locals that are never set hold the same on every run', async (context) => {
  needs(context, 'gcc', 'bwrap');
  const assignment = await assignmentOf(labWith('./program < {script}'));
  const sums = program(
    'unsigned long unset[2000], sum = 0;\nfor (int i = 0; i < 2000; i++) sum = sum * 31 + unset[i];\nprintf("%lx", sum);',
  );
  const results = [
    await check(assignment, sums),
    await check(assignment, sums),
    await check(assignment, sums),
  ];
  expect(new Set(results.map(({ tests }) => JSON.stringify(tests[0].difference))).size).toBe(1);
  expect(results.map(notesOf)).toEqual(['', '', '']);
});

test('a program that reads the clock has a note that its result varies', async (context) => {
  needs(context, 'gcc');
  const clock = {
    'a.c':
      '#include <stdio.h>\n#include <time.h>\nint main(void) { struct timespec t; timespec_get(&t, TIME_UTC); printf("%ld", t.tv_nsec); }',
  };
  expect((await check(await assignmentOf(lab()), clock)).notes).toMatchObject([{ kind: 'result-varies' }]);
});

test('a program that is built with a sanitizer still runs', async (context) => {
  needs(context, 'gcc');
  const assignment = await assignmentOf(
    labWith('./program', '', 'gcc -fsanitize=address -o program {sources}'),
  );
  expect(await check(assignment, program(''))).toMatchObject({ score: 10 });
});

test("a further script's own command runs in place of the assignment's", async (context) => {
  needs(context, 'gcc');
  const assignment = await assignmentOf({
    ...lab({ one: 'also: [{ name: bare, run: ./program }]' }),
    'lab/tests/bare.txt': '',
    'lab/tests/bare.out': 'usage\n',
  });
  const saying = (word) => ({
    'a.c': `#include <stdio.h>\nint main(int n, char **v) { puts(n > 1 ? "ok" : "${word}"); }`,
  });
  expect((await check(assignment, saying('usage'))).score).toBe(10);
  expect((await check(assignment, saying('ok'))).tests).toMatchObject([{ points: 0, scriptName: 'bare' }]);
});
