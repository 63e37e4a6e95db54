import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { builtIn, filesIn } from './support/check.ts';
import { lab, printing } from './support/lab.ts';
import { mm } from './support/mm.ts';
import { pathWith } from './support/path-with.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

const CRASHES = `#include <stdio.h>\n#include <string.h>
int main(int argc, char **argv) {
  char word[99] = "", *to = NULL;
  scanf("%98s", word);
  strcpy(to, word);\n}\n`;

/** Types these commands into the debugger. */
const debug = (files, args, commands = [], env = {}) =>
  mm(['check', ...args], { cwd: tree(files), env, all: true, input: `${commands.join('\n')}\n` });

const withRun = (line, tests) => {
  const files = lab(tests);
  return {
    ...files,
    'lab/assignment.yaml': files['lab/assignment.yaml'].replace('./program {script}', line),
  };
};

async function solutionWith(name, file, from, to) {
  const files = filesIn(await builtIn(name), 'solution');
  expect(files[file]).toMatch(from);
  return { ...files, [file]: files[file].replace(from, to) };
}

test.for(['./program "two words" < {script}', 'cat {script} | ./program "two words"'])(
  "it stops at the crash, in the student's frame, under: %s",
  async (line, context) => {
    needs(context, 'gcc', 'gdb');
    const files = { ...withRun(line, { one: '', two: '' }), 'a.c': CRASHES };
    const env = { TMPDIR: tree() };
    const commands = ['printf "<%s|%s>\\n", word, argv[1]'];
    const { all, exitCode } = await debug(files, ['lab', 'a.c', '--debug', 'two'], commands, env);
    expect(all).toMatch(/6\s+strcpy\(to, word\);/);
    expect(all).toContain('<two-script|two words>');
    expect(exitCode).toBe(0);
    expect(readdirSync(env.TMPDIR).filter((name) => name.startsWith('mm-debug'))).toEqual([]);
  },
);

test('it stops at the very access that is out of bounds', async (context) => {
  needs(context, 'gcc', 'gdb');
  const source =
    '#include <stdlib.h>\nint main(void) {\nint *a = malloc(12);\nfor (int i = 0; i < 4; i++)\na[i] = i;\n}\n';
  const { all } = await debug({ ...lab(), 'a.c': source }, ['lab', 'a.c', '--debug'], ['print i']);
  expect(all).toContain('$1 = 3');
});

test('a wrong output stops at its first location', async (context) => {
  needs(context, 'gcc', 'gdb');
  const { all } = await debug({ ...lab(), 'my work.c': printing('OK\n') }, ['lab', 'my work.c', '--debug']);
  expect(all).toMatch(/Temporary breakpoint 1, main .*work\.c:2/);
});

test('it stops in the faulty call, and not in an earlier call of that function', async (context) => {
  needs(context, 'gcc', 'gdb');
  const third = '$&\nstatic int calls;\nif (++calls == 3) return NULL;';
  const files = await solutionWith('kallocator', 'kallocator.c', /void \*kalloc\(.*\{/, third);
  const { all } = await debug(files, ['kallocator', '.', '--debug'], ['print calls']);
  expect(all).toMatch(/to stop in kalloc, for line \d+ of the input/);
  expect(all).toContain('$1 = 2');
});

test.for([
  ['crash', 'return *(void **)0;', '$1 = 3'],
  ['faulty call', 'return myblock;', '$1 = 2'],
])('it finds a %s through a driver that forks', async ([, statement, printed], context) => {
  needs(context, 'gcc', 'gdb');
  const third = `$&\nstatic int calls;\nif (++calls == 3) ${statement}`;
  const files = await solutionWith('checked-malloc', 'mymalloc.c', /void \*mymalloc\(.*\{/, third);
  const { all } = await debug(files, ['checked-malloc', '.', '--debug', 'several-blocks'], ['print calls']);
  expect(all).toContain(printed);
});

test('feedback mentions the flag for a crash alone', async (context) => {
  needs(context, 'gcc');
  const files = { ...lab(), 'a.c': CRASHES, 'b.c': printing('no\n') };
  expect((await debug(files, ['lab', 'a.c'])).stdout).toContain('add --debug one\n');
  expect((await debug(files, ['lab', 'b.c'])).stdout).not.toContain('--debug');
});

test.for([
  ['right.c', [], /nothing to debug: every test passes/],
  ['right.c', ['other'], /has no test "other"/],
  ['right.c', ['--json'], /cannot be used with/],
  ['broken.c', [], /broken\.c cannot be debugged: /],
])('%s with --debug %s is refused', async ([file, more, message], context) => {
  needs(context, 'gcc', 'gdb');
  const files = { ...lab(), 'right.c': printing('ok\n'), 'broken.c': 'int main(void) { return }' };
  const { stderr, exitCode } = await debug(files, ['lab', file, '--debug', ...more]);
  expect([stderr, exitCode]).toEqual([expect.stringMatching(message), 2]);
});

test('another language is refused', async (context) => {
  needs(context, 'gcc', 'gdb', 'python3');
  const yaml = 'name: lab\nlanguages: [python]\ntests: [{ name: one, points: 1 }]\n';
  const files = { ...lab(), 'lab/assignment.yaml': yaml, 'a.py': 'print(1)\n' };
  const { stderr, exitCode } = await debug(files, ['lab', 'a.py', '--debug']);
  expect([stderr, exitCode]).toEqual([expect.stringContaining('only C and C++ can be debugged'), 2]);
});

test('without a debugger, it says what to install', async () => {
  const { stderr, exitCode } = await debug(lab(), ['lab', '--debug'], [], pathWith({}, ''));
  expect([stderr, exitCode]).toEqual([expect.stringMatching(/neither gdb nor lldb.*apt install gdb/), 3]);
});
