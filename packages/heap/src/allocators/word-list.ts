import { ensureIntact } from '../core/errors.ts';
import type { Span } from '../core/events.ts';
import { FreeIndex, NONE } from '../free-index/free-index.ts';

/**
 * The word heap's free list, written through to its memory. A freed block goes to the front, so a hole's
 * position in the index is not its address: positions count down, one for each block put at the front.
 */
export class WordList {
  readonly index = new FreeIndex();
  start = NONE;
  readonly #memory: Int32Array;
  readonly #addresses = new Map<number, number>();
  readonly #positions = new Map<number, number>();
  readonly #startsByEnd = new Map<number, number>();
  #front = Number.MAX_SAFE_INTEGER;

  constructor(memory: Int32Array) {
    this.#memory = memory;
  }

  readonly spanAt = (position: number): Span => ({
    address: this.#addressAt(position),
    size: this.index.sizeAt(position),
  });

  /** The size of the hole that starts at an address, or 0. */
  sizeFrom(address: number): number {
    const position = this.#positions.get(address);
    return position === undefined ? 0 : this.index.sizeAt(position);
  }

  /** The size of the hole that ends at an address, or 0. */
  sizeUpTo(end: number): number {
    return end - (this.#startsByEnd.get(end) ?? end);
  }

  /** Puts a hole in the list: at the front, or at a position that another hole has left. */
  add(address: number, size: number, position = --this.#front): void {
    this.index.add(position, size);
    this.#addresses.set(position, address);
    this.#positions.set(address, position);
    this.#startsByEnd.set(address + size, address);
    this.#memory[address] = size;
    this.#linkFrom(position);
    this.#linkFrom(this.index.before(position));
  }

  remove(address: number): void {
    const position = this.#positions.get(address)!;
    this.#startsByEnd.delete(address + this.index.sizeAt(position));
    this.#positions.delete(address);
    this.#addresses.delete(position);
    this.index.remove(position);
    this.#linkFrom(this.index.before(position));
  }

  /** Replaces the whole list. */
  rebuild(holes: readonly Span[]): void {
    for (const book of [this.index, this.#addresses, this.#positions, this.#startsByEnd]) book.clear();
    this.start = NONE;
    for (const { address, size } of holes.toReversed()) this.add(address, size);
  }

  /** The holes, in list order. */
  spans(): Span[] {
    return this.index.positions().map(this.spanAt);
  }

  check(): void {
    const holes = this.spans();
    ensureIntact(this.start === (holes[0]?.address ?? NONE), 'freeStart is not the first hole');
    holes.forEach(({ address }, place) => {
      const next = holes[place + 1]?.address ?? NONE;
      ensureIntact(this.#memory[address + 1] === next, `the link at ${address + 1} was overwritten`);
    });
  }

  #addressAt(position: number): number {
    return this.#addresses.get(position) ?? NONE;
  }

  #linkFrom(position: number): void {
    const next = this.#addressAt(this.index.after(position));
    if (position === NONE) this.start = next;
    else this.#memory[this.#addressAt(position) + 1] = next;
  }
}
