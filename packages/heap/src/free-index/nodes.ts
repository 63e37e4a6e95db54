const WIDTH_BITS = 5;
/** Slots in a node: a power of two, so that a slot's node is a mask away. */
export const WIDTH = 1 << WIDTH_BITS;

export const nodeOf = (slot: number): number => slot & -WIDTH;

/**
 * The nodes of one B+ tree, in three parallel columns. A node is named by its first slot.
 *
 *     slot      0 1 2 ... 31 | 32 33 ... 63 | ...
 *               node 0       | node 32      |
 */
export class Nodes {
  keys = new Float64Array(WIDTH);
  values = new Float64Array(WIDTH);
  children = new Int32Array(WIDTH);
  #counts = new Int32Array(1);
  readonly #spare: number[] = [];
  #made = 0;

  create(): number {
    const spare = this.#spare.pop();
    if (spare !== undefined) return spare;
    if (this.#made === this.#counts.length) {
      this.keys = copied(this.keys, new Float64Array(this.keys.length * 2));
      this.values = copied(this.values, new Float64Array(this.keys.length));
      this.children = copied(this.children, new Int32Array(this.keys.length));
      this.#counts = copied(this.#counts, new Int32Array(this.#made * 2));
    }
    return this.#made++ * WIDTH;
  }

  /** Forgets every node, and keeps the room. */
  clear(): void {
    this.#counts.fill(0, 0, this.#made);
    this.#spare.length = this.#made = 0;
  }

  discard(node: number): void {
    this.#setEnd(node, node);
    this.#spare.push(node);
  }

  /** The slot after the node's last entry. */
  end(node: number): number {
    return node + this.#counts[node >> WIDTH_BITS]!;
  }

  greatestValue(node: number): number {
    const { values } = this;
    let greatest = 0;
    for (let slot = this.end(node) - 1; slot >= node; slot--) {
      if (values[slot]! > greatest) greatest = values[slot]!;
    }
    return greatest;
  }

  /** Makes room for one entry at a slot of a leaf. */
  openLeaf(slot: number): void {
    const { keys, values } = this;
    const end = this.end(nodeOf(slot));
    for (let to = end; to > slot; to--) {
      keys[to] = keys[to - 1]!;
      values[to] = values[to - 1]!;
    }
    this.#setEnd(nodeOf(slot), end + 1);
  }

  /** Drops one entry of a leaf, and returns its new end. */
  closeLeaf(slot: number): number {
    const { keys, values } = this;
    const last = this.end(nodeOf(slot)) - 1;
    for (let to = slot; to < last; to++) {
      keys[to] = keys[to + 1]!;
      values[to] = values[to + 1]!;
    }
    this.#setEnd(nodeOf(slot), last);
    return last;
  }

  /** Slides a node's entries from `slot` on by `distance`, which opens a gap or closes one. */
  slide(node: number, slot: number, distance: number): void {
    const end = this.end(node);
    this.#copy(slot + distance, slot, end);
    this.#setEnd(node, end + distance);
  }

  /** Moves entries between neighbours until the left one has `count`. */
  share(left: number, right: number, count: number): void {
    const end = this.end(left);
    const gain = left + count - end;
    if (gain > 0) {
      this.#copy(end, right, right + gain);
      this.slide(right, right + gain, -gain);
    } else {
      this.slide(right, right, -gain);
      this.#copy(right, end + gain, end);
    }
    this.#setEnd(left, left + count);
  }

  #setEnd(node: number, end: number): void {
    this.#counts[node >> WIDTH_BITS] = end - node;
  }

  #copy(to: number, from: number, end: number): void {
    this.keys.copyWithin(to, from, end);
    this.values.copyWithin(to, from, end);
    this.children.copyWithin(to, from, end);
  }
}

export function copied<Column extends Float64Array | Int32Array>(from: Column, to: Column): Column {
  to.set(from);
  return to;
}
