import { withCommas } from '../base/words.ts';
import { KnownMistakes } from '../mistakes/known-mistakes.ts';
import type { Rules } from './mistaken-library.ts';
import type { Settings } from './settings.ts';

// Verdicts show no addresses, so a summary must hold for every layout that gives them.
export const mistakesFor = ({ largest, blocks, calloc, leaks }: Settings): KnownMistakes<Rules> =>
  new KnownMistakes<Rules>({
    Allocating: {
      'heap-too-small': [
        `A large request is refused even when no block is allocated. Up to ${withCommas(largest)} bytes must succeed then.`,
        { usableSize: largest - Math.ceil(largest / 40) },
      ],
      'too-few-blocks': [`Fewer than ${blocks} blocks can be allocated at one time.`, { slots: blocks - 1 }],
    },
    Clearing: {
      ...(calloc && {
        'calloc-not-cleared': [
          'calloc hands out used memory without clearing all of it.',
          { callocClears: false },
        ],
      }),
    },
    Freeing: {
      'free-does-nothing': ['free does not make a block available again.', { frees: false }],
      'exact-fit-refused': [
        'A freed block cannot take a request of the same size again.',
        { takesExactFit: false },
      ],
      'holes-never-reused': ['A hole between two blocks is never used again.', { reusesHoles: false }],
    },
    Merging: {
      'no-merge-left': [
        'A freed block is not merged with the hole before it (after it, if you cut blocks from the high end).',
        { mergesLeft: false },
      ],
      'no-merge-right': [
        'A freed block is not merged with the hole after it (before it, if you cut blocks from the high end).',
        { mergesRight: false },
      ],
      'no-merge': ['Holes that touch are never merged.', { mergesLeft: false, mergesRight: false }],
      'no-three-way-merge': [
        'A block freed between two holes is merged with only one of them.',
        { mergesBothSides: false },
      ],
    },
    Faults: {
      'no-room-not-reported': [
        'A request that cannot be met is refused without a report.',
        { 'hides out-of-memory': true },
      ],
      'null-not-reported': ['free(NULL) is not reported.', { 'hides null-pointer': true }],
      'double-free-not-reported': [
        'Freeing a block a second time is not reported.',
        { 'hides already-freed': true },
      ],
      'outside-not-reported': [
        'Freeing an address outside the array is not reported.',
        { 'hides outside-heap': true },
      ],
      'inside-not-reported': [
        'Freeing an address inside a block is not reported.',
        { 'hides inside-block': true },
      ],
    },
    'Naming the caller': {
      'wrong-line': ["A report names the caller's file, but not the line of the call.", { namesLine: false }],
      'wrong-file': ["A report names the line of the call, but not the caller's file.", { namesFile: false }],
      'caller-not-named': [
        'A report names neither the file nor the line of the call. Take __FILE__ and __LINE__ in the macro, and print them.',
        { namesFile: false, namesLine: false },
      ],
      ...(calloc && {
        'calloc-loses-caller': [
          "calloc's reports do not name the place where calloc was called.",
          { callocNamesCaller: false },
        ],
      }),
    },
    Leaks: {
      ...(leaks && {
        'leaks-not-reported': [
          'Blocks that are still allocated at exit are not reported.',
          { reportsLeaks: false },
        ],
      }),
    },
  });
