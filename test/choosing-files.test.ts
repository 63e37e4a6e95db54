import { expect, test } from 'vitest';
import { assignmentOf, builtIn, check, filesIn, notesOf } from './support/check.ts';
import { lab, printing } from './support/lab.ts';
import { needs } from './support/tools.ts';

const RIGHT = printing('ok\n');
const BROKEN = RIGHT.replace('return 0;', 'return 0');
/** A main that only the linker can tell needs `say`. */
const CALLS_SAY = 'int main(void) { extern void say(void); say(); }\n';
const SAY = '#include <stdio.h>\nvoid say(void) { puts("ok"); }\n';
const including = (path) => `#include <stdio.h>\n#include "${path}"\nint main(void) { puts(WORD); }\n`;
const WORD = '#define WORD "ok"\n';
const plain = (build = 'gcc {includes} -o program {sources}') => assignmentOf(lab({ one: '' }, '', build));

test.for([
  ["an editor's scrap", { 'main.c': RIGHT, 'tempCodeRunnerFile.c': 'puts("3")' }],
  ['prose', { 'main.c': RIGHT, 'notes.c': "Don't forget: main() {" }, 'notes.c'],
  [
    "CMake's probe",
    { 'src/main.c': RIGHT, 'cmake-build-debug/CMakeFiles/3/CompilerIdC/CMakeCCompilerId.c': printing('') },
  ],
  ['a helper that only the linker asks for', { 'main.c': CALLS_SAY, 'lib/out.c': SAY, 'notes.c': 'say it' }],
  [
    'a function that a macro defines',
    {
      'main.c': CALLS_SAY,
      'out.c': `#define F(name) void name(void)\n${SAY.replace('void say(void)', 'F(say)')}`,
    },
  ],
  [
    'a main that a macro defines',
    {
      'a.c': SAY,
      'b.c': '#include "b.h"\nvoid say(void);\nSTART { say(); }',
      'b.h': '#define START int main(void)',
    },
  ],
  [
    'a broken file that it does not need',
    { 'main.c': `#include "list.h"\n${RIGHT}`, 'list.h': '', 'list.c': 'to do' },
    'list.c',
  ],
  [
    'a variable defined twice',
    { 'main.c': `#include "n.h"\nint n = 1;\n${RIGHT}`, 'n.h': '', 'n.c': 'int n = 2;' },
    'n.c',
  ],
  ['a broken draft of a helper', { 'main.c': CALLS_SAY, 'a.c': SAY.replace(';', ''), 'out.c': SAY }, 'a.c'],
  ['a broken draft under the expected name', { 'main.c': BROKEN, 'mine.c': RIGHT }, 'main.c'],
  ['two versions, of which one builds', { 'v1.c': BROKEN, 'v2.c': RIGHT }, 'v1.c'],
  ['flattened folders', { 'main.c': including('include/util.h'), 'util.h': WORD }],
  ['an include in other letter case', { 'main.c': including('Inc/util.h'), 'inc/util.h': WORD }],
  ['an include with a backslash', { 'main.c': including('inc\\util.h'), 'inc/util.h': WORD, 'x/util.h': '' }],
  ["an include from the student's own disk", { 'src/main.c': including('C:\\lab\\util.h'), 'util.h': WORD }],
  [
    'an include from above',
    { 'main.c': including('../include/all.h'), 'all.h': '#include "sub/é.h"', 'é.h': WORD },
  ],
])('right work with %s gets full marks', async ([, files, noted], context) => {
  needs(context, 'gcc');
  const result = await check(await plain(), files);
  expect(result).toMatchObject({ status: 'graded', score: 10 });
  expect(notesOf(result)).toEqual(noted ? expect.stringContaining(noted) : '');
});

test.for([
  ['the only file', { 'main.c': BROKEN }, 'main.c'],
  ['a helper', { 'main.c': CALLS_SAY, 'out.c': SAY.replace(';', '') }, 'out.c'],
  [
    'a helper that has a backup',
    { 'main.c': CALLS_SAY, 'out.c': SAY.replace(';', ''), 'old/out.c': SAY, 'out_bak.c': SAY },
    'out.c',
  ],
  ['work that has a backup', { 'main.c': BROKEN, 'backup/main.c': RIGHT, 'main_old.c': RIGHT }, 'main.c'],
  ['the file that the Makefile names', { 'a.c': BROKEN, 'b.c': RIGHT, Makefile: 'a: a.c' }, 'a.c'],
  [
    'work beside another program',
    {
      'main.c': BROKEN,
      'lab2/sum.c': 'int main(int argc, char **argv) { long total = argc + argc; return total; }',
    },
    'main.c',
  ],
])('an error in %s is a failed build, and is shown', async ([, files, faulty], context) => {
  needs(context, 'gcc');
  expect(await check(await plain(), files)).toMatchObject({
    status: 'build-failed',
    buildLog: expect.stringMatching(new RegExp(`^${faulty}:\\d+:\\d+: error`, 'm')),
  });
});

test('files are never chosen by score', async (context) => {
  needs(context, 'gcc');
  const wrongFirst = await check(await plain(), { 'main.c': printing('no\n'), 'main_final.c': RIGHT });
  expect([wrongFirst.score, notesOf(wrongFirst)]).toEqual([
    0,
    'main_final.c could also be the program; main.c was graded',
  ]);
  const tied = await check(await plain(), { 'v1.c': printing('no\n'), 'v2.c': RIGHT });
  expect([tied.status, notesOf(tied)]).toEqual(['unreadable', expect.stringContaining('v1.c, v2.c')]);
});

test('a build that picks its own files gets all that lie with the work', async (context) => {
  needs(context, 'gcc');
  const files = { 'main.c': `void say(void);\n${RIGHT}`, 'unused.c': 'int n;' };
  expect(await check(await plain('gcc -o program main.c unuse?.c'), files)).toMatchObject({
    score: 10,
    notes: [],
  });
});

test("a failed build names the Makefile's options that ours lacks", async (context) => {
  needs(context, 'gcc');
  const files = { 'main.c': including('stdio.h'), Makefile: 'CFLAGS = -DWORD=0 -lm\nall: main.c' };
  expect(notesOf(await check(await plain(), files))).toContain('Makefile builds with -DWORD=0, but');
});

/** The first few tests tell a right build from a wrong one. */
async function shortened(name) {
  const whole = await builtIn(name);
  const assignment = { ...whole, config: { ...whole.config, memoryChecks: undefined } };
  const run = async (files) => {
    const result = await check(assignment, files, { only: whole.tests.slice(0, 3).map((one) => one.name) });
    return { ...result, isRight: result.tests.every(({ verdict }) => verdict === 'pass') };
  };
  return { solution: filesIn(whole, 'solution'), run };
}

test('kallocator beside another project, and beside a draft', async (context) => {
  needs(context, 'gcc');
  const { solution, run } = await shortened('kallocator');
  const other = {
    'list.c': 'int length(void) { return 0; }',
    'b/list.c': 'int has(void) { return 0; }',
    'b/lock.c': 'int has(void);\nint lock(void) { return has(); }',
  };
  expect(await run({ ...solution, ...other })).toMatchObject({ isRight: true });
  const draft = {
    ...solution,
    'allocator.c': solution['kallocator.c'],
    'kallocator.c': '#include "kallocator.h"\nvoid *kalloc(int n) { return n }',
  };
  for (const hint of [{ Makefile: 'allocator.o: allocator.c' }, {}]) {
    const result = await run({ ...draft, ...hint });
    expect([result.isRight, notesOf(result)]).toEqual([true, expect.stringContaining('kallocator.c')]);
  }
});

test('a script in another language does not displace the program', async (context) => {
  needs(context, 'gcc', 'python3');
  const { solution, run } = await shortened('stack-heap');
  const result = await run({
    'src/manager.c': solution['main.c'],
    'plot.py': 'import sys\nprint(sys.argv)\n',
  });
  expect([result.isRight, notesOf(result)]).toEqual([true, expect.stringContaining('plot.py')]);
});

test('macros in a source file are named, with what to do', async (context) => {
  needs(context, 'gcc');
  const { solution, run } = await shortened('checked-malloc');
  expect(
    await run({ 'm.c': solution['mymalloc.h'] + solution['mymalloc.c'], 'mymalloc.h': '' }),
  ).toMatchObject({
    status: 'unreadable',
    reason: expect.stringContaining('It is in m.c: move it to a header'),
  });
});
