import { beforeEach, expect, test } from 'vitest';
import { assignmentOf, check, notesOf } from './support/check.ts';
import { lab } from './support/lab.ts';
import { needs, which } from './support/tools.ts';

beforeEach((context) => needs(context, 'gcc', 'make', 'valgrind'));

const POINTS = 'leaks: 2, errors: 3';
const PROJECT = {
  'lab/assignment.yaml': `name: lab
files: { project: true }
build: make
run: ./p
tests: [{ name: a, points: 1, output: "ok\\n" }]
memoryChecks: { tests: [a], ${POINTS} }`,
};
const INCLUDES = ['stdio', 'stdlib', 'unistd', 'sys/wait'].map((name) => `#include <${name}.h>\n`).join('');
const ALLOCATE = 'char *volatile p = malloc(8);';
const CLEAN = `${ALLOCATE} free(p);`;
/** A leak, and a jump on a value that was never set, which AddressSanitizer does not see. */
const FAULTY = `${ALLOCATE} if (p[3] == 7) fflush(stdout); p = 0;`;
const POOL = `static _Alignas(16) char pool[1 << 20]; static size_t used;
void *NAME(size_t size) { used += (size + 15) / 16 * 16; return pool + used - (size + 15) / 16 * 16; }`;
const OWN_MALLOC = `${POOL.replace('NAME', 'malloc')} void free(void *p) {}`;

const memoryPoints = ({ items }) => items.map(({ points }) => points);

async function checkProject({ body = FAULTY, top = '', compiler = 'gcc', flags = '', files }) {
  return check(await assignmentOf(PROJECT), {
    Makefile: `p: p.c\n\t${compiler} -g ${flags} -o p p.c\n`,
    'p.c': `${INCLUDES}${body.includes('VALGRIND') ? '#include <valgrind/memcheck.h>' : top}\nint main(void) { ${body} puts("ok"); fflush(stdout); }\n`,
    ...files,
  });
}

test.for([
  ['AddressSanitizer', { flags: '-fsanitize=address' }],
  ['static linking, stripped', { flags: '-static -s' }],
  ['a malloc of its own, inlined', { flags: '-O3', top: OWN_MALLOC }],
  ['a .valgrindrc', { files: { '.valgrindrc': '--undef-value-errors=no\n' } }],
])('a leak and an error are found despite %s', async ([, project]) => {
  expect(memoryPoints(await checkProject(project))).toEqual([0, 0]);
});

test.for([
  ['AddressSanitizer', { flags: '-fsanitize=address', body: CLEAN }],
  ['client requests', { body: `${CLEAN} VALGRIND_PRINTF("here");` }],
  ['a realloc to 0 bytes', { body: `${ALLOCATE} free(realloc(p, 0));` }],
  [
    "a child that exits with its parent's block",
    { body: `${ALLOCATE} if (!fork()) exit(0); wait(0); free(p);` },
  ],
])('a right program with %s earns its memory points', async ([, project]) => {
  expect(await checkProject(project)).toMatchObject({ score: 6, notes: [] });
});

test.for([
  ['a build that cannot be changed', { flags: '-static', compiler: which('gcc') }, /linked statically/],
  ['a pool in place of malloc', { top: `${POOL}\n#define malloc NAME` }, /allocator of its own/],
  [
    'requests that stay',
    { compiler: which('gcc'), body: `${CLEAN} VALGRIND_PRINTF("here");` },
    /did not remove/,
  ],
  ['a child that does the work', { body: `if (!fork()) { ${FAULTY} exit(0); } wait(0);` }, /forked.*p\.c:6/],
])('with %s, the points are pending and a note says why', async ([, project, note]) => {
  const result = await checkProject(project);
  expect([result.score, ...memoryPoints(result)]).toEqual([1, null, null]);
  expect(notesOf(result)).toMatch(note);
});

test('an error that a client request hides is shown in a note, and earns nothing', async () => {
  const result = await checkProject({
    body: `VALGRIND_DISABLE_ERROR_REPORTING; ${ALLOCATE} p[8] = 1; free(p);`,
  });
  expect(memoryPoints(result)).toEqual([2, null]);
  expect(notesOf(result)).toMatch(/memory-errors.*-DNVALGRIND: p\.c:6: Invalid write/);
});

/** Runs its scripts in turn. The scripts are told apart by their first letter. */
const onScripts = (cases) => `${INCLUDES}int main(int argc, char **argv) {
  for (int i = 1; i < argc; i++) {
    FILE *file = fopen(argv[i], "r");
    int letter = fgetc(file);
    fclose(file);
    switch (letter) { ${cases} }
    puts("ok");
  }
}`;
const OVERRUN = `{ ${ALLOCATE} p[8] = 1; free(p); }`;

test.for([
  [
    'a crash after a script that failed',
    `case 'b': puts("no"); break; case 'd': *(volatile int *)0 = 0;`,
    [2, 0],
  ],
  ['a leak after a script that called exit', `case 'a': puts("ok"); exit(0); case 'd': malloc(1);`, [0, 3]],
  [
    'an error after a failing script that called exit',
    `case 'b': exit(0); case 'c': puts("no"); ${OVERRUN}`,
    [2, 0],
  ],
  ['an error before the second of two aborts', `case 'b': abort(); case 'c': ${OVERRUN} abort();`, [2, 0]],
])('every script counts: %s', async ([, cases, points]) => {
  const files = lab(
    { a: '', b: 'also: [d]', c: 'limits: { cpuSeconds: 1 }' },
    `memoryChecks: { tests: [a], ${POINTS}, allScripts: together }`,
    'gcc -g -o program {sources}',
  );
  const assignment = await assignmentOf({ ...files, 'lab/tests/d.txt': 'd\n', 'lab/tests/d.out': 'ok\n' });
  expect(memoryPoints(await check(assignment, { 'a.c': onScripts(cases) }))).toEqual(points);
});
