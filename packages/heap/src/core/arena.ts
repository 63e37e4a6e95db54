import { NONE } from '../free-index/free-index.ts';
import { BlockTable } from './block-table.ts';
import { type Block, checkBlocks, type HeapStats, statsOf } from './blocks.ts';
import { badFree, ensureIntact, type HeapError } from './errors.ts';
import { Holes } from './holes.ts';
import type { HeapOptions, Policy } from './policy.ts';

/** The most memory that any one heap holds, in bytes. */
export const MAX_BYTES = 2 ** 30;

/** The books of a region whose free list is in address order: which parts are blocks, and which holes. */
export class Arena {
  readonly holes: Holes;
  readonly allocated = new BlockTable();
  readonly header: number;
  size: number;

  constructor(size: number, header: number, options: HeapOptions, own?: Partial<Policy>) {
    this.holes = new Holes(options, own, true);
    this.header = header;
    this.size = size;
    if (size > 0) this.holes.index.add(0, size);
  }

  /** Places a block in a hole. Returns its address, or NONE. */
  allocate(size: number, fit = this.holes.policy.fit): number {
    const address = this.holes.take(size, fit);
    if (address !== NONE) this.record(address, size);
    return address;
  }

  record(address: number, size: number): void {
    this.allocated.add(address, size);
    this.holes.emit?.({ type: 'allocate', block: { address, size } });
  }

  /** Frees the block that its owner knows by `pointer`, and returns the hole that it is now part of. */
  free(pointer: number | null, extent = this.size): number {
    const address = typeof pointer === 'number' ? pointer - this.header : NONE;
    const size = this.allocated.take(address);
    if (size === 0) throw this.#badFree(pointer, extent);
    this.holes.emit?.({ type: 'free', block: { address, size } });
    return this.holes.give(address, size);
  }

  *blocks(): Generator<Block> {
    const { index } = this.holes;
    for (let address = 0; address < this.size; ) {
      const used = this.allocated.get(address);
      ensureIntact(used > 0 || index.after(address - 1) === address, `no block starts at ${address}`);
      const size = used || index.sizeAt(address);
      yield { address, size, header: this.header, free: used === 0 };
      address += size;
    }
  }

  stats(): HeapStats {
    return statsOf(this.size, this.allocated.count, this.holes.index);
  }

  check(): void {
    checkBlocks(this.blocks(), this.stats(), this.holes.policy.merge === 'both');
  }

  #badFree(pointer: number | null, extent: number): HeapError {
    return badFree(pointer, extent, (address) => address >= this.size || this.holes.contains(address));
  }
}
