import { describe, expect, test } from 'vitest';
import { CheckedHeap, Kallocator, SbrkHeap, Stack, WordHeap } from '../index.ts';

const holesOf = (heap) =>
  [...heap.blocks()].filter(({ free }) => free).map(({ address, size }) => [address, size]);

describe('stack-heap', () => {
  test('a stack of 8 words', () => {
    const stack = new Stack({ size: 8 });
    expect([stack.push(3), stack.push(2), stack.top]).toEqual([5, 2, 1]);
    expect([stack.memory[1], stack.memory[4]]).toEqual([4, 8]);
    expect(() => stack.push(1)).toThrow('overflow');
    stack.pop();
    expect(stack.top).toBe(4);
  });

  function example(fit) {
    const heap = new WordHeap({ size: 10, fit });
    expect([heap.allocate(4), heap.allocate(2)]).toEqual([1, 6]);
    heap.deallocate(1);
    expect(heap.freeStart).toBe(0);
    return heap;
  }

  test('a heap of 10 words', () => {
    const heap = example('first');
    expect([heap.allocate(1), heap.freeStart]).toEqual([1, 2]);
    expect([...heap.memory]).toEqual([2, 8, 3, 8, 0, 3, -1, 0, 2, -1]);
  });

  test('best fit takes the exact hole instead', () => expect(example('best').allocate(1)).toBe(9));

  test('one spare word stays in the block', () => {
    const heap = example('first');
    expect([heap.allocate(3), heap.memory[0], heap.freeStart]).toEqual([1, 5, 8]);
  });
});

describe.each([8, 16])('sbrk-malloc with h = %i', (h) => {
  function row(...sizes) {
    const heap = new SbrkHeap({ header: h });
    return [heap, ...sizes.map((size) => heap.mallocSimple(size))];
  }

  test('a block holds what is written to it', () => {
    const [heap, p] = row(20);
    heap.memory.set(Buffer.from('hello world'), p);
    heap.mallocSimple(100_000);
    expect(Buffer.from(heap.memory.subarray(p, p + 11)).toString()).toBe('hello world');
  });

  test('the simple malloc ignores a hole, and worst fit takes it', () => {
    const [heap, , p2, p3] = row(20, 20, 20);
    heap.freeSimple(p2);
    expect(heap.mallocSimple(20)).toBeGreaterThan(p3);
    expect(heap.mallocWorstFit(20)).toBe(p2);
  });

  test('the list runs from base through the headers, in address order', () => {
    const [heap, a, , c] = row(1, h, h + 1);
    expect(heap.base).toBe(null);
    heap.freeSimple(c);
    heap.freeSimple(a);
    const words = new Int32Array(heap.memory.buffer);
    const header = (address) => ({ ptr: words[address / 4], size: words[(address + h / 2) / 4] });
    expect([heap.base, header(0), header(4 * h)]).toEqual([
      0,
      { ptr: 4 * h, size: 2 * h },
      { ptr: -1, size: 3 * h },
    ]);
  });

  test.each(['left', 'right'])('neighbours merge, the %s one freed first', (first) => {
    const [heap, a, b] = row(h, h, h);
    for (const address of first === 'left' ? [a, b] : [b, a]) heap.freeSimple(address);
    expect(holesOf(heap)).toEqual([[0, 4 * h]]);
  });

  test.each([
    ['gives up its high end', 2 * h, 4 * h, [[0, 3 * h]]],
    ['is left as a bare header', 4 * h, 2 * h, [[0, h]]],
    ['goes whole once the request is rounded', 4 * h + 1, h, []],
    ['goes whole', 5 * h, h, []],
    ['is too small, so the break moves', 5 * h + 1, 9 * h, [[0, 6 * h]]],
  ])('a hole of 6h %s', (_, size, address, holes) => {
    const [heap, a] = row(5 * h, h);
    heap.freeSimple(a);
    expect([heap.mallocFirstFit(size), holesOf(heap)]).toEqual([address, holes]);
  });

  test('the last block takes the hole below it back to the system', () => {
    const [heap, , b, c] = row(h, h, h);
    heap.freeNoTail(b);
    expect(heap.break).toBe(6 * h);
    heap.freeNoTail(c);
    expect([heap.break, heap.base]).toEqual([2 * h, null]);
  });
});

describe('checked-malloc', () => {
  test('has 5,000 bytes and 50 entries', () => {
    const heap = new CheckedHeap();
    expect(() => heap.malloc(5001)).toThrow('out of memory');
    for (let block = 0; block < 50; block++) expect(heap.malloc(100)).toBe(block * 100);
    expect(() => heap.malloc(1)).toThrow('table full');
  });

  test('reuses a gap; free and calloc clear their own bytes alone', () => {
    const heap = new CheckedHeap({ size: 8 });
    const [, b] = [heap.malloc(2), heap.malloc(3), heap.malloc(3)];
    heap.memory.fill(7);
    heap.free(b);
    expect([...heap.memory]).toEqual([7, 7, 0, 0, 0, 7, 7, 7]);
    heap.memory.fill(7);
    expect([heap.calloc(2), ...heap.memory]).toEqual([b, 7, 7, 0, 0, 7, 7, 7, 7]);
  });
});

describe('kallocator', () => {
  test('merges at once, and compacts with its contents', () => {
    const heap = new Kallocator({ size: 10 });
    const [a, b, c, d] = [2, 1, 3, 2].map((size) => heap.kalloc(size));
    heap.memory.set([1, 1, 2, 3, 3, 3, 4, 4]);
    heap.kfree(b);
    heap.kfree(c);
    expect(heap.stats()).toMatchObject({
      freeBlocks: 2,
      largestFree: 4,
      smallestFree: 2,
      fragmentation: 1 / 3,
    });
    expect([heap.availableMemory(), heap.kalloc(6)]).toEqual([6, null]);
    expect(heap.compact()).toEqual([{ before: d, after: 2 }]);
    expect([...heap.memory.subarray(a, 4)]).toEqual([1, 1, 4, 4]);
    expect(heap.kalloc(6)).toBe(4);
    expect(heap.stats()).toMatchObject({ freeBlocks: 0, largestFree: 0, smallestFree: 0, fragmentation: 0 });
  });

  test('is of no use once destroyed', () => {
    const heap = new Kallocator({ size: 10 });
    heap.destroy();
    expect(() => heap.kalloc(1)).toThrow(expect.objectContaining({ kind: 'destroyed' }));
  });
});
