import quotedb from '../../../../fixtures/quotedb/tests/quoteDB-0.txt?raw';
import type { Script } from '../page-data.ts';

const lines = (...script: string[]) => `${script.join('\n')}\n`;

/** Each handout's worked example. */
export const EXAMPLES: readonly Script[] = [
  { model: 'quotedb', text: quotedb },
  {
    model: 'stack-heap',
    text: lines(
      'init stack=8 heap=10 fit=first',
      'push 3',
      'push 2',
      'push 1',
      'pop',
      'alloc p1 4',
      'alloc p2 2',
      'free p1',
      'alloc p3 1',
      'dump',
    ),
  },
  {
    model: 'sbrk-malloc',
    text: lines(
      'init fit=worst free=simple',
      'alloc p1 20',
      'alloc p2 20',
      'alloc p3 20',
      'free p2',
      'alloc p4 20',
      'free p1',
      'free p3',
      'free p4',
    ),
  },
  {
    model: 'checked-malloc',
    text: lines(
      'init size=5000 slots=50',
      'alloc a 20',
      'alloc b 5000',
      'calloc b 8',
      'free-inside a 4',
      'free a',
      'free a',
    ),
  },
  {
    model: 'kallocator',
    text: lines(
      'init size=100 fit=best',
      'alloc a 20',
      'alloc b 30',
      'free a',
      'alloc c 60',
      'stats',
      'compact',
      'alloc c 60',
    ),
  },
];
