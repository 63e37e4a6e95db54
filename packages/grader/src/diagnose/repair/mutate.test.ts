import { expect, test } from 'vitest';
import { mutationsOf } from './mutate.ts';

const changesIn = async (code) => (await mutationsOf(`void f() { ${code} }`)).map(({ to }) => to);

test.each([
  ['return a < b;', ['a <= b']],
  ['return a && !b;', ['a || !b', 'a', '!b', 'b']],
  ['return a - b;', ['a + b', 'a']],
  ["return c == 'z';", ["c != 'z'", "c == '{'", "c == 'y'"]],
  ['if (a) return 0;', ['(1)', '(0)', 'return 1;', 'return (-1);']],
  ['a += *p;', [';', 'a -= *p', 'a = *p']],
  ['memmove(a, b, n);', [';', 'memcpy(a, b, n)']],
  ['assert(a < 1); /* a < 1 */ char *s = "a < 1";', []],
])('the mutants of %s', async (code, changes) => {
  expect(await changesIn(code)).toEqual(changes);
});

test('a mutant differs in one place and moves no line, whatever bytes come before it', async () => {
  const text = '/* caf\xe9 */\n#define SIZE 8\nvoid f() {\n  g(a,\n    b);\n}\n';
  expect((await mutationsOf(text)).map(({ line, apply }) => [line, apply()])).toEqual([
    [2, text.replace('8', '9')],
    [2, text.replace('8', '7')],
    [4, text.replace('g(a,\n    b);', ';\n')],
  ]);
});
