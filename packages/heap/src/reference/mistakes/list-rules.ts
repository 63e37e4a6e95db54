import type { Fit, Policy, Tie } from '../../core/policy.ts';

/** How a right free list works, unless an assignment's own rules say otherwise. */
export const LIST_RULES = {
  /** The fit that is used when best fit is asked for. */
  bestFit: 'best' as Fit,
  worstFit: 'worst' as Fit,
  tie: 'first' as Tie,
  takesExactFit: true,
  /** If not, only the hole at the end of the heap is used. */
  reusesHoles: true,
  cut: 'low' as Policy['cut'],
  /** A smaller remainder goes with the block. At 0, an exact fit leaves a hole of no size. */
  smallestHole: 1,
  /** If not, what is left of a hole goes to the front of the list. */
  restKeepsPlace: true,
  freedGoes: 'by-address' as 'by-address' | 'first' | 'last',
  mergesLeft: true,
  mergesRight: true,
  /** If not, a block between two holes joins only the left one. */
  mergesBothSides: true,
};

export type ListRules = typeof LIST_RULES;

type Mistakes = Record<string, [summary: string, change: Partial<ListRules>]>;

/** The mistakes that kallocator and sbrk-malloc have in common. */
export const FIT_MISTAKES: Mistakes = {
  'best-fit-is-first-fit': [
    'Best fit takes the first hole that is big enough, not the smallest.',
    { bestFit: 'first' },
  ],
  'worst-fit-is-first-fit': [
    'Worst fit takes the first hole that is big enough, not the largest.',
    { worstFit: 'first' },
  ],
  'best-and-worst-swapped': [
    'Best fit takes the largest hole, and worst fit the smallest.',
    { bestFit: 'worst', worstFit: 'best' },
  ],
  'exact-fit-refused': ['A hole of exactly the size needed is skipped.', { takesExactFit: false }],
};

export const MERGE_MISTAKES: Mistakes = {
  'no-merge-left': ['A freed block is not merged with the hole just before it.', { mergesLeft: false }],
  'no-merge-right': ['A freed block is not merged with the hole just after it.', { mergesRight: false }],
  'no-merge': [
    'A freed block is never merged with the holes beside it.',
    { mergesLeft: false, mergesRight: false },
  ],
  'no-three-way-merge': [
    'A block freed between two holes is merged with only one of them.',
    { mergesBothSides: false },
  ],
};
