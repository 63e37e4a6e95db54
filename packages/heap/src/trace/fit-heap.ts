import { BlockTable } from '../core/block-table.ts';
import { Holes } from '../core/holes.ts';
import type { Fit } from '../core/policy.ts';
import { NONE } from '../free-index/free-index.ts';

const ALIGNMENT = 8;

/**
 * A heap of addresses with no bytes behind them, under one fit. Blocks have no header, and are aligned.
 * When no hole fits it grows by no more than it must, and it never shrinks.
 */
export class FitHeap {
  readonly fit: Fit;
  size = 0;
  peakHoles = 0;
  readonly #holes: Holes;
  /** Each block's end by its id: the end is never 0, which the table cannot hold. */
  readonly #ends = new BlockTable('large');

  constructor(fit: Fit) {
    this.fit = fit;
    this.#holes = new Holes({ fit });
  }

  get holes(): number {
    return this.#holes.index.count;
  }

  allocate(id: number, request: number): void {
    const size = aligned(request);
    const address = this.#holes.take(size);
    this.#ends.add(id, address === NONE ? this.#grow(size) : address + size);
  }

  free(id: number, request: number): void {
    const size = aligned(request);
    this.#holes.give(this.#ends.take(id) - size, size);
    this.peakHoles = Math.max(this.peakHoles, this.holes);
  }

  /** Forgets a block's id, so that it stays allocated for good. */
  leak(id: number): void {
    this.#ends.take(id);
  }

  #grow(size: number): number {
    const { index } = this.#holes;
    const last = index.before(this.size);
    const endsInHole = last !== NONE && last + index.sizeAt(last) === this.size;
    if (endsInHole) index.remove(last);
    this.size = (endsInHole ? last : this.size) + size;
    return this.size;
  }
}

const aligned = (request: number): number => Math.max(1, Math.ceil(request / ALIGNMENT)) * ALIGNMENT;
