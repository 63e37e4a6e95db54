/**
 * The size of each allocated block by its address: a hash table with linear probing, in one typed array.
 * It is several times faster and smaller than a Map, which also cannot hold more than 2^24 entries.
 */
export class BlockTable {
  count = 0;
  /** Pairs of address and size. A size of 0 marks an empty pair. */
  #pairs: Int32Array | Float64Array;
  #shift = 28;
  readonly #Pairs: new (
    length: number,
  ) => Int32Array | Float64Array;

  /** A table for numbers past 2^31 takes twice the memory. */
  constructor(numbers: 'small' | 'large' = 'small') {
    this.#Pairs = numbers === 'small' ? Int32Array : Float64Array;
    this.#pairs = new this.#Pairs(32);
  }

  /** The block's size, or 0 when no block has this address. */
  get(address: number): number {
    return this.#pairs[this.#find(address) + 1]!;
  }

  /** Adds a block whose address is not in the table. */
  add(address: number, size: number): void {
    if (++this.count * 4 > this.#pairs.length) this.#grow();
    this.#put(address, size);
  }

  /** Removes a block and returns its size, or returns 0. */
  take(address: number): number {
    const pairs = this.#pairs;
    const mask = pairs.length - 1;
    let gap = this.#find(address);
    const size = pairs[gap + 1]!;
    if (size === 0) return 0;
    // Later pairs move back over the gap, so that no tombstone is needed (Knuth, Algorithm 6.4R).
    for (let slot = (gap + 2) & mask; pairs[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (((slot - this.#home(pairs[slot]!)) & mask) < ((slot - gap) & mask)) continue;
      pairs[gap] = pairs[slot]!;
      pairs[gap + 1] = pairs[slot + 1]!;
      gap = slot;
    }
    pairs[gap + 1] = 0;
    this.count--;
    return size;
  }

  #home(address: number): number {
    const mixed = Math.imul(address < 2 ** 31 ? address : address ^ (address / 2 ** 32), 0x9e3779b1);
    return (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> this.#shift) << 1;
  }

  #find(address: number): number {
    const pairs = this.#pairs;
    let slot = this.#home(address);
    while (pairs[slot + 1] !== 0 && pairs[slot] !== address) slot = (slot + 2) & (pairs.length - 1);
    return slot;
  }

  #put(address: number, size: number): void {
    const slot = this.#find(address);
    this.#pairs[slot] = address;
    this.#pairs[slot + 1] = size;
  }

  #grow(): void {
    const old = this.#pairs;
    this.#pairs = new this.#Pairs(old.length * 2);
    this.#shift--;
    for (let slot = 0; slot < old.length; slot += 2) {
      if (old[slot + 1] !== 0) this.#put(old[slot]!, old[slot + 1]!);
    }
  }
}
