import { expect, test } from 'vitest';
import { chooseSources } from './choose-sources.ts';
import { layOut } from './lay-out.ts';
import { SourceTree } from './source-tree.ts';

const MAIN = 'int main(void) { return 0; }\n';
const KALLOC = '#include "list.h"\nvoid *kalloc(int size) { return 0; }\n';
const LIST = 'void push(struct node **head, void (*free)(void *))\n{\n}\n';
const program = { sources: ['*.c'], single: false, defines: ['main'], library: false, data: [] };
const library = { ...program, defines: ['kalloc'], library: true };

const filesOf = (texts) => new Map(Object.entries(texts).map(([path, text]) => [path, Buffer.from(text)]));
const choose = (texts, wanted, starter = {}) =>
  chooseSources(new SourceTree(filesOf(texts), filesOf(starter)), wanted);

test.each([
  ['a backup folder', { 'p/main.c': MAIN, 'p/BACKUPS/main.c': `${MAIN}//` }, ['p/main.c']],
  [
    'a wrapping folder that looks like a backup',
    { 'old/main.c': MAIN, 'old/list.c': LIST },
    ['old/main.c', 'old/list.c'],
  ],
  ['a test program', { 'db.c': MAIN, 'test.c': `${MAIN}//` }, ['db.c']],
  ['a copy', { 'db - Copy.c': `${MAIN}//`, 'db.c': MAIN }, ['db.c']],
  ['the same file twice', { 'a/db.c': MAIN, 'b/db.c': MAIN }, ['a/db.c']],
  ['a helper whose name looks like a leftover', { 'db.c': MAIN, 'copy.c': LIST }, ['db.c', 'copy.c']],
  ['an included source', { 'db.c': `#include "list.c"\n${MAIN}`, 'list.c': LIST }, ['db.c']],
  [
    'a main in a comment or a string',
    { 'a.c': '/* int main() { */ char *s = "main() {";', 'b.c': MAIN },
    ['b.c', 'a.c'],
  ],
  ['a project below', { 'db.c': MAIN, 'lab2/x.c': `${MAIN}//`, 'lab2/y.c': LIST }, ['db.c']],
])('a program with %s', (_, texts, sources) => {
  expect(choose(texts, program).sources).toEqual(sources);
});

test.each([
  ['its own main', { 'k.c': KALLOC, 'main.c': MAIN, 'list.c': LIST }, ['k.c', 'list.c']],
  ['a main in its file', { 'k.c': KALLOC + MAIN, 'demo.c': MAIN }, ['k.c']],
  ['two lists', { 'k.c': KALLOC, 'a_list.c': `${LIST}//`, 'list.c': LIST }, ['k.c', 'list.c']],
  ['a second project beside it', { 'a1/shell.c': MAIN, 'a1/jobs.c': LIST, 'a5/k.c': KALLOC }, ['a5/k.c']],
  [
    'folders for its parts',
    { 'src/k.c': KALLOC, 'lib/list.c': LIST, 'include/list.h': '' },
    ['src/k.c', 'lib/list.c'],
  ],
  ['its archive inside', { 'k.c': KALLOC, 'k.tar.gz/k.c': `${KALLOC}//`, 'k.tar.gz/list.c': LIST }, ['k.c']],
  ['extern "C"', { 'a.c': LIST, 'z.c': `extern "C" {\n${KALLOC}}` }, ['z.c', 'a.c']],
])('a library with %s', (_, texts, sources) => {
  expect(choose(texts, library).sources).toEqual(sources);
});

test('the untouched starter loses to the work, wherever each lies', () => {
  const texts = { 'db.c': MAIN, 'starter/mine.c': `${MAIN}// work` };
  expect(choose(texts, program, { 'db.c': MAIN }).sources).toEqual(['starter/mine.c']);
});

test.each([
  [{ 'v1.c': MAIN, 'v2.c': `${MAIN}//` }, 'cannot tell which of these is meant: v1.c, v2.c'],
  [{ 'a/db.c': MAIN, 'b/src/db.c': `${MAIN}//` }, 'cannot tell which of these is meant: a/db.c, b/src/db.c'],
  [{ 'db.pdf': '' }, 'no file matches *.c: it holds db.pdf'],
  [{}, 'it is empty'],
  [{ 'db.c': ' '.repeat(9 << 20) }, 'the limit of 500 files or 8 MiB'],
])('refuses to guess (%#)', (texts, message) => {
  expect(() => choose(texts, program)).toThrow(message);
});

test('finds a header by its macro', () => {
  const texts = { 'a.h': '// #define malloc(x)', 'b.h': '#  define malloc(x) mine(x)', 'k.c': KALLOC };
  expect(choose(texts, { ...library, header: { macro: 'malloc' } }).header).toBe('b.h');
});

const MACRO = '#define malloc(x) \\\r\n  ((void *)mine(x, __LINE__))\n';
const MINE = 'void *mine(int size, int line) { return 0; }\n';

test.each([
  [
    'beside its own main',
    { 'm.h': MACRO, 'm.c': MINE + MAIN, 'demo.c': MAIN, 'list.c': LIST },
    ['m.c', 'list.c'],
  ],
  ['in the header alone', { 'm.h': MACRO + MINE }, []],
  ['in the header, with two test programs', { 'm.h': MACRO + MINE, 'a.c': MAIN, 'b.c': `${MAIN}//` }, []],
])('the function that the macro calls marks a library %s', (_, texts, sources) => {
  expect(choose(texts, { ...library, header: { macro: 'malloc' } })).toEqual({
    sources,
    others: ['m.h'],
    header: 'm.h',
  });
});

test('lays files out without wrappers, and under the names that includes and compilers need', () => {
  const texts = { 'w/-DB.C': `#include "List.h"\n${MAIN}`, 'w/list.h': '' };
  const { files, values } = layOut(filesOf(texts), choose(texts, program), ['*.c'], filesOf({ 'd.c': '' }));
  expect([...files.keys()]).toEqual(['-DB.c', 'list.h', 'List.h', 'driver/d.c']);
  expect(values.sources).toEqual(['./-DB.c']);
});
