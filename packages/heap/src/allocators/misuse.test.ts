import { describe, expect, test } from 'vitest';
import { CheckedHeap, HeapError, Kallocator, SbrkHeap, Stack, WordHeap } from '../index.ts';

function errorOf(call) {
  try {
    call();
  } catch (error) {
    expect(error).toBeInstanceOf(HeapError);
    return error;
  }
}

describe.each([
  [Kallocator, 'kalloc', 'kfree'],
  [CheckedHeap, 'calloc', 'free'],
  [SbrkHeap, 'mallocBestFit', 'freeNoTail'],
  [WordHeap, 'allocate', 'deallocate'],
])('%o', (Heap, allocate, free) => {
  function refuses(kind, call) {
    const heap = new Heap({ size: 200 });
    const [first, merged, live, last] = [20, 20, 20, 20].map((size) => heap[allocate](size));
    heap.memory.fill(9, live, live + 20);
    for (const address of [first, merged, last]) heap[free](address);
    const state = () => [[...heap.blocks()], [...heap.memory], heap.stats()];
    const before = state();
    expect(errorOf(() => call(heap, { first, merged, live, last }))?.kind).toBe(kind);
    expect(state()).toEqual(before);
    heap.check();
  }

  test.each([0, -1, 1.5, Number.NaN, Infinity, '4', undefined])('refuses the size %o', (size) =>
    refuses('invalid-size', (heap) => heap[allocate](size)),
  );

  test.each([-1, 200, 2 ** 32, 0.5, Number.NaN, undefined])('refuses to free %o', (address) =>
    refuses('outside-heap', (heap) => heap[free](address)),
  );

  test.each(['first', 'merged', 'last'])('refuses a second free of the %s block', (name) =>
    refuses('already-freed', (heap, blocks) => heap[free](blocks[name])),
  );

  test('refuses NULL', () => refuses('null-pointer', (heap) => heap[free](null)));

  test('refuses an inner address', () => refuses('inside-block', (heap, { live }) => heap[free](live + 8)));

  test('refuses an unknown policy', () => {
    expect(() => new Heap({ size: 200, cut: 'middle' })).toThrow('cut must be low or high, not "middle"');
  });
});

test('a region has a size within the limit', () => {
  for (const Heap of [Kallocator, CheckedHeap, WordHeap, Stack]) {
    for (const size of [-1, 2.5, 2 ** 31])
      expect(errorOf(() => new Heap({ size }))?.kind).toBe('invalid-option');
  }
});

test("CheckedHeap names the caller's file and line", () => {
  const heap = new CheckedHeap();
  const calls = [() => heap.malloc(9999), () => heap.calloc(-1), () => heap.free(null)];
  const [, line] = /:(\d+):\d+/.exec(new Error().stack);
  for (const call of calls) {
    expect(errorOf(call).site).toEqual({
      file: expect.stringMatching(/^[^ (]*misuse\.test\.ts$/),
      line: line - 1,
    });
  }
  expect(() => heap.free(7, { file: 'main.c', line: 12 })).toThrow(
    'main.c:12: cannot free 7: it is already free',
  );
});

test('check finds a write past the end of a block', () => {
  const [sbrk, words, stack] = [new SbrkHeap(), new WordHeap({ size: 10 }), new Stack({ size: 8 })];
  const overruns = [sbrk.mallocSimple(8) + 12, words.allocate(2) + 3, stack.push(2) && stack.push(2) + 2];
  sbrk.mallocSimple(8);
  [sbrk, words, stack].forEach((heap, which) => {
    heap.check();
    heap.memory[overruns[which]] = 99;
    expect(errorOf(() => heap.check())?.kind).toBe('corrupt');
  });
});
