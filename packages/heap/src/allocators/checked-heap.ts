import { Arena, MAX_BYTES } from '../core/arena.ts';
import type { Block, HeapStats } from '../core/blocks.ts';
import { type CallSite, HeapError, requireSize, wholeOption } from '../core/errors.ts';
import type { HeapOptions } from '../core/policy.ts';
import { NONE } from '../free-index/free-index.ts';
import { callerSite } from './call-site.ts';

/**
 * A `malloc` that tells what went wrong and where. Each fault is a HeapError whose `site` is the caller's
 * file and line, or the site given as the last argument. Calls are O(log n), plus the bytes cleared.
 *
 *     memory  | a |  hole  |  b  |      hole      |     no headers
 *     table   (0, 4) (12, 6) ...                        at most `slots` entries
 */
export class CheckedHeap {
  readonly memory: Uint8Array;
  readonly #arena: Arena;
  readonly #slots: number;

  constructor(options: HeapOptions & { readonly size?: number; readonly slots?: number } = {}) {
    const size = wholeOption('size', options.size ?? 5000, 1, MAX_BYTES);
    this.#slots = wholeOption('slots', options.slots ?? 50, 1, MAX_BYTES);
    this.#arena = new Arena(size, 0, options);
    this.memory = new Uint8Array(size);
  }

  malloc(size: number, site?: CallSite): number {
    try {
      return this.#allocate(size);
    } catch (error) {
      throw traced(error, site ?? callerSite());
    }
  }

  /** As `malloc`, with every byte 0. */
  calloc(size: number, site?: CallSite): number {
    try {
      const address = this.#allocate(size);
      this.memory.fill(0, address, address + size);
      return address;
    } catch (error) {
      throw traced(error, site ?? callerSite());
    }
  }

  /** Frees a block and clears its bytes. */
  free(address: number | null, site?: CallSite): void {
    try {
      const start = Number(address);
      const size = this.#arena.allocated.get(start);
      this.#arena.free(address);
      this.memory.fill(0, start, start + size);
    } catch (error) {
      throw traced(error, site ?? callerSite());
    }
  }

  /** Every block and hole, in address order. */
  blocks(): Iterable<Block> {
    return this.#arena.blocks();
  }

  stats(): HeapStats {
    return this.#arena.stats();
  }

  /** Throws a `corrupt` error unless the books agree with each other. */
  check(): void {
    this.#arena.check();
  }

  #allocate(size: number): number {
    requireSize(size);
    if (this.#arena.allocated.count === this.#slots) {
      throw new HeapError('table-full', `table full: all ${this.#slots} entries are in use`);
    }
    const address = this.#arena.allocate(size);
    if (address !== NONE) return address;
    const { largest } = this.#arena.holes.index;
    throw new HeapError(
      'out-of-memory',
      `out of memory: asked for ${size}, and the largest hole is ${largest}`,
    );
  }
}

const traced = (error: unknown, site: CallSite | undefined): unknown =>
  error instanceof HeapError ? new HeapError(error.kind, error.message, site) : error;
