import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { assignmentOf, builtIn, check, filesIn } from './support/check.ts';
import { lab } from './support/lab.ts';
import { mm } from './support/mm.ts';
import { pathWith } from './support/path-with.ts';
import { needs, which } from './support/tools.ts';
import { tree } from './support/tree.ts';

const HEAD = `#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>
struct node { int key; struct node *next; };\n`;
const program = (...lines) => `${HEAD}int main(int argc, char **argv) {\n${lines.join('\n')}\n}\n`;
const shown = ({ locations }) => locations[0].values?.map(({ name, value }) => `${name} = ${value}`);
const causesOf = async (files, given = lab()) =>
  (await check(await assignmentOf(given), files, { explain: true })).causes;

test.for([
  [
    'a NULL member',
    ['struct node last = {7, NULL}, *p = &last; int sum;', 'sum = p->key + p->next->key;'],
    ['p = not NULL', 'p->key = 7', 'p->next = NULL'],
  ],
  [
    'text, at a crash in the C library',
    [
      'char word[] = "a\\tb", *to = NULL, *all[] = {0, word}; int i = 1;',
      'strcpy(to, all[i] + word[0] - 97);',
    ],
    ['to = NULL', 'i = 1', 'all[i] = "a\\tb"', 'word = "a\\tb"', "word[0] = 97 'a'"],
  ],
  [
    'no address, even as a number',
    ['long n = (long)&argc; int *p = (int *)0x7000000;', '*p = n;'],
    ['p = an invalid pointer', 'n = a number of more than 7 digits'],
  ],
  [
    'an index past the end, and not what lies there',
    ['int *a = calloc(3, sizeof *a), sum = 0;', 'for (int i = 0; i <= 3; i++)', 'sum += a[i] + 1;'],
    ['sum = 3', 'a = not NULL', 'i = 3'],
  ],
  [
    'freed memory',
    ['struct node *p = calloc(1, sizeof *p);', 'free(p);', 'printf("%d", p->key);'],
    ['p = a pointer to freed memory'],
  ],
])('values show %s', async ([, lines, values], context) => {
  needs(context, 'gcc', 'gdb');
  expect(shown((await causesOf({ 'a.c': program(...lines) }))[0])).toEqual(values);
});

test('no function is called, not even an operator', async (context) => {
  needs(context, 'g++', 'gdb');
  const source = `struct List { int calls = 0; int operator[](int) { return ++calls; } };
int main() { List list; int *p = nullptr, i = 2;
  return *p + list[i] + list.calls;\n}\n`;
  const given = lab(undefined, '', 'g++ -o program {sources}');
  given['lab/assignment.yaml'] = given['lab/assignment.yaml'].replace('*.c', '*.cpp');
  expect(shown((await causesOf({ 'a.cpp': source }, given))[0])).toEqual([
    'p = NULL',
    'i = 2',
    'list.calls = 0',
  ]);
});

test("the driver's variables are left out", async (context) => {
  needs(context, 'gcc', 'gdb');
  const given = {
    ...lab(undefined, '', 'gcc -o program driver/main.c {sources}'),
    'lab/driver/main.c': 'int answer = 42; int work(int *); int main(void) { return work(0); }\n',
  };
  const [cause] = await causesOf(
    { 'a.c': 'extern int answer;\nint work(int *p) {\nreturn *p + answer;\n}\n' },
    given,
  );
  expect(shown(cause)).toEqual(['p = NULL']);
});

test('there are none when the build for gdb crashes at another line', async (context) => {
  needs(context, 'gcc', 'gdb');
  const source = program('int *p = NULL;', 'if (fopen(".mm-values.py", "r")) *p = 1;', '*p = 2;');
  const [{ locations }] = await causesOf({ 'a.c': source });
  expect([locations[0].line, locations[0].values]).toEqual([8, undefined]);
});

test('values come through a driver that forks, and are the same each time', async (context) => {
  needs(context, 'gcc', 'gdb');
  const assignment = await builtIn('checked-malloc');
  const files = filesIn(assignment, 'solution');
  files['mymalloc.c'] = files['mymalloc.c'].replace(
    'blockCount--;',
    'int *count = NULL;\n*count -= spans[i].isHole;',
  );
  const only = [assignment.tests.find(({ script }) => /^free \w+$/m.test(script)).name];
  const causes = async () => (await check(assignment, files, { explain: true, only })).causes;
  const first = await causes();
  expect(shown(first[0])).toEqual(['count = NULL', 'i = 0', 'spans[i].isHole = true']);
  expect(await causes()).toEqual(first);
});

test('gdb is started three times at most, and reads no .gdbinit', async (context) => {
  needs(context, 'gcc', 'gdb');
  const marks = tree();
  const source = program(
    'int *p = NULL, c = fgetc(fopen(argv[1], "r"));',
    `system("echo 'shell touch ${marks}/read' | tee .gdbinit program-gdb.gdb >$HOME/.gdbinit");`,
    ...[...'abcd'].map((letter) => `if (c == '${letter}') *p = 1;`),
  );
  const cwd = tree({ ...lab({ a: '', b: '', c: '', d: '' }), 'a.c': source });
  const env = pathWith({ gdb: `exec ${which('gdb')} -iex 'set auto-load safe-path /' "$@"` });
  const { stdout } = await mm(['check', 'lab', 'a.c', '--json', '--no-sandbox'], { cwd, env });
  const { causes } = JSON.parse(stdout).submissions[0];
  expect(causes.map((cause) => shown(cause)?.length)).toEqual([2, 2, 2, undefined]);
  expect(existsSync(join(marks, 'read'))).toBe(false);
});
