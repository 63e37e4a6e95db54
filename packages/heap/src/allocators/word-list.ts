import { BlockTable } from '../core/block-table.ts';
import { ensureIntact } from '../core/errors.ts';
import type { Span } from '../core/events.ts';
import type { SizeIndex } from '../core/size-index.ts';
import { type FreeIndex, NONE } from '../free-index/free-index.ts';

/**
 * The word heap's free list, written through to its memory. A freed block goes to the front, so a hole's
 * position in the index is a rank, which counts down. When the ranks run out, all the holes get new ones.
 */
export class WordList {
  start = NONE;
  readonly #memory: Int32Array;
  /** By rank. */
  #addresses = new Int32Array(0);
  #rank = 0;
  /** Each hole's position by its first word, and its size by its end. Only eager merging needs them. */
  readonly #edges: { readonly starts: BlockTable; readonly ends: BlockTable } | undefined;

  constructor(
    memory: Int32Array,
    findsNeighbours: boolean,
    readonly index: FreeIndex | SizeIndex,
  ) {
    this.#memory = memory;
    this.#edges = findsNeighbours ? { starts: new BlockTable(), ends: new BlockTable() } : undefined;
  }

  readonly spanAt = (position: number): Span => ({
    address: this.#addressAt(position),
    size: this.index.sizeAt(position),
  });

  /** The size of the hole that starts at an address, or 0. */
  sizeFrom(address: number): number {
    const position = this.#edges?.starts.get(address);
    return position ? this.index.sizeAt(position) : 0;
  }

  /** The size of the hole that ends at an address, or 0. */
  sizeUpTo(end: number): number {
    return this.#edges?.ends.get(end) ?? 0;
  }

  /** Puts a hole at the front. */
  add(address: number, size: number): void {
    if (this.#rank <= 1) this.rebuild(this.spans());
    this.index.add(--this.#rank, size);
    this.#write(this.#rank, address, size, this.start);
    this.start = address;
  }

  /** Takes out a hole that `sizeFrom` or `sizeUpTo` found. */
  remove(address: number): void {
    this.shrink(this.#edges!.starts.get(address), address, 0);
  }

  /** Leaves part of a hole in its place in the list, or nothing if `size` is 0. */
  shrink(position: number, address: number, size: number): void {
    const { index } = this;
    if (this.#edges) this.#forget(this.#addressAt(position), index.sizeAt(position));
    const previous = this.#addressAt(index.before(position));
    const next = this.#addressAt(index.after(position));
    if (size === 0) index.remove(position);
    else {
      index.replace(position, position, size);
      this.#write(position, address, size, next);
    }
    const link = size === 0 ? next : address;
    if (previous === NONE) this.start = link;
    else this.#memory[previous + 1] = link;
  }

  /** Replaces the whole list, and leaves three spare ranks for each hole. */
  rebuild(holes: readonly Span[]): void {
    if (this.#edges) for (const { address, size } of this.spans()) this.#forget(address, size);
    this.index.clear();
    this.start = holes[0]?.address ?? NONE;
    const ranks = 4 * holes.length + 64;
    if (this.#addresses.length < ranks) this.#addresses = new Int32Array(2 * ranks);
    this.#rank = this.#addresses.length - holes.length;
    holes.forEach(({ address, size }, place) => {
      this.index.add(this.#rank + place, size);
      this.#write(this.#rank + place, address, size, holes[place + 1]?.address ?? NONE);
    });
  }

  /** The holes, in list order. */
  spans(): Span[] {
    const spans: Span[] = [];
    this.index.each((position, size) => spans.push({ address: this.#addressAt(position), size }));
    return spans;
  }

  /** Sorts each address and size as one number, which is several times quicker than sorting objects. */
  eachByAddress(visit: (address: number, size: number) => void): void {
    const stride = 2 ** Math.ceil(Math.log2(this.#memory.length));
    const packed = new Float64Array(this.index.count);
    let count = 0;
    this.index.each((position, size) => (packed[count++] = this.#addressAt(position) * stride + size - 1));
    for (const hole of packed.sort()) visit(Math.floor(hole / stride), (hole & (stride - 1)) + 1);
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
    return position === NONE ? NONE : this.#addresses[position]!;
  }

  #write(position: number, address: number, size: number, next: number): void {
    this.#addresses[position] = address;
    this.#memory[address] = size;
    this.#memory[address + 1] = next;
    this.#edges?.starts.add(address, position);
    this.#edges?.ends.add(address + size, size);
  }

  #forget(address: number, size: number): void {
    this.#edges?.starts.take(address);
    this.#edges?.ends.take(address + size);
  }
}
