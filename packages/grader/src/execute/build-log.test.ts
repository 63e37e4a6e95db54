import { expect, test } from 'vitest';
import { buildLog } from './build-log.ts';

const text = (...lines) =>
  lines
    .flat()
    .map((line) => `${line}\n`)
    .join('');

const GCC_WARNING = [
  "a.c:2:7: warning: unused variable 'error' [-Wunused-variable]",
  '    2 |   int error; // error: not yet',
  '      |       ^~~~~',
  "a.c:1:1: note: in expansion of macro 'M'",
];

test.for([
  ['gcc', GCC_WARNING, ['In file included from a.c:1:', "a.h:3:1: error: unknown type name 'x'"]],
  [
    'javac',
    ['A.java:3: warning: [removal] Integer(int)', 'x = new Integer(1);', '    ^'],
    ['A.java:4: error: cannot find symbol', 'y = 1;', '^', '  symbol: variable y'],
  ],
  [
    'the linker',
    ['/usr/bin/ld: warning: a.o: missing .note.GNU-stack section'],
    ["/usr/bin/ld: a.o: in function `main':", "a.c:(.text+0x5): undefined reference to `f'"],
  ],
  [
    'a shell',
    ["In function 'f',", "    inlined from 'g' at a.c:9:3:", ...GCC_WARNING],
    ['sh: 1: cc: not found'],
  ],
])('an error of %s comes before the warnings, each with its own lines', ([, warning, error]) => {
  expect(buildLog('', text(warning, error), false)).toBe(text(error, warning));
});

test('an error and a warning in one function are both put under its name', () => {
  const [scope, error] = ["a.c: In function 'f':", "a.c:3:1: error: expected ';'"];
  const [other, later] = ["a.c: In function 'g':", "a.c:9:1: error: expected ')'"];
  expect(buildLog('', text(scope, GCC_WARNING, error, other, later), false)).toBe(
    text(scope, error, other, later, scope, GCC_WARNING),
  );
});

test('echoed commands come last after a failure, and are left out after a success', () => {
  const echo = 'gcc -Wall -Werror=vla -c error.c';
  const failure = 'make: *** [Makefile:2: lab] Error 1';
  expect(buildLog(text(echo), text(failure), false)).toBe(text(failure, echo));
  expect(buildLog(text(echo, 'ar r a.a a.o'), text('ar: creating a.a'), true)).toBe('');
  expect(buildLog(text(echo, GCC_WARNING, echo), text('1 warning generated.'), true)).toBe(
    text(GCC_WARNING, '1 warning generated.'),
  );
});
