import fc from 'fast-check';
import { expect, test } from 'vitest';
import { QuoteHeap } from './quote-heap.ts';

const rows = (heap) => heap.freeList().map(({ index, address, size }) => [index, address, size]);

/** A heap of 100 bytes that starts with blocks of these sizes. */
function filled(sizes, options = {}) {
  const heap = new QuoteHeap({ size: 100, ...options });
  for (const size of sizes) heap.getMemory(size);
  return heap;
}

test('takes the smallest block that fits, and the lowest of equals', () => {
  const heap = filled([9, 1, 5, 1, 5, 1]);
  for (const [address, size] of [
    [16, 5],
    [0, 9],
    [10, 5],
  ])
    heap.releaseMemory(address, size);
  expect(rows(heap)).toEqual([
    [3, 10, 5],
    [1, 16, 5],
    [2, 0, 9],
    [0, 22, 78],
  ]);
  expect([heap.getMemory(5), heap.getMemory(6), heap.getMemory(79)]).toEqual([10, 0, null]);
  expect(rows(heap)).toEqual([
    [2, 6, 3],
    [1, 16, 5],
    [0, 22, 78],
  ]);
});

test('a merge on both sides keeps the left record, and the right one is the next to be used', () => {
  const events = [];
  const heap = filled([4, 4, 4, 4, 4, 4], { onEvent: (event) => events.push(event) });
  for (const address of [8, 0, 4]) heap.releaseMemory(address, 4);
  expect(events.at(-1)).toMatchObject({
    type: 'merge',
    hole: { address: 0, size: 12 },
    parts: { length: 3 },
  });
  heap.releaseMemory(16, 4);
  expect(rows(heap)).toEqual([
    [1, 16, 4],
    [2, 0, 12],
    [0, 24, 76],
  ]);
});

test('biggestBlock follows the end of the list, and is undefined when nothing is free', () => {
  const heap = filled([40, 10]);
  heap.releaseMemory(0, 40);
  heap.getMemory(45);
  expect(heap.biggestBlock).toEqual({ index: 1, address: 0, size: 40 });
  expect(filled([100]).biggestBlock).toBeUndefined();
});

test.for([
  ['outside-heap', (heap) => heap.releaseMemory(100, 4)],
  ['inside-block', (heap) => heap.releaseMemory(1, 3)],
  ['already-freed', (heap) => heap.releaseMemory(8, 4)],
  ['invalid-size', (heap) => heap.releaseMemory(4, 3)],
  ['invalid-size', (heap) => heap.getMemory(0)],
  ['table-full', (heap) => heap.releaseMemory(0, 4)],
])('%s changes nothing', ([kind, misuse]) => {
  const heap = filled([4, 4], { records: 1 });
  const before = [heap.blocks(), heap.freeList()];
  expect(() => misuse(heap)).toThrow(expect.objectContaining({ name: 'HeapError', kind }));
  expect([heap.blocks(), heap.freeList()]).toEqual(before);
});

test('any sequence of calls keeps the books and the bytes intact', () => {
  const steps = fc.array(fc.tuple(fc.nat(9), fc.integer({ min: 1, max: 30 })), {
    minLength: 40,
    maxLength: 80,
  });
  const property = fc.property(steps, (calls) => {
    const heap = new QuoteHeap({ size: 200 });
    const live = [];
    for (const [mark, [choice, size]] of calls.entries()) {
      if (choice === 0) {
        for (const { before, after } of heap.compact())
          live.find((block) => block.address === before).address = after;
        expect(heap.stats().fragmentation).toBe(0);
      } else if (choice < 5 && live.length > 0) {
        const [block] = live.splice(size % live.length, 1);
        expect([...heap.memory.slice(block.address, block.address + block.size)]).toEqual(
          Array(block.size).fill(block.mark),
        );
        heap.releaseMemory(block.address, block.size);
      } else {
        const fits = heap.stats().largestFree >= size;
        const address = heap.getMemory(size);
        expect(address !== null).toBe(fits);
        if (fits) heap.memory.fill(mark, address, address + size);
        if (fits) live.push({ address, size, mark });
      }
      heap.check();
    }
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});
