// One case, in a process of its own so that no other has shaped the compiled code.
// Prints CPU nanoseconds for one free and one allocation.
import { MemPool } from '@thi.ng/malloc';
import { CheckedHeap, Kallocator, SbrkHeap, WordHeap } from '../../packages/heap/dist/index.js';
import { generator } from './random.js';

const [name, fit, ...numbers] = process.argv.slice(2);
const [live, ageing, rounds] = numbers.map(Number);
const size = live * 640;
const sbrkMalloc = { first: 'mallocFirstFit', best: 'mallocBestFit', worst: 'mallocWorstFit' }[fit];
const [heap, allocateName, freeName] = {
  Kallocator: () => [new Kallocator({ size, fit }), 'kalloc', 'kfree'],
  SbrkHeap: () => [new SbrkHeap(), sbrkMalloc, 'freeNoTail'],
  CheckedHeap: () => [new CheckedHeap({ size, fit, slots: live }), 'malloc', 'free'],
  WordHeap: () => [new WordHeap({ size, fit }), 'allocate', 'deallocate'],
  '@thi.ng/malloc': () => [new MemPool({ size }), 'malloc', 'free'],
}[name]();
const allocate = heap[allocateName].bind(heap);
const free = heap[freeName].bind(heap);
const below = generator();
const blocks = Int32Array.from({ length: live }, () => allocate(8 + below(505)));

function churn(count) {
  for (let round = 0; round < count; round++) {
    const victim = below(live);
    free(blocks[victim]);
    blocks[victim] = allocate(8 + below(505));
  }
}

// In short runs, so that the loop is compiled whole before it is timed.
for (let done = 0; done < ageing; done += 1000) churn(1000);
const times = [1, 2, 3, 4].map(() => {
  const start = process.cpuUsage();
  churn(rounds);
  const { user, system } = process.cpuUsage(start);
  return ((user + system) * 1000) / rounds;
});
console.log(Math.min(...times));
if (new Set(blocks).size !== live) throw new Error('two blocks share an address, so an allocation failed');
heap.check?.();
