/** Enough for numbers below 2^30. */
const LEVELS = 6;

/**
 * A set of whole numbers that gives any number's neighbours in a few steps. Level 0 has a bit for each number, and every
 * other level has a bit for each word of the one below that is not 0.
 */
export class NumberSet {
  /** All the levels, the lowest first. */
  #words = new Int32Array(0);
  #starts = new Int32Array(LEVELS);
  #room = 0;

  add(number: number): void {
    if (number >= this.#room) this.#grow(number);
    const words = this.#words;
    for (let level = 0, bit = number; level < LEVELS; level++, bit >>= 5) {
      const slot = this.#starts[level]! + (bit >> 5);
      const was = words[slot]!;
      words[slot] = was | (1 << bit);
      if (was !== 0) return;
    }
  }

  remove(number: number): void {
    const words = this.#words;
    for (let level = 0, bit = number; level < LEVELS; level++, bit >>= 5) {
      const slot = this.#starts[level]! + (bit >> 5);
      words[slot]! &= ~(1 << bit);
      if (words[slot] !== 0) return;
    }
  }

  /** The greatest member below a number, or -1. */
  before(number: number): number {
    const words = this.#words;
    const starts = this.#starts;
    let bit = Math.min(number, this.#room) - 1;
    for (let level = 0; bit >= 0; level++, bit = (bit >> 5) - 1) {
      const bits = words[starts[level]! + (bit >> 5)]! & (-1 >>> (31 - (bit & 31)));
      if (bits === 0) continue;
      bit = (bit & -32) + 31 - Math.clz32(bits);
      while (level-- > 0) bit = bit * 32 + 31 - Math.clz32(words[starts[level]! + bit]!);
      return bit;
    }
    return -1;
  }

  /** The least member above a number, or -1. */
  after(number: number): number {
    const words = this.#words;
    const starts = this.#starts;
    let bit = number + 1;
    for (
      let level = 0;
      level < LEVELS && bit <= (this.#room - 1) >> (5 * level);
      level++, bit = (bit >> 5) + 1
    ) {
      const bits = words[starts[level]! + (bit >> 5)]! & (-1 << bit);
      if (bits === 0) continue;
      bit = (bit & -32) + lowestBit(bits);
      while (level-- > 0) bit = bit * 32 + lowestBit(words[starts[level]! + bit]!);
      return bit;
    }
    return -1;
  }

  #grow(number: number): void {
    const members: number[] = [];
    for (let member = this.after(-1); member !== -1; member = this.after(member)) members.push(member);
    this.#room = 2 ** Math.max(10, 32 - Math.clz32(number));
    let size = 0;
    for (let level = 0; level < LEVELS; level++) {
      this.#starts[level] = size;
      size += Math.ceil(this.#room / 32 ** (level + 1));
    }
    this.#words = new Int32Array(size);
    for (const member of members) this.add(member);
  }
}

const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);
