import { copied } from './nodes.ts';
import { NumberSet } from './number-set.ts';
import { Tree } from './tree.ts';

/** Each size below this has a heap of its own. */
const CLASSES = 2 ** 16;

/** The fields of a record. A record is named by its first slot, and 0 is none. */
const SIZE = 0;
const CHILD = 1;
const NEXT = 2;
const BACK = 3;
const POSITION = 4;
const FIELDS = 5;

/**
 * A record for each hole, which finds the best fit, and of equal ones the first. The holes of each small size form a
 * pairing heap (Fredman, Sedgewick, Sleator and Tarjan, 1986) by position: adding is O(1), and removing O(log n) amortised.
 * BACK leads to the sibling before, or from the first child to its parent.
 */
export class HoleRecords {
  #fields = new Int32Array(16 * FIELDS);
  #made = FIELDS;
  /** The first of the unused records, which are linked by NEXT. */
  #spare = 0;
  /** By size. */
  #roots = new Int32Array(0);
  /** The sizes that have a heap. As in TLSF (Masmano and others, 2004), a bitmap finds the next. */
  readonly #classes = new NumberSet();
  /** Pairs of size and position, for holes too large for a class. */
  readonly #large = new Tree(false);
  #largeCount = 0;

  sizeOf(record: number): number {
    return this.#fields[record + SIZE]!;
  }

  get largest(): number {
    if (this.#largeCount === 0) return Math.max(0, this.#classes.before(CLASSES));
    this.#large.seek(Infinity);
    this.#large.previous();
    return this.#large.key | 0;
  }

  /** The position of the smallest hole that has at least `least`, or -1. */
  find(least: number): number {
    const size = least < CLASSES ? this.#classes.after(least - 1) : -1;
    if (size !== -1) return this.#fields[this.#roots[size]! + POSITION]!;
    this.#large.seek(least);
    return this.#large.key === Infinity ? -1 : this.#large.value | 0;
  }

  add(position: number, size: number): number {
    const record = this.#spare || this.#make();
    const fields = this.#fields;
    this.#spare = fields[record + NEXT]!;
    fields[record + SIZE] = size;
    fields[record + CHILD] = 0;
    fields[record + POSITION] = position;
    if (size >= CLASSES) {
      this.#large.seek(size, position);
      this.#large.insert(size, position);
      this.#largeCount++;
    } else {
      if (size >= this.#roots.length) this.#roots = copied(this.#roots, new Int32Array(2 * size));
      if (this.#roots[size] === 0) this.#classes.add(size);
      this.#roots[size] = this.#meld(this.#roots[size]!, record);
    }
    return record;
  }

  remove(record: number): void {
    const fields = this.#fields;
    const size = fields[record + SIZE]!;
    if (size >= CLASSES) {
      this.#large.seek(size, fields[record + POSITION]);
      this.#large.remove();
      this.#largeCount--;
    } else {
      const root = this.#roots[size]!;
      if (root !== record) this.#cut(record);
      this.#roots[size] = this.#meld(root === record ? 0 : root, this.#meldSiblings(fields[record + CHILD]!));
      if (this.#roots[size] === 0) this.#classes.remove(size);
    }
    fields[record + NEXT] = this.#spare;
    this.#spare = record;
  }

  #cut(record: number): void {
    const fields = this.#fields;
    const back = fields[record + BACK]!;
    const next = fields[record + NEXT]!;
    fields[back + (fields[back + CHILD] === record ? CHILD : NEXT)] = next;
    fields[next + BACK] = back;
  }

  /** Joins two heaps, and gives the root. A root's NEXT and BACK mean nothing. */
  #meld(one: number, other: number): number {
    if (one === 0 || other === 0) return one || other;
    const fields = this.#fields;
    const root = fields[one + POSITION]! < fields[other + POSITION]! ? one : other;
    const child = one + other - root;
    const sibling = fields[root + CHILD]!;
    fields[child + NEXT] = sibling;
    fields[sibling + BACK] = child;
    fields[child + BACK] = root;
    fields[root + CHILD] = child;
    return root;
  }

  /** In pairs from the first, and then all from the last. */
  #meldSiblings(first: number): number {
    const fields = this.#fields;
    let pairs = 0;
    for (let one = first; one !== 0; ) {
      const other = fields[one + NEXT]!;
      const rest = other && fields[other + NEXT]!;
      const pair = this.#meld(one, other);
      fields[pair + NEXT] = pairs;
      pairs = pair;
      one = rest;
    }
    let root = 0;
    while (pairs !== 0) {
      const rest = fields[pairs + NEXT]!;
      root = this.#meld(root, pairs);
      pairs = rest;
    }
    return root;
  }

  #make(): number {
    if (this.#made === this.#fields.length) {
      this.#fields = copied(this.#fields, new Int32Array(this.#made * 2));
    }
    this.#made += FIELDS;
    return this.#made - FIELDS;
  }
}
