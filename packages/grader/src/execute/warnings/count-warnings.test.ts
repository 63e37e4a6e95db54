import { expect, test } from 'vitest';
import { parseCommand } from '../../model/command.ts';
import { countWarnings } from './count-warnings.ts';

const SOURCE = `void f(void) {
  int counted = 0, assigned;
  counted++; assigned = 1; /* assigned++ */
}
void g(int assigned) { assigned += 1; }`;

test.for([
  ['a warning of gcc 12', "unused variable 'n' [-Wunused-variable]", 1],
  ['one with a level', "format '%d' expects an int [-Wformat=]", 1],
  ['one without an option', 'excess elements in array initializer', 1],
  ['one that gcc 14 renamed', "'return' with no value [-Wreturn-mismatch]", 1],
  ['one that gcc 13 added', "conflicting types for 'f' [-Wenum-int-mismatch]", 0],
  ['one that gcc 13 added to -Wall', "'f' was hidden [-Woverloaded-virtual=]", 0],
  ['a new one that the build asks for', 'sizes are swapped [-Wcalloc-transposed-args]', 1],
  ['a counter that is never read', 'variable ‘counted’ set but not used [-Wunused-but-set-variable=]', 0],
  [
    'a variable that is only assigned',
    'variable ‘assigned’ set but not used [-Wunused-but-set-variable=]',
    1,
  ],
])('%s', ([, text, count]) => {
  const plan = {
    build: [parseCommand('gcc -Wall -Wcalloc-transposed-args {sources}')],
    files: new Map([['a.c', Buffer.from(SOURCE)]]),
  };
  expect(countWarnings(`a.c: In function 'f':\na.c:2:7: warning: ${text}\n`, plan)).toBe(count);
});
