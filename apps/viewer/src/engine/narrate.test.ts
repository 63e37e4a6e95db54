import { expect, test } from 'vitest';
import { narrate } from './narrate.ts';
import { Run } from './run.ts';

const HOLES = 'alloc a 20;alloc b 5;alloc c 10;alloc d 5;free a;free c';

test.for([
  [
    'kallocator',
    `init size=100 fit=best;${HOLES};alloc e 8`,
    'e gets 8 bytes at 25. Best fit takes the hole of 10 bytes at 25, the smallest that holds 8. It passes over those of 20 and 60. The block is cut from its low end, which leaves 2 bytes free.',
  ],
  [
    'kallocator',
    `init size=100;${HOLES};alloc e 60`,
    'the only one that holds 60. The block takes all of that hole.',
  ],
  ['kallocator', `init size=60 fit=worst;${HOLES};alloc e 5`, 'Of holes of that size, it comes first'],
  [
    'kallocator',
    `init size=100;${HOLES};alloc e 61`,
    'e gets NULL. No hole holds 61 bytes: the largest has 60, of 90 free in all.',
  ],
  ['kallocator', `init size=100;${HOLES};free b`, 'of 20, 5 and 10 merge into one hole of 35 bytes at 0.'],
  ['kallocator', `init size=100;${HOLES};compact`, 'compacted. Sliding 2 blocks down'],
  ['stack-heap', 'init stack=8 heap=10;push 3', 'saves the old top, 8, so top is now 4.'],
  ['stack-heap', 'init stack=8 heap=10;pop', 'refused, and nothing changes. Stack underflow'],
  ['stack-heap', 'init stack=8 heap=10;alloc a 4;free a', 'front of the free list, without merging.'],
  [
    'sbrk-malloc',
    'init;alloc a 1',
    'a gets 8 bytes at 8, after a header of 8 bytes. There is no hole for 16 bytes. sbrk moves the break up from 0 to 16.',
  ],
  ['sbrk-malloc', 'init fit=simple;alloc a 1', 'never looks at the holes'],
  ['sbrk-malloc', 'init free=no-tail;alloc a 1;free a', 'the break falls from 16 to 0.'],
  ['checked-malloc', 'init;alloc a 8;free a;free a', 'Cannot free 0: it is already free.'],
  ['quotedb', 'Owl:Who?;:remove:2', 'The script stops: cannot remove quotation 2'],
])('%s: %s', ([model, script, told]) => {
  const run = new Run({ model, text: script.replaceAll(';', '\n') });
  const { what, why } = narrate(run.at(run.steps.length - 1));
  expect(`${what} ${why}`).toContain(told);
});

test('a line of output leads to the step that printed it', () => {
  const run = new Run({ model: 'kallocator', text: 'init size=9\nalloc a 1\nstats\nfree a\n' });
  expect([1, 2, 8, 9, 10].map((line) => run.stepPrinting(line))).toEqual([1, 2, 2, 3, 3]);
});
