import { HeapError } from '../core/errors.ts';
import type { Span } from '../core/events.ts';
import type { QuoteHeapRules } from './rules.ts';

/** A free block, and the slot that describes it (`heap.rec[index]` in C). */
export interface Hole extends Span {
  readonly index: number;
}

/** The table of free-block records: those in use, in list order, and a stack of the rest. */
export class RecordList {
  readonly holes: Hole[] = [];
  readonly capacity: number;
  /** The stack of unused records is these, on top of every index from `#neverUsed` up. */
  readonly #released: number[] = [];
  #neverUsed = 0;

  /** The list starts with one block in record 0, or none if the block has no size. */
  constructor(capacity: number, first: Span) {
    this.capacity = capacity;
    if (first.size > 0) this.holes.push({ index: this.takeRecord(), ...first });
  }

  takeRecord(): number {
    if (this.holes.length === this.capacity) {
      throw new HeapError('table-full', `all ${this.capacity} records of free blocks are in use`);
    }
    return this.#released.pop() ?? this.#neverUsed++;
  }

  link(hole: Hole, { precedes }: QuoteHeapRules): void {
    const at = this.holes.findIndex((listed) => precedes(hole, listed));
    this.holes.splice(at < 0 ? this.holes.length : at, 0, hole);
  }

  unlink(hole: Hole): void {
    this.holes.splice(this.holes.indexOf(hole), 1);
  }

  /** Unlinks the block, and pushes its record on the unused stack. */
  drop(hole: Hole): void {
    this.unlink(hole);
    this.#released.push(hole.index);
  }

  /** Changes a block's bounds, and moves it to where it now belongs. */
  shrink(hole: Hole, rest: Span, rules: QuoteHeapRules): void {
    const shrunk = { index: hole.index, ...rest };
    if (rules.resortsAfterSplit) {
      this.unlink(hole);
      this.link(shrunk, rules);
    } else this.holes[this.holes.indexOf(hole)] = shrunk;
  }
}
