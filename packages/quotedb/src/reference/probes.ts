import type { Probe } from '@mm/heap/reference';
import { MISTAKES } from './mistakes.ts';

const heapAfter = (added: string, removed: number[]) =>
  [
    ...[...added].map((author) => `${author}:x`),
    ...removed.map((at) => `:remove:${at}`),
    ':print:heaplist\n',
  ].join('\n');

const query = (field: string, text: string) => `ab:ab\nb:b\n:query:${field}:${text}\n`;
const FIELDS = ['author', 'quote'];

/** For the mistakes that a probe cut from the tests cannot tell from others. */
const BY_MISTAKE: Record<string, Pick<Probe, 'signs' | 'controls'>> = {
  // At the end of the heap, a program that starts its heap afresh prints the same. So this also merges between two quotations.
  'wrong-record-survives': {
    signs: [
      { script: heapAfter('ab', [1, 1]), prints: /^ +0 +-1 +0 +196000$/ },
      { script: heapAfter('abcd', [1, 2, 1]), prints: /^ +2 +0 +0 +12$/ },
    ],
    controls: [heapAfter('ab', [2]), heapAfter('abc', [1, 1]), heapAfter('abcd', [1, 2])],
  },
  // A query that finds nothing at all also misses text inside a field. So a match at the start must still be printed.
  'search-only-at-start': {
    signs: FIELDS.map((field) => ({ script: query(field, 'b'), prints: /^b:b$/ })),
    controls: FIELDS.flatMap((field) => [query(field, 'a'), query(field, 'ab')]),
  },
};

export const PROBES: Probe[] = MISTAKES.list.flatMap((mistake) => {
  const probe = BY_MISTAKE[mistake.name];
  return probe ? { ...mistake, ...probe } : [];
});
