import type { Probe } from '@mm/heap/reference';
import { MISTAKES } from './mistakes.ts';

const heapAfter = (added: string, removed: number[]) =>
  [
    ...[...added].map((author) => `${author}:x`),
    ...removed.map((at) => `:remove:${at}`),
    ':print:heaplist\n',
  ].join('\n');

/**
 * A probe that is cut from the tests merges with the end of the heap, where a program that starts its heap afresh
 * prints the same. So this one also merges between two quotations.
 */
export const PROBES: Probe[] = MISTAKES.list
  .filter(({ name }) => name === 'wrong-record-survives')
  .map((mistake) => ({
    ...mistake,
    signs: [
      { script: heapAfter('ab', [1, 1]), prints: /^ +0 +-1 +0 +196000$/ },
      { script: heapAfter('abcd', [1, 2, 1]), prints: /^ +2 +0 +0 +12$/ },
    ],
    controls: [heapAfter('ab', [2]), heapAfter('abc', [1, 1]), heapAfter('abcd', [1, 2])],
  }));
