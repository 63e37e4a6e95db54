import { BySize } from './by-size.ts';
import type { Fit, Tie } from './fit.ts';
import { Tree } from './tree.ts';

/** No such hole; also the link that ends a free list. */
export const NONE = -1;

/**
 * The holes of a free list, each known by its position: any number from 0 up that sorts as the list does,
 * which for a list in address order is the address. Gives the hole that a scan of the list would give,
 * in O(log n) under every fit.
 */
export class FreeIndex {
  count = 0;
  total = 0;
  /** Pairs of position and size. */
  readonly #list = new Tree(true);
  /** Made on first need, since first and worst fit do without it. */
  #bySize: BySize | undefined;

  get largest(): number {
    return this.#list.greatestValue;
  }

  get smallest(): number {
    return this.count === 0 ? 0 : this.sizeAt(this.find(1, 'best', 'first'));
  }

  /** The position of the hole that the fit picks for `need`, which is above 0; or NONE. */
  find(need: number, fit: Fit, tie: Tie): number {
    const list = this.#list;
    if (fit === 'first') return list.seekValue(need) ? list.key : NONE;
    const least = fit === 'worst' ? Math.max(need, this.largest) : need;
    if (fit === 'worst' && tie === 'first') return list.seekValue(least) ? list.key : NONE;
    return (this.#bySize ?? this.#sortBySize()).find(least, tie);
  }

  sizeAt(position: number): number {
    return this.#at(position).value;
  }

  /** The nearest hole before a position, or NONE. */
  before(position: number): number {
    return this.#at(position).previous() ? this.#list.key : NONE;
  }

  /** The nearest hole after a position that has at least `need`, or NONE. */
  after(position: number, need = 1): number {
    const list = this.#at(position);
    return (list.key > position && list.value >= need) || list.next(need) ? list.key : NONE;
  }

  add(position: number, size: number): void {
    this.#at(position).insert(position, size);
    this.#enter(position, size);
  }

  remove(position: number): void {
    this.#leave(position, this.sizeAt(position));
    this.#list.remove();
  }

  /** Changes a hole that keeps its place among the others. */
  replace(position: number, newPosition: number, newSize: number): void {
    this.#leave(position, this.sizeAt(position));
    this.#list.set(newPosition, newSize);
    this.#enter(newPosition, newSize);
  }

  /** The positions, in order, of the first `limit` holes that have at least `need`. */
  positions(need = 1, limit = Infinity): number[] {
    const found: number[] = [];
    for (let at = this.after(NONE, need); at !== NONE && found.length < limit; at = this.after(at, need)) {
      found.push(at);
    }
    return found;
  }

  /** Visits every hole, in order. `visit` must leave this index alone. */
  each(visit: (position: number, size: number) => void): void {
    const list = this.#list;
    for (let more = list.seekValue(1); more; more = list.next(1)) visit(list.key, list.value);
  }

  clear(): void {
    this.count = this.total = 0;
    this.#list.clear();
    this.#bySize = undefined;
  }

  #at(position: number): Tree {
    if (this.#list.key !== position) this.#list.seekNear(position);
    return this.#list;
  }

  #enter(position: number, size: number): void {
    this.count++;
    this.total += size;
    this.#bySize?.add(size, position);
  }

  #leave(position: number, size: number): void {
    this.count--;
    this.total -= size;
    this.#bySize?.remove(size, position);
  }

  #sortBySize(): BySize {
    const bySize = new BySize();
    this.each((position, size) => bySize.add(size, position));
    this.#bySize = bySize;
    return bySize;
  }
}
