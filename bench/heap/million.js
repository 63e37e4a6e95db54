// A million mallocs of 8 to MOST bytes, then a million frees in random order.
// Prints the process's peak resident megabytes, the highest break in megabytes, and CPU seconds.
import { SbrkHeap } from '../../packages/heap/dist/index.js';
import { generator } from './random.js';

const most = Number(process.argv[2]);
const below = generator();
const heap = new SbrkHeap();
const blocks = new Int32Array(1_000_000).map(() => heap.mallocBestFit(8 + below(most - 7)));
const highestBreak = heap.break;
for (let left = blocks.length; left > 0; left--) {
  const victim = below(left);
  heap.freeNoTail(blocks[victim]);
  blocks[victim] = blocks[left - 1];
}
if (heap.break !== 0) throw new Error(`the break is still at ${heap.break}`);
const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
console.log([(maxRSS * 1024) / 1e6, highestBreak / 1e6, (userCPUTime + systemCPUTime) / 1e6].join('\n'));
