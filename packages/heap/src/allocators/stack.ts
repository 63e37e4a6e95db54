import { type Block, type HeapStats, statsOf } from '../core/blocks.ts';
import { ensureIntact, HeapError, requireSize, wholeOption } from '../core/errors.ts';
import type { HeapOptions } from '../core/policy.ts';

export const MAX_WORDS = 2 ** 26;

/**
 * A stack of activation records that grows down. Each record starts with the previous `top`. O(1) a call.
 *
 *     word   0      1   2   3   4   5   6   7
 *          | free | 4 | record | 8 |   record   |      top = 1
 */
export class Stack {
  readonly memory: Int32Array;
  /** Every value of `top` before the present one, so that an overwritten word cannot lead `pop` astray. */
  readonly #tops: number[] = [];
  readonly #emit: HeapOptions['onEvent'];
  #top: number;

  constructor(options: Pick<HeapOptions, 'onEvent'> & { readonly size: number }) {
    this.#top = wholeOption('size', options.size, 0, MAX_WORDS);
    this.#emit = options.onEvent;
    this.memory = new Int32Array(this.#top);
  }

  /** The lowest word in use, or the size when the stack is empty. */
  get top(): number {
    return this.#top;
  }

  /** Returns the address of a new record of `size` words. */
  push(size: number): number {
    requireSize(size, 0);
    const address = this.#top - size - 1;
    if (address < 0) {
      throw new HeapError('overflow', `stack overflow: the record needs ${size + 1}, with ${this.#top} left`);
    }
    this.memory[address] = this.#top;
    this.#tops.push(this.#top);
    this.#top = address;
    this.#emit?.({ type: 'push', block: { address, size: size + 1 } });
    return address + 1;
  }

  pop(): void {
    const previous = this.#tops.at(-1);
    if (previous === undefined)
      throw new HeapError('underflow', 'stack underflow: there is no record to pop');
    this.#ensureSaved(this.#top, previous);
    this.#emit?.({ type: 'pop', block: { address: this.#top, size: previous - this.#top } });
    this.#tops.pop();
    this.#top = previous;
  }

  /** The unused words, then the records from the newest to the oldest. */
  *blocks(): Iterable<Block> {
    let address = this.#top;
    if (address > 0) yield { address: 0, size: address, header: 0, free: true };
    for (const end of this.#tops.toReversed()) {
      yield { address, size: end - address, header: 1, free: false };
      address = end;
    }
  }

  stats(): HeapStats {
    const total = this.#top;
    const holes = { count: Math.sign(total), total, largest: total, smallest: total };
    return statsOf(this.memory.length, this.#tops.length, holes);
  }

  /** Throws a `corrupt` error if a saved `top` was overwritten. */
  check(): void {
    for (const { address, size, free } of this.blocks())
      if (!free) this.#ensureSaved(address, address + size);
  }

  #ensureSaved(address: number, top: number): void {
    ensureIntact(this.memory[address] === top, `the saved top at ${address} was overwritten`);
  }
}
