import { expect, test } from 'vitest';
import { assignmentOf, check } from './support/check.ts';
import { lab } from './support/lab.ts';
import { mm } from './support/mm.ts';
import { pathWith } from './support/path-with.ts';
import { needs, which } from './support/tools.ts';
import { tree } from './support/tree.ts';

const LIMITS = 'limits: { cpuSeconds: 0.3, wallSeconds: 0.5 }';
const HEAD =
  '#include <assert.h>\n#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n#include <unistd.h>\n';
/** The lines of `work` start at line 7, and main calls it from the line after them. */
const program = (...lines) =>
  `${HEAD}void work(int one) {\n${lines.join('\n')}\n} int main(int n, char **v) { work(n - 1); }\n`;
const explained = async (files, given) =>
  (await check(await assignmentOf(given), files, { explain: true })).tests[0].explanation;
const placesOf = ({ locations }) => locations.map(({ line, note }) => [line, note].join(' ').trim());

test.for([
  ['null-pointer', ['int *p = NULL;', '*p = one;'], ['8', '9 called from here']],
  [
    'use-after-free',
    ['int **p = malloc(64);', 'p[0] = &one;', 'free(p);', '**p = 1;'],
    ['10', '9 freed here, for main at line 11', '7 allocated here, for main at line 11'],
  ],
  [
    'never-set',
    ['int **p = malloc(64);', 'p[0] = &one;', '*p[one] = 1;'],
    ['9', '7 allocated here and never set, for main at line 10', '10 called from here'],
  ],
  [
    'out-of-bounds',
    ['char word[8];', 'memset(word, 65, 64 * one);'],
    ['9 crashes here', '8 first goes wrong here'],
    /writes just past the end of word, which has 8 bytes/,
  ],
  [
    'out-of-bounds',
    ['int *p = malloc(8);', 'p[3] = one;', 'puts("wrong");'],
    ['8'],
    /writes 4 bytes past the end of a block of 8 bytes/,
  ],
  ['division-by-zero', ['printf("%d", 7 / (one - 1));'], ['7']],
  ['abort', ['assert(one == 2);'], ['7'], /The assertion one == 2 fails/],
  ['endless-recursion', ['work(one + 1);'], ['7']],
  ['endless-loop', ['for (int i = 0; i < 9; i++)', 'while (1)', '{', 'one = abs(one);', '}'], ['8']],
  ['endless-loop', ['while (one)', 'puts("again");'], ['7']],
  ['endless-loop', ['while (1)', 'if (one) puts("again");'], ['7']],
  [
    'still-running',
    ['for (int i = 0; i < 5000; i++) one++;', 'while (one)', 'printf("%9999d", one);'],
    ['8'],
  ],
  ['waiting', ['pause();'], ['7']],
])(
  '%s is located in an assignment with no -g and no solution',
  async ([kind, lines, places, text = /\.$/], context) => {
    needs(context, 'gcc', 'valgrind');
    const found = await explained(
      { 'README.md': '', 'lab 1/src/a.c': program(...lines) },
      lab({ one: '' }, LIMITS),
    );
    expect(found.fault).toMatchObject({ kind, text: expect.stringMatching(text) });
    expect(placesOf(found).slice(0, places.length)).toEqual(places);
    expect(found.locations[0]).toMatchObject({ file: 'lab 1/src/a.c', function: 'work', evidence: 'seen' });
    expect(found.locations[0].source.map(({ line }) => line)).toContain(found.locations[0].line);
  },
);

test('a function that a driver calls until time is up is not said to loop for ever', async (context) => {
  needs(context, 'gcc');
  const given = lab({ one: '' }, LIMITS, 'gcc -o program {sources} driver/main.c');
  given['lab/driver/main.c'] = 'int sum(int);\nint main(void) { for (;;) sum(100); }\n';
  const sum = 'int sum(int n) {\n  int total = 0;\n  while (n) total += n--;\n  return total;\n}\n';
  expect(await explained({ 'a.c': sum }, given)).toMatchObject({
    fault: { kind: 'still-running' },
    locations: [{ line: 3 }],
  });
});

test('C++ that a Makefile builds with -O2, and that a script starts, is located', async (context) => {
  needs(context, 'g++', 'make');
  const given = lab({ one: '' }, 'tools: [make]', 'make -s -f driver/Makefile');
  given['lab/assignment.yaml'] = given['lab/assignment.yaml']
    .replace('*.c', '*.cpp')
    .replace('./program {script}', 'cat {script} | ./program');
  given['lab/driver/Makefile'] = 'program: a.o\n\tg++ -o program a.o\na.o: a.cpp\n\tg++ -O2 -c a.cpp\n';
  const source =
    'struct List {\n  int at(int i) {\n    if (i > 0) throw 7;\n    return 0;\n  }\n};\nint main(int n, char **) { return List().at(n); }\n';
  expect(await explained({ 'a.cpp': source }, given)).toMatchObject({
    fault: {
      text: 'The program throws int, and nothing catches it.',
      stack: [{ line: 3, function: 'List::at' }, { line: 7 }],
    },
  });
});

test.for([
  ['clang', () => ({ link: which('clang-19') })],
  [
    'a compiler without sanitizers',
    () => `case "$*" in *-fsanitize*) exit 1 ;; esac; exec ${which('gcc')} "$@"`,
  ],
])('a crash is located under %s', async ([, gcc], context) => {
  needs(context, 'gcc', 'clang-19');
  const cwd = tree({ ...lab(), 'work/a.c': program('int *p = NULL;', '*p = one;') });
  const { stdout } = await mm(['check', 'lab', 'work', '--json'], { cwd, env: pathWith({ gcc: gcc() }) });
  expect(JSON.parse(stdout).submissions[0]).toMatchObject({
    notes: [],
    tests: [{ explanation: { locations: [{ line: 8 }, {}] } }],
  });
});

test('a crash of the driver on a pointer that it was given says so', async (context) => {
  needs(context, 'gcc');
  const given = {
    ...lab({ one: '' }, '', 'gcc -o program driver/main.c {sources}'),
    'lab/driver/main.c': 'int *find(void);\nint main(void) { return *find(); }\n',
  };
  const found = await explained({ 'a.c': 'int *find(void) { return 0; }\n' }, given);
  expect(found.fault).toMatchObject({ text: expect.stringMatching(/after your code has run/), stack: [] });
});

test('no source but the submitted is quoted, whatever the program claims', async (context) => {
  needs(context, 'gcc');
  const given = { ...lab(), 'lab/driver/secret.h': 'the first line\nthe second line\n' };
  const found = await explained({ 'a.c': program('#line 1 "driver/secret.h"', '*(int *)0 = one;') }, given);
  expect(JSON.stringify(found ?? {})).not.toContain('the first line');
});

const IN_LANGUAGE = {
  python: [
    'python3',
    'main.py',
    'import sys\ndef step(word):\n    if word == "null": word = None; word.strip()\n    while word == "loop": pass\nfor word in open(sys.argv[1]).read().split(): step(word)\nprint("ok")\n',
  ],
  javascript: [
    'node',
    'main.js',
    '\nfunction step(word) {\n  if (word === "null") null.trim();\n  while (word === "loop");\n}\nfor (const word of require("fs").readFileSync(process.argv[2], "utf8").split("\\n")) step(word);\nconsole.log("ok");\n',
  ],
  java: [
    'javac',
    'Main.java',
    'import java.nio.file.*; class Main {\n  static void step(String word) {\n    if (word.equals("null")) ((String) null).trim();\n    while (word.equals("loop"));\n  }\n  public static void main(String[] args) throws Exception { for (String word : Files.readAllLines(Path.of(args[0]))) step(word); System.out.println("ok"); }\n}\n',
  ],
};

test.for(Object.keys(IN_LANGUAGE))(
  'an exception and a hang in %s are located, with the line of the script',
  async (language, context) => {
    const [tool, file, source] = IN_LANGUAGE[language];
    needs(context, tool);
    const assignment = await assignmentOf({
      'lab/assignment.yaml': `name: lab\nlanguages: [${language}]\nlimits: { cpuSeconds: 0.1 }\ntests: [{ name: a, points: 1 }, { name: b, points: 1 }]`,
      'lab/tests/a.txt': 'fine\nnull\nfine\n',
      'lab/tests/b.txt': 'loop\n',
      'lab/tests/a.out': 'ok\n',
      'lab/tests/b.out': 'ok\n',
    });
    const { tests } = await check(assignment, { [file]: source }, { explain: true });
    expect(tests.map(({ explanation }) => explanation)).toMatchObject([
      {
        fault: { kind: 'null-pointer' },
        running: { line: 2, text: 'null' },
        locations: [{ file, line: 3, function: 'step' }, {}],
      },
      {
        fault: { kind: 'still-running' },
        running: { line: 1 },
        locations: expect.arrayContaining([expect.objectContaining({ file, function: 'step' })]),
      },
    ]);
  },
);

test('leaks through one helper are told apart by their callers, and added up', async (context) => {
  needs(context, 'gcc', 'valgrind');
  const source =
    '#include <stdio.h>\n#include <stdlib.h>\nvoid *node(int n) { return malloc(n); }\nint main(void) {\n  node(10);\n  node(20);\n  puts("ok");\n}\n';
  const assignment = await assignmentOf(
    lab({ one: '' }, 'memoryChecks: { tests: [one], leaks: 2, errors: 3 }'),
  );
  const [leaks] = (await check(assignment, { 'a.c': source })).items;
  expect(leaks.reason).toContain('30 bytes in 2 blocks');
  expect(leaks.findings.map(({ fault }) => fault.stack.map(({ line }) => line))).toEqual([
    [3, 5],
    [3, 6],
  ]);
});
