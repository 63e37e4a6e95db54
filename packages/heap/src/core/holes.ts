import { FreeIndex, NONE } from '../free-index/free-index.ts';
import { mergeEvent, type Span, searchEvent, splitEvent } from './events.ts';
import { type Fit, type HeapOptions, mergesLeft, mergesRight, type Policy, resolvePolicy } from './policy.ts';
import { SizeIndex } from './size-index.ts';

/** A free list in address order: cuts blocks from holes and merges them back, each in O(log n). */
export class Holes {
  index: FreeIndex | SizeIndex = new FreeIndex();
  readonly policy: Policy;
  readonly emit: HeapOptions['onEvent'];
  /** Whether SizeIndex will do. Once first fit has been asked for, it never does again. */
  #goesBySize: boolean;
  #lastFit?: Fit;

  /** `isSmall` promises that no address reaches 2^30. */
  constructor(options: HeapOptions, own?: Partial<Policy>, isSmall = false) {
    this.policy = resolvePolicy(options, own);
    this.emit = options.onEvent;
    this.#goesBySize = isSmall && this.policy.tie === 'first' && !this.emit;
  }

  /** Cuts a block from the hole that the fit picks. Returns its address, or NONE. */
  take(size: number, fit: Fit = this.policy.fit): number {
    if (fit !== this.#lastFit) this.#prepareFor(fit);
    const { index } = this;
    const hole = index.find(size, fit, this.policy.tie);
    this.emit?.(searchEvent(index as FreeIndex, size, fit, hole, this.#spanAt));
    if (hole === NONE) return NONE;
    const rest = index.sizeAt(hole) - size;
    if (rest === 0) {
      index.remove(hole);
      return hole;
    }
    const low = this.policy.cut === 'low';
    const address = low ? hole : hole + rest;
    this.emit?.(splitEvent(this.#spanAt(hole), address, size));
    index.replace(hole, low ? hole + size : hole, rest);
    return address;
  }

  /** Makes a block free. Returns the address of the hole that it is now part of. */
  give(address: number, size: number): number {
    const { index, policy } = this;
    const end = address + size;
    const touching = index.after(address) === end ? index.sizeAt(end) : 0;
    const before = index.before(address);
    const joins = before !== NONE && before + index.sizeAt(before) === address && mergesLeft(policy);
    const left = joins ? address - before : 0;
    const right = mergesRight(policy, joins) ? touching : 0;
    const total = left + size + right;
    if (total > size) this.emit?.(mergeEvent(address - left, [left, size, right]));
    if (joins) {
      index.replace(before, before, total);
      if (right > 0) index.remove(end);
    } else if (right > 0) index.replace(end, address, total);
    else index.add(address, size);
    return address - left;
  }

  contains(address: number): boolean {
    const hole = this.index.before(address + 1);
    return hole !== NONE && address < hole + this.index.sizeAt(hole);
  }

  #prepareFor(fit: Fit): void {
    this.#lastFit = fit;
    this.#goesBySize &&= fit !== 'first';
    const Index = this.#goesBySize ? SizeIndex : FreeIndex;
    const old = this.index;
    if (old instanceof Index) return;
    this.index = new Index();
    old.each((address, size) => this.index.add(address, size));
  }

  readonly #spanAt = (address: number): Span => ({ address, size: this.index.sizeAt(address) });
}
