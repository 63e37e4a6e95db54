import { KnownMistakes } from '../mistakes/known-mistakes.ts';
import type { Rules } from './mistaken-stack-heap.ts';

export const MISTAKES = new KnownMistakes<Rules>({
  Pushing: {
    'push-returns-top': ['push gives the new top, not the address after it.', { pushReturnsTop: true }],
    'last-word-refused': [
      'push reports an overflow when the record would fill the stack exactly.',
      { usesLastWord: false },
    ],
    'empty-record-refused': [
      'push 0 reports an overflow, but it should take one word.',
      { takesEmptyRecord: false },
    ],
  },
  'Choosing a hole': {
    'always-first-fit': [
      'alloc takes the first hole that fits, whatever fit the script asks for.',
      { bestFit: 'first', worstFit: 'first' },
    ],
    'ties-go-last': [
      'Of equally good holes, the last in the free list is taken, not the first.',
      { tie: 'last' },
    ],
    'exact-fit-refused': ['A hole of exactly N + 1 words is skipped.', { takesExactFit: false }],
  },
  'Cutting a block': {
    'cuts-high-end': ['A block is cut from the high end of its hole, not the low end.', { cut: 'high' }],
    'two-words-not-split': [
      'Two words left over stay in the block, but they should become a hole.',
      { smallestHole: 3 },
    ],
    'rest-goes-first': [
      'What is left of a hole goes to the front of the free list, not to the place of the hole.',
      { restKeepsPlace: false },
    ],
  },
  Freeing: {
    'freed-goes-last': [
      'A freed block goes to the end of the free list, not the front.',
      { freedGoes: 'last' },
    ],
    'merges-on-free': [
      'Holes are merged and put in address order at every free, not only when no hole fits.',
      { mergesAllOnFree: true },
    ],
  },
  'When no hole fits': {
    'merges-before-failing': [
      'Holes are merged even when they add up to too few words, but then nothing should change.',
      { mergesBeforeFailing: true },
    ],
    'slides-without-merging': [
      'Blocks are slid down although merging holes would have made room.',
      { mergesBeforeSliding: false },
    ],
    'never-slides': [
      'alloc gives NULL when merging is not enough, but it should slide the blocks down.',
      { slides: false },
    ],
    'lists-unmoved-blocks': [
      'A moved line is printed for blocks that kept their address.',
      { listsUnmoved: true },
    ],
  },
});
