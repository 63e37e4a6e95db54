import { expect, test } from 'vitest';
import { choosePlan } from './choose-plan.ts';

const MAIN = 'int main(void) { return 0; }\n';
const PUSH = 'void push();\n';
const KALLOC = '#include "list.h"\nvoid push();\nvoid *kalloc(int size) { return 0; }\n';
const LIST = 'void push(struct node **head, void (*free)(void *))\n{\n}\n';
const SHELL =
  'void push();\nint main() { char line[80]; while (gets(line)) if (!fork()) execlp(line, line, NULL); }\n';
const program = { sources: ['*.c'], single: false, defines: ['main'], library: false, data: [] };
const library = { ...program, defines: ['kalloc'], library: true };

const filesOf = (texts) => new Map(Object.entries(texts).map(([path, text]) => [path, Buffer.from(text)]));
/** The first guess, with no compiler to correct it. */
async function choose(texts, files, starter = {}, build = 'gcc {sources}') {
  const config = {
    files,
    languages: [],
    build: [build],
    run: './a.out',
    checks: [],
    tools: [],
    limits: {},
  };
  const own = filesOf(
    Object.fromEntries(Object.entries(starter).map(([path, text]) => [`starter/${path}`, text])),
  );
  const { plan, notes } = await choosePlan(
    { name: 'lab', config, files: own, tests: [] },
    filesOf(texts),
    async () => {},
  );
  const count = plan.values.sources.length;
  return { ...plan, notes, sources: plan.chosen.slice(0, count), supportFiles: plan.chosen.slice(count) };
}

test.each([
  ['a backup folder', { 'p/main.c': MAIN, 'p/BACKUPS/main.c': `${MAIN}//` }, ['p/main.c']],
  [
    'a wrapping folder that looks like a backup',
    { 'old/main.c': PUSH + MAIN, 'old/list.c': LIST },
    ['old/main.c', 'old/list.c'],
  ],
  ['a test program', { 'db.c': MAIN, 'test.c': `${MAIN}//` }, ['db.c']],
  ['a copy', { 'db - Copy.c': `${MAIN}//`, 'db.c': MAIN }, ['db.c']],
  ['the same file twice', { 'a/db.c': MAIN, 'b/db.c': MAIN }, ['a/db.c']],
  ['a helper whose name looks like a leftover', { 'db.c': PUSH + MAIN, 'copy.c': LIST }, ['db.c', 'copy.c']],
  ['an included source', { 'db.c': `#include "list.c"\n${MAIN}`, 'list.c': LIST }, ['db.c']],
  [
    'a main in a comment or a string',
    { 'a.c': '/* int main() { */ char *s = "main() {";', 'b.c': MAIN },
    ['b.c'],
  ],
  ['an old-style main', { 'db.c': 'main(c, v) int c; char **v; {}', 'test.c': MAIN }, ['db.c']],
  ['a main behind #if 0', { 'a.c': `${LIST}#if 0\n${MAIN}#endif`, 'b.c': PUSH + MAIN }, ['b.c', 'a.c']],
  [
    'a main behind an unset macro',
    { 'a.c': `${LIST}#ifdef TEST\n#ifndef X\n${MAIN}#endif\n#endif`, 'main.c': PUSH + MAIN },
    ['main.c', 'a.c'],
  ],
  [
    'a main behind a set macro',
    { 'db.c': `#if defined(RUN)\n${MAIN}#endif`, 'db.h': '#define RUN', 'test.c': MAIN },
    ['db.c'],
  ],
  [
    'a brace in each branch',
    { 'db.c': `#ifndef X\nint f(int a) {\n#else\nint f() {\n#endif\n}\n${MAIN}`, 'test.c': MAIN },
    ['db.c'],
  ],
  ['an included source with an accent', { 'db.c': `#include "é.c"\n${MAIN}`, 'é.c': LIST }, ['db.c']],
  ['a project below', { 'db.c': MAIN, 'lab2/x.c': `${MAIN}//`, 'lab2/y.c': LIST }, ['db.c']],
])('a program with %s', async (_, texts, sources) => {
  expect((await choose(texts, program)).sources).toEqual(sources);
});

test.each([
  ['its own main', { 'k.c': KALLOC, 'main.c': MAIN, 'list.c': LIST }, ['k.c', 'list.c']],
  ['a unit test', { 'k.c': KALLOC, 'test_k.c': 'Test(k, small) { kalloc(1); }' }, ['k.c']],
  ['a main in its file', { 'k.c': KALLOC + MAIN, 'demo.c': MAIN }, ['k.c']],
  ['two lists', { 'k.c': KALLOC, 'a_list.c': `${LIST}//`, 'list.c': LIST }, ['k.c', 'list.c']],
  [
    'a second project beside it',
    { 'a1/shell.c': MAIN, 'a1/jobs.c': 'void wait(void) {}', 'a5/k.c': KALLOC },
    ['a5/k.c'],
  ],
  [
    'folders for its parts',
    { 'src/k.c': KALLOC, 'lib/list.c': LIST, 'include/list.h': '' },
    ['src/k.c', 'lib/list.c'],
  ],
  ['its archive inside', { 'k.c': KALLOC, 'k.tar.gz/k.c': `${KALLOC}//`, 'k.tar.gz/list.c': LIST }, ['k.c']],
  ['extern "C"', { 'a.c': LIST, 'z.c': `extern "C" {\n${KALLOC}}` }, ['z.c', 'a.c']],
])('a library with %s', async (_, texts, sources) => {
  expect((await choose(texts, library)).sources).toEqual(sources);
});

test.each([
  [
    'constructors that set a member of one name',
    'A::A(int n) : size(n) {}',
    'B::B(int n) : size(n) {}',
    true,
  ],
  ['overloads', 'void show(A &a) {}', 'void show(B &b) {}', true],
  ['one method twice', 'int A::top() const { return 1; }', 'int A::top() const { return 2; }', false],
])('C++ files with %s', async (_, a, b, both) => {
  const main = '#include "a.h"\n#include "b.h"\nauto main() -> int {}';
  const texts = { 'main.cpp': main, 'a.cpp': a, 'b.cpp': b, 'a.h': '', 'b.h': '' };
  expect((await choose(texts, { ...program, sources: ['*.cpp'] })).sources).toEqual([
    'main.cpp',
    'a.cpp',
    ...(both ? ['b.cpp'] : []),
  ]);
});

test('keeps an included file of any kind, and no stale binary', async () => {
  const texts = {
    'db.c': `#include <stack>\n#include "errors.def"\n${MAIN}`,
    'errors.def': '',
    'notes.txt': '',
    stack: '\0',
  };
  expect((await choose(texts, program)).supportFiles).toEqual(['errors.def']);
});

test.each([MAIN.replace('\n', '\r\n'), `// Sample One\n${MAIN.replace('{', '\n{\n\t')}`])(
  'the starter is no work when saved as %j',
  async (saved) => {
    const texts = { 'db.c': saved, 'mine.c': MAIN + LIST };
    expect((await choose(texts, program, { 'db.c': MAIN })).sources).toEqual(['mine.c']);
  },
);

test('the untouched starter loses to the work, wherever each lies', async () => {
  const texts = { 'db.c': MAIN, 'starter/mine.c': MAIN + LIST };
  expect((await choose(texts, program, { 'db.c': MAIN })).sources).toEqual(['starter/mine.c']);
});

test.each([
  [{ 'v1.c': MAIN, 'v2.c': MAIN + PUSH }, 'cannot tell which of these is meant: v1.c, v2.c'],
  [{ 'a/db.c': MAIN, 'b/src/db.c': MAIN + PUSH }, 'cannot tell which of these is meant: a/db.c, b/src/db.c'],
  [{ 'db.pdf': '' }, 'no file matches *.c: it holds db.pdf'],
  [{}, 'it is empty'],
  [{ 'db.c': ' '.repeat(9 << 20) }, 'the limit of 500 files or 8 MiB'],
])('refuses to guess (%#)', async (texts, message) => {
  await expect(choose(texts, program)).rejects.toThrow(message);
});

test('finds a header by its macro', async () => {
  const texts = { 'a.h': '// #define malloc(x)', 'b.h': '#  define malloc(x) mine(x)', 'k.c': KALLOC };
  expect((await choose(texts, { ...library, header: { macro: 'malloc' } })).values.header).toEqual(['b.h']);
});

const MACRO = '#define malloc(x) \\\r\n  ((void *)mine(x, __LINE__))\n';
const MINE = 'void *mine(int size, int line) { return 0; }\n';

test.each([
  [
    'beside its own main',
    { 'm.h': MACRO, 'm.c': PUSH + MINE + MAIN, 'demo.c': MAIN, 'list.c': LIST },
    ['m.c', 'list.c'],
  ],
  ['in the header alone', { 'm.h': MACRO + MINE }, []],
  ['in the header, with two test programs', { 'm.h': MACRO + MINE, 'a.c': MAIN, 'b.c': `${MAIN}//` }, []],
])('the function that the macro calls identifies a library %s', async (_, texts, sources) => {
  expect(await choose(texts, { ...library, header: { macro: 'malloc' } })).toMatchObject({
    sources,
    supportFiles: ['m.h'],
    values: { header: ['m.h'] },
  });
});

test('lays files out without wrappers, and under the names that includes and compilers need', async () => {
  const { files, values } = await choose(
    { 'w/-DB.C': `#include "List.h"\n${MAIN}`, 'w/list.h': '' },
    program,
  );
  expect([...files.keys()]).toEqual(['-DB.c', 'list.h']);
  expect(String(files.get('-DB.c'))).toBe(`#include "list.h"\n${MAIN}`);
  expect(values.sources).toEqual(['./-DB.c']);
});

const OTHER = 'int main(int argc, char **argv) { return 1; }\n';

test.each([
  ['a later version', { 'main.c': MAIN, 'main_final.c': OTHER }, 'main.c', 'main_final.c'],
  ["a browser's copy", { 'db.c': MAIN, 'db (1).c': OTHER }, 'db.c', 'db (1).c'],
  ['a scratch file above src', { 'hello.c': MAIN, 'src/db.c': OTHER }, 'src/db.c', 'hello.c'],
  [
    'a scratch file above a large program',
    { 'hello.c': MAIN, 'a5/db.c': OTHER + LIST.repeat(9) },
    'a5/db.c',
    'hello.c',
  ],
  [
    "a new project's main.c",
    { 'main.c': 'int main() { puts("Hello, World!"); }', 'db.c': OTHER + LIST.repeat(9) },
    'db.c',
    'main.c',
  ],
  [
    'a scratch file above work in starter/',
    { 'hello.c': MAIN, 'starter/db.c': OTHER + LIST.repeat(9) },
    'starter/db.c',
    'hello.c',
  ],
  ["the assignment's name", { 'lab.c': MAIN, 'unlab.c': OTHER }, 'lab.c', 'unlab.c'],
  ['a Makefile', { 'main.c': MAIN, 'b.c': OTHER, Makefile: '# not main.c\nb: b.o\n' }, 'b.c', 'main.c'],
  ["another project's Makefile", { 'db.c': MAIN, 'x/b.c': OTHER, 'x/Makefile': 'b: b.o' }, 'db.c', 'x/b.c'],
  ['a backup', { 'db.c': MAIN, 'old/db.c': OTHER }, 'db.c', 'old/db.c'],
  [
    'a backup.c above work in starter/',
    { 'starter/db.c': MAIN, 'backup.c': OTHER },
    'starter/db.c',
    'backup.c',
  ],
  [
    'another version of the project',
    { 'lab/a.c': MAIN, 'final/a.c': `${MAIN}int n;` },
    'lab/a.c',
    'final/a.c',
  ],
  [
    'a second list',
    { 'db.c': `${PUSH}${MAIN}`, 'list.c': LIST, 'list2.c': `${LIST}int n;` },
    'db.c',
    'list2.c',
  ],
  [
    'two headers of one name',
    { 'db.c': `#include "u.h"\n${MAIN}`, 'a/u.h': 'int a;', 'b/u.h': 'int b;' },
    'db.c',
    'b/u.h',
  ],
])('with %s, a note names what was skipped', async (_, texts, entry, skipped) => {
  const { sources, notes } = await choose(texts, program);
  expect(sources[0]).toBe(entry);
  expect(notes).toEqual([{ kind: 'file-passed-over', text: expect.stringContaining(skipped) }]);
});

test('beside the untouched starter, a note names code of another kind', async () => {
  const { notes } = await choose({ 'db.c': MAIN, 'db.cpp': OTHER, 'README.md': 'hi' }, program, {
    'db.c': MAIN,
  });
  expect(notes).toEqual([
    { kind: 'file-passed-over', text: 'db.cpp was left out; db.c is the untouched starter, or empty' },
  ]);
});

test.each([
  [
    'a program in two files',
    { 'db.c': PUSH + MAIN, 'list.c': LIST, Makefile: 'db: db.o list.o', README: '' },
    program,
  ],
  ['a file that nothing needs', { 'db.c': MAIN, 'list.c': LIST }, program],
  [
    'a repository of several programs',
    { 'lab/main.c': PUSH + MAIN, 'lab/list.c': LIST, 'shell/main.c': SHELL, 'shell/list.c': `${LIST}int n;` },
    program,
  ],
  [
    'a library in a repository of programs',
    {
      'p3/k.c': KALLOC,
      'p3/list.h': '',
      'p3/list.c': LIST,
      'p1/main.c': SHELL,
      'p1/list.c': `${LIST}int n;`,
    },
    library,
  ],
  ['an exact copy', { 'db.c': MAIN, 'old/db.c': MAIN }, program],
  ['a library with its own main', { 'k.c': KALLOC, 'list.h': '', 'list.c': LIST, 'main.c': MAIN }, library],
])('%s has no note', async (_, texts, wanted) => {
  expect((await choose(texts, wanted)).notes).toEqual([]);
});

test.each([
  [
    'a global that it declares',
    { 'db.c': `extern int total[];\n${MAIN}`, 'g.c': 'int total[] = { 1 };' },
    ['g.c'],
  ],
  [
    "the first value of a header's variable",
    { 'db.c': `#include "a.h"\n${MAIN}`, 'a.h': 'int total;', 'g.c': 'int total = 5;' },
    ['g.c'],
  ],
  [
    "no other project's variable of the same name",
    { 'db.c': `int total;\n${MAIN}`, 'g.c': 'int total = 5;' },
    [],
  ],
  [
    "no other project's malloc",
    { 'db.c': 'int main() { malloc(1); }', 'm.c': 'void *malloc(long n) { return 0; }' },
    [],
  ],
])('a program gets %s', async (_, texts, helpers) => {
  expect((await choose(texts, program)).sources).toEqual(['db.c', ...helpers]);
});

test("another project's header never shadows the system's", async () => {
  const texts = {
    'db.c': `#include <string.h>\n#include "stdio.h"\n${MAIN}`,
    'x/string.h': '',
    'x/stdio.h': '',
  };
  expect((await choose(texts, program)).supportFiles).toEqual([]);
});

const PROJECT = { ...program, project: true };
const STARTER = { Makefile: 'all:', 'db.c': MAIN };
const inFolder = (folder, texts) =>
  Object.fromEntries(Object.entries(texts).map(([path, text]) => [`${folder}/${path}`, text]));

const EDITED = { ...STARTER, 'db.c': OTHER };

test.each([
  ['all of it was copied out', EDITED, STARTER, ['Makefile', 'db.c'], 0],
  ['one file was copied out', { 'db.c': OTHER }, STARTER, ['db.c', 'starter/Makefile'], 0],
  ['a stray copy lies beside it', { Makefile: 'all:' }, EDITED, ['starter/Makefile', 'starter/db.c'], 0],
  ['both places were edited', { 'db.c': `${OTHER}int x;` }, EDITED, expect.any(Array), 1],
])("a bundle's starter/ makes one project when %s", async (_, beside, inside, chosen, notes) => {
  const plan = await choose({ ...beside, ...inFolder('starter', inside) }, PROJECT, STARTER);
  expect([plan.chosen.toSorted(), plan.notes.length]).toEqual([chosen, notes]);
});

test.each([
  ['shell.c', []],
  ['db.c', [{ kind: 'file-passed-over', text: 'more/x could also be the project; p1 was graded' }]],
])('beside a project, another with %s has the notes %j', async (source, notes) => {
  const texts = { ...inFolder('p1', STARTER), ...inFolder('more/x', { Makefile: '', [source]: SHELL }) };
  expect((await choose(texts, PROJECT, STARTER, 'make')).notes).toEqual(notes);
});
