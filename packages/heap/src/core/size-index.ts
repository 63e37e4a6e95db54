import type { Fit } from '../free-index/fit.ts';
import { HoleRecords } from '../free-index/hole-records.ts';
import { NumberSet } from '../free-index/number-set.ts';
import { BlockTable } from './block-table.ts';

/**
 * As FreeIndex, for best and worst fit alone, with ties to the first and positions below 2^30. It needs no tree by position: a hash
 * table finds a hole, and a bitmap its neighbours.
 */
export class SizeIndex {
  count = 0;
  total = 0;
  #holes = new HoleRecords();
  /** Each hole's record, by its position. */
  #records = new BlockTable();
  #positions = new NumberSet();

  get largest(): number {
    return this.#holes.largest;
  }

  get smallest(): number {
    return this.count === 0 ? 0 : this.sizeAt(this.#holes.find(1));
  }

  find(need: number, fit: Fit): number {
    return this.#holes.find(fit === 'worst' ? Math.max(need, this.largest) : need);
  }

  sizeAt(position: number): number {
    return this.#holes.sizeOf(this.#records.get(position));
  }

  before(position: number): number {
    return this.#positions.before(position);
  }

  after(position: number): number {
    return this.#positions.after(position);
  }

  add(position: number, size: number): void {
    this.count++;
    this.total += size;
    this.#records.add(position, this.#holes.add(position, size));
    this.#positions.add(position);
  }

  remove(position: number): void {
    const record = this.#records.take(position);
    this.count--;
    this.total -= this.#holes.sizeOf(record);
    this.#holes.remove(record);
    this.#positions.remove(position);
  }

  replace(position: number, newPosition: number, newSize: number): void {
    if (position !== newPosition) {
      this.remove(position);
      this.add(newPosition, newSize);
      return;
    }
    const record = this.#records.get(position);
    this.total += newSize - this.#holes.sizeOf(record);
    // The record that was removed last is the next to be used.
    this.#holes.remove(record);
    this.#holes.add(position, newSize);
  }

  each(visit: (position: number, size: number) => void): void {
    for (let at = this.after(-1); at !== -1; at = this.after(at)) visit(at, this.sizeAt(at));
  }

  clear(): void {
    this.count = this.total = 0;
    this.#holes = new HoleRecords();
    this.#records = new BlockTable();
    this.#positions = new NumberSet();
  }
}
