import { KnownMistakes } from '../mistakes/known-mistakes.ts';
import { FIT_MISTAKES, MERGE_MISTAKES } from '../mistakes/list-rules.ts';
import type { Rules } from './mistaken-kallocator.ts';

export const MISTAKES = new KnownMistakes<Rules>({
  'Choosing a hole': {
    ...FIT_MISTAKES,
    'newest-hole-first': [
      'First fit tries the hole that was freed last, not the one with the lowest address.',
      { freedGoes: 'first' },
    ],
  },
  'Cutting a block': {
    'cut-from-high-end': ['A block is cut from the high end of its hole, not the low end.', { cut: 'high' }],
    'empty-hole-kept': ['After an exact fit, a hole of 0 bytes stays in the free list.', { smallestHole: 0 }],
    'rounded-to-4': [
      'Sizes are rounded up to a multiple of 4, but nothing is aligned here.',
      { alignment: 4 },
    ],
    'rounded-to-8': [
      'Sizes are rounded up to a multiple of 8, but nothing is aligned here.',
      { alignment: 8 },
    ],
  },
  'Freeing and merging': MERGE_MISTAKES,
  Compaction: {
    'compaction-loses-data': [
      'Compaction gives blocks new addresses, but their contents do not all arrive there.',
      { compactionCopies: false },
    ],
  },
  Statistics: {
    'available-is-largest': [
      'available_memory gives the size of the largest hole, not of all the holes together.',
      { available: 'largestFree' },
    ],
    'smallest-always-zero': [
      'The smallest free chunk size is always 0, as if the search for it began at 0.',
      { findsSmallestHole: false },
    ],
  },
});
