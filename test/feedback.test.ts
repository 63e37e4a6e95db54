import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gradeClass, loadAssignment } from '@mm/grader';
import { beforeEach, expect, test } from 'vitest';
import { assignmentOf, builtIn, check } from './support/check.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

beforeEach((context) => needs(context, 'gcc', 'addr2line'));

/** An exercise that reads stdin, from pairs of input and output. */
const exercise = (pairs, more = {}) => ({
  'lab/assignment.yaml': `name: lab\nlanguages: [c, python, javascript]\ndefaults: { points: 1, stdinOnly: true }\ntests: [{ find: '*.in' }]`,
  ...Object.fromEntries(
    pairs.flatMap(([input, output], index) => [
      [`lab/tests/${index}.in`, input],
      [`lab/tests/${index}.out`, output],
    ]),
  ),
  ...more,
});
/** These lines are the body of main, from line 3. */
const main = (...lines) => `#include <stdio.h>\nint main(void) {\n${lines.join('\n')}\n}\n`;
const causesOf = async (files, work) =>
  (await check(await assignmentOf(files), work, { explain: true })).causes;

const SUMS = exercise([
  ['4 9\n', '13\n'],
  ['20 -5\n', '15\n'],
]);
const READ = 'int a, b; scanf("%d %d", &a, &b);';

test.for([
  [
    'final-newline',
    /the final newline is missing/,
    4,
    ['printf("%d", a + b);', 'fflush(stdout);'],
    'ignore: [trailing-space]',
  ],
  [
    'extra-text',
    /answer is right, but .* extra text/,
    4,
    ['fputs("Sum: ", stdout);', 'printf("%d\\n", a + b);'],
    'match: contains',
  ],
  [
    'spacing',
    /spaces or line breaks/,
    5,
    ['printf("%d", a + b);', "putchar(' ');", 'puts("");'],
    'ignore: [trailing-space]',
  ],
  ['digits', /digits/, 4, ['printf("%.1f\\n", a + b + 0.0);'], 'tolerance: 0'],
])(
  'a difference in %s is named, at the call that printed it',
  async ([formatting, heading, line, lines, forgivenBy]) => {
    expect(await causesOf(SUMS, { 'a.c': main(READ, ...lines) })).toMatchObject([
      {
        formatting,
        forgivenBy,
        heading: expect.stringMatching(heading),
        script: '4 9\n',
        tests: ['0', '1'],
        locations: [{ line, method: 'output-call' }],
      },
    ]);
  },
);

test('a prompt in Python is found at its call', async (context) => {
  needs(context, 'python3');
  const source = 'def read():\n    return input("Two numbers: ")\nprint(sum(map(int, read().split())))\n';
  expect(await causesOf(SUMS, { 'main.py': source })).toMatchObject([
    { formatting: 'extra-text', locations: [{ file: 'main.py', line: 2, function: 'read' }] },
  ]);
});

test('digits that are split in the wrong place are a wrong value', async () => {
  const [cause] = await causesOf(exercise([['1 23\n', '1 23\n']]), { 'a.c': main('puts("12 3");') });
  expect([cause.heading, cause.formatting, cause.difference.only]).toEqual([
    'Line 1 of the output is "12 3" instead of "1 23".',
    undefined,
    undefined,
  ]);
});

const largest = (first) =>
  main(
    `int n, x, best = ${first};`,
    'scanf("%d", &n);',
    'while (n--) { scanf("%d", &x); if (x > best) best = x; }',
    'printf("%d\\n", best);',
  );
const NEGATIVES = Array.from({ length: 30 }, (_, index) => -3 - index);

test.for([
  ['keeps its count true', `30\n${NEGATIVES.join('\n')}\n`, '1\n-3\n'],
  [
    'is left alone where any part would lack numbers',
    `60\n${NEGATIVES.map((n) => `${n} ${n}`).join('\n')}\n`,
    undefined,
  ],
  ['is left alone when it is short', '4\n-7 -3 -8 -5\n', undefined],
])('without a reference, an input %s', async ([, input, shrunk = input]) => {
  const files = exercise([[input, '-3\n']], { 'lab/solution/a.c': largest(-1000) });
  const [cause] = await causesOf(files, { 'a.c': largest(0) });
  expect(cause).toMatchObject({ script: shrunk, expected: '-3\n', actual: '0\n' });
  expect(cause.locations.filter(({ evidence }) => evidence === 'suspected')).toEqual([]);
});

test('the instructor sees the edit behind a repair, and hidden tests neither count nor object', async () => {
  const files = exercise(
    [
      ['4 9\n', '13\n'],
      ['20 -5\n', '15\n'],
      ['7 0\n', '7\n'],
    ],
    { 'lab/tests/secret.txt': '3 1\n', 'lab/tests/secret.out': '2\n' },
  );
  files['lab/assignment.yaml'] = files['lab/assignment.yaml'].replace(
    /\]$/,
    ', { name: secret, hidden: true }]',
  );
  const root = tree({ ...files, 'class/a.c': main(READ, 'a -= b;', 'printf("%d\\n", a);') });
  const { submissions } = await gradeClass(await loadAssignment(join(root, 'lab')), join(root, 'class'), {
    out: join(root, 'out'),
  });
  expect(submissions[0].causes).toMatchObject([
    {
      edit: { line: 4, from: 'a -= b;', to: 'a += b;' },
      locations: [{ line: 4, note: 'a change on this line makes 2 more tests pass' }],
    },
  ]);
  expect(readFileSync(join(root, 'out/feedback/a.c.txt'), 'utf8')).not.toContain('+=');
});

test('an edit that fixes one test and breaks another is not offered', async () => {
  const files = exercise([
    ['4 9\n', '-5\n'],
    ['20 5\n', '25\n'],
  ]);
  const [cause] = await causesOf(files, { 'a.c': main(READ, 'a -= b;', 'printf("%d\\n", a);') });
  expect(cause.locations.map(({ method }) => method)).toEqual(['output-call']);
});

test('a solution that does not build is reported once, and crashes are still located', async () => {
  const crash = main('int *sum = NULL;', '*sum = 1;');
  const root = tree({
    ...SUMS,
    'lab/solution/a.c': main('int a'),
    'class/a.c': crash,
    'class/b.c': `${crash}\n`,
  });
  const warnings = [];
  const options = { out: join(root, 'out'), warn: (text) => warnings.push(text) };
  const { submissions } = await gradeClass(
    await loadAssignment(join(root, 'lab')),
    join(root, 'class'),
    options,
  );
  expect(submissions).toMatchObject(Array(2).fill({ notes: [], causes: [{ locations: [{ line: 4 }] }] }));
  expect(warnings).toEqual([expect.stringContaining('solution does not build')]);
});

test("an error of the student's own class is located in JavaScript", async () => {
  const source = 'class BadInput extends Error {}\nthrow new BadInput("no numbers");\n';
  expect(await causesOf(SUMS, { 'main.js': source })).toMatchObject([
    { heading: expect.stringContaining('no numbers'), locations: [{ line: 2 }] },
  ]);
});

test('two crashes on a NULL that was never set, but was tested, are two causes, and both are called NULL', async (context) => {
  needs(context, 'valgrind');
  const source = `#include <stdlib.h>\n${main(
    'struct node { struct node *next; int size; } *first = malloc(sizeof *first), *last = first;',
    'while (last) last = last->next;',
    "if (getchar() == '4') return first->next->size;",
    'return first->next->size + 1;',
  )}`;
  const causes = await causesOf(SUMS, { 'a.c': source });
  expect(causes.map(({ fault, locations }) => [fault.kind, locations[0].line]).sort()).toEqual([
    ['null-pointer', 6],
    ['null-pointer', 7],
  ]);
});

test('using the result of a failed sbrk is not called a NULL pointer', async () => {
  const source = `#include <unistd.h>\n${main('struct header { void *next; long size; } *block = sbrk(1L << 60);', 'block->size = 1;')}`;
  expect(await causesOf(SUMS, { 'a.c': source })).toMatchObject([
    { heading: expect.stringMatching(/^sbrk or mmap failed/), locations: [{ line: 5 }] },
  ]);
});

test('crashes at several places from blocks that are too small for their links are one cause', async () => {
  const whole = await builtIn('malloc-lab');
  const source = `#include <string.h>
#include "memlib.h"
typedef struct hole { long size; struct hole *next, *previous; } Hole;
static Hole holes;
int mm_init(void) { holes.next = holes.previous = &holes; return 0; }
void *mm_malloc(size_t size) {
  long whole = (size + 15) & ~7L;
  Hole *hole = holes.next;
  while (hole != &holes && hole->size < whole) hole = hole->next;
  if (hole == &holes) (hole = mem_sbrk(whole))->size = whole;
  else hole->previous->next = hole->next, hole->next->previous = hole->previous;
  return &hole->next;
}
void mm_free(void *block) {
  Hole *hole = (Hole *)((long *)block - 1);
  memset(block, 0, hole->size - 8);
  *hole = (Hole){hole->size, holes.next, &holes};
  holes.next = hole->next->previous = hole;
}
void *mm_realloc(void *old, size_t size) {
  long had = ((long *)old)[-1] - 8;
  void *block = memcpy(mm_malloc(size), old, had < (long)size ? had : size);
  mm_free(old);
  return block;
}
`;
  const tests = whole.tests.filter(({ name }) => /small/.test(name));
  const result = await check(
    { ...whole, config: { ...whole.config, measures: undefined }, tests },
    { 'mm.c': source },
    { explain: true },
  );
  const failed = result.tests.filter(({ verdict }) => verdict !== 'pass').map(({ name }) => name);
  expect(failed.length).toBeGreaterThan(1);
  expect(result.causes).toMatchObject([{ mistake: 'block-too-small', tests: failed }]);
});

test('wrong stdout and wrong stderr are two causes', async () => {
  const files = {
    'lab/assignment.yaml': `name: lab
languages: [c]
tests: [{ name: sum, points: 1, script: false, output: "3\\n" }, { name: usage, points: 1, compare: [stderr] }]`,
    'lab/tests/usage.txt': '',
    'lab/tests/usage.err': 'usage: sum A B\n',
  };
  const causes = await causesOf(files, { 'a.c': main('return 0;') });
  expect(causes.map(({ tests }) => tests).sort()).toEqual([['sum'], ['usage']]);
});
