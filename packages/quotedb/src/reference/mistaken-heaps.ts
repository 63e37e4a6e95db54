import { QuoteHeap, type Span } from '@mm/heap';

function heapWith(change: Partial<QuoteHeap['rules']>): typeof QuoteHeap {
  return class extends QuoteHeap {
    constructor(options?: ConstructorParameters<typeof QuoteHeap>[0]) {
      // A heap that fails to merge needs more records than a right one.
      super({ ...options, records: 2 ** 30 });
      this.rules = { ...this.rules, ...change };
    }
  };
}

const byAddress = (a: Span, b: Span) => a.address - b.address;

export const FirstFit = heapWith({
  choose: (holes, size) => holes.filter((hole) => hole.size >= size).sort(byAddress)[0],
});
export const WorstFit = heapWith({ choose: (holes, size) => holes.findLast((hole) => hole.size >= size) });
export const ExactFitRefused = heapWith({ choose: (holes, size) => holes.find((hole) => hole.size > size) });
export const NoResortAfterSplit = heapWith({ resortsAfterSplit: false });
export const TiesNewestFirst = heapWith({ precedes: (linked, listed) => linked.size <= listed.size });
export const TiesOldestFirst = heapWith({ precedes: (linked, listed) => linked.size < listed.size });
export const NoMergeLeft = heapWith({ joins: (_, right) => [right] });
export const NoMergeRight = heapWith({ joins: (left) => [left] });
export const NoMerge = heapWith({ joins: () => [] });
export const NoThreeWayMerge = heapWith({ joins: (left, right) => [right ?? left] });
export const RightRecordSurvives = heapWith({ joins: (left, right) => [right, left] });
