import { Nodes, nodeOf, WIDTH } from './nodes.ts';

const FEWEST = WIDTH / 4;
const MAX_HEIGHT = 16;

/**
 * A B+ tree (Bayer and McCreight, 1972) of number pairs, sorted by key and then value, with one cursor.
 * Every operation is O(log n), and O(1) on average when it stays near the cursor.
 *
 * An inner entry repeats the last pair below it. In a tree that `tracksGreatest`, keys are unique and an
 * inner entry holds the greatest value below it instead (Brent, 1989), which is what `seekValue` follows.
 * A last pair (Infinity, 0) is always there, so a search by key cannot run off the end.
 */
export class Tree {
  /** The pair at the cursor. */
  key = Infinity;
  value = 0;
  readonly #nodes = new Nodes();
  /** The cursor: a slot at each level, the leaf's first. */
  readonly #path = new Int32Array(MAX_HEIGHT);
  readonly #tracksGreatest: boolean;
  #root = this.#nodes.create();
  #height = 0;

  constructor(tracksGreatest: boolean) {
    this.#tracksGreatest = tracksGreatest;
    this.insert(Infinity, 0);
  }

  clear(): void {
    this.#nodes.clear();
    this.#root = this.#path[0] = this.#nodes.create();
    this.#height = 0;
    this.insert(Infinity, 0);
  }

  get greatestValue(): number {
    return this.#nodes.greatestValue(this.#root);
  }

  /** Goes to the first pair that is not below the given one. */
  seek(key: number, value = -1): void {
    const { keys, values, children } = this.#nodes;
    let slot = this.#root;
    for (let level = this.#height; ; level--) {
      for (let last = this.#nodes.end(slot) - 1; slot < last; ) {
        const middle = (slot + last) >> 1;
        const found = keys[middle]!;
        if (found < key || (found === key && values[middle]! < value)) slot = middle + 1;
        else last = middle;
      }
      if (level === 0) break;
      this.#path[level] = slot;
      slot = children[slot]!;
    }
    this.#land(slot);
  }

  /** As `seek` where keys are unique, but it tries the cursor's own leaf before the root. */
  seekNear(key: number): void {
    const { keys } = this.#nodes;
    let slot = this.#path[0]!;
    const leaf = nodeOf(slot);
    if (key < keys[leaf]! || key > keys[this.#nodes.end(leaf) - 1]!) {
      this.seek(key);
      return;
    }
    while (keys[slot]! > key) slot--;
    while (keys[slot]! < key) slot++;
    this.#land(slot);
  }

  /** Goes to the first pair with at least this value, or stays and returns false. */
  seekValue(least: number): boolean {
    return this.#descend(this.#height, this.#root, least);
  }

  /** Goes on to the next pair with at least this value, or stays and returns false. */
  next(least = 0): boolean {
    for (let level = 0; level <= this.#height; level++) {
      const slot = this.#path[level]! + 1;
      if (slot !== nodeOf(slot) && this.#descend(level, slot, least)) return true;
    }
    return false;
  }

  previous(): boolean {
    const path = this.#path;
    let level = 0;
    while (path[level] === nodeOf(path[level]!)) if (level++ === this.#height) return false;
    path[level]!--;
    for (; level > 0; level--) path[level - 1] = this.#nodes.end(this.#nodes.children[path[level]!]!) - 1;
    this.#land(path[0]!);
    return true;
  }

  /** Changes the pair at the cursor to one that sorts in the same place. */
  set(key: number, value: number): void {
    const old = this.value;
    this.#write(key, value);
    this.#propagate(old, value);
  }

  /** Puts a pair before the cursor, which must be where it sorts, and goes to it. */
  insert(key: number, value: number): void {
    this.#splitIfFull(0);
    this.#nodes.openLeaf(this.#path[0]!);
    this.#write(key, value);
    if (this.#tracksGreatest) this.#propagate(0, value);
  }

  /** Removes the pair at the cursor, and goes to the next. */
  remove(): void {
    const { key, value } = this;
    const slot = this.#path[0]!;
    const end = this.#nodes.closeLeaf(slot);
    if (this.#tracksGreatest || slot === end) this.#propagate(value, 0);
    if ((end - nodeOf(slot) < FEWEST && this.#refill(0)) || slot === end) this.seek(key, value);
    else this.#land(slot);
  }

  #land(slot: number): void {
    this.#path[0] = slot;
    this.key = this.#nodes.keys[slot]!;
    this.value = this.#nodes.values[slot]!;
  }

  #write(key: number, value: number): void {
    const slot = this.#path[0]!;
    this.#nodes.keys[slot] = this.key = key;
    this.#nodes.values[slot] = this.value = value;
  }

  #descend(level: number, slot: number, least: number): boolean {
    const { values, children } = this.#nodes;
    const end = this.#nodes.end(nodeOf(slot));
    while (slot < end && values[slot]! < least) slot++;
    if (slot >= end) return false;
    for (; level > 0; level--) {
      this.#path[level] = slot;
      slot = children[slot]!;
      while (values[slot]! < least) slot++;
    }
    this.#land(slot);
    return true;
  }

  /** Mends the entries above the cursor, after one value went from its leaf and another came. */
  #propagate(gone: number, come: number): void {
    const nodes = this.#nodes;
    const { keys, values } = nodes;
    for (let level = 0; level < this.#height; level++) {
      const node = nodeOf(this.#path[level]!);
      const above = this.#path[level + 1]!;
      const last = nodes.end(node) - 1;
      const was = values[above]!;
      if (!this.#tracksGreatest) come = values[last]!;
      else if (come < was) come = gone < was ? was : nodes.greatestValue(node);
      if (come === was && keys[above] === keys[last]) return;
      keys[above] = keys[last]!;
      values[above] = come;
      gone = was;
    }
  }

  #adopt(slot: number, node: number): void {
    const nodes = this.#nodes;
    const last = nodes.end(node) - 1;
    nodes.children[slot] = node;
    nodes.keys[slot] = nodes.keys[last]!;
    nodes.values[slot] = this.#tracksGreatest ? nodes.greatestValue(node) : nodes.values[last]!;
  }

  #splitIfFull(level: number): void {
    const nodes = this.#nodes;
    const path = this.#path;
    const left = nodeOf(path[level]!);
    if (nodes.end(left) < left + WIDTH) return;
    if (level === this.#height) {
      this.#root = path[++this.#height] = nodes.create();
      nodes.slide(this.#root, this.#root, 1);
      this.#adopt(this.#root, left);
    }
    this.#splitIfFull(level + 1);
    const above = path[level + 1]!;
    const right = nodes.create();
    nodes.share(left, right, WIDTH / 2);
    nodes.slide(nodeOf(above), above, 1);
    this.#adopt(above, left);
    this.#adopt(above + 1, right);
    if (path[level]! < left + WIDTH / 2) return;
    path[level]! += right - left - WIDTH / 2;
    path[level + 1]!++;
  }

  /** Joins a thin node with its neighbour, or evens the two out. Returns whether the cursor was lost. */
  #refill(level: number): boolean {
    const nodes = this.#nodes;
    const node = nodeOf(this.#path[level]!);
    if (level === this.#height) {
      if (level === 0 || nodes.end(node) > node + 1) return false;
      this.#root = nodes.children[node]!;
      this.#height--;
      nodes.discard(node);
      return true;
    }
    if (nodes.end(node) >= node + FEWEST) return false;
    const parent = nodeOf(this.#path[level + 1]!);
    const above = Math.max(parent, this.#path[level + 1]! - 1);
    const left = nodes.children[above]!;
    const right = nodes.children[above + 1]!;
    const total = nodes.end(left) - left + nodes.end(right) - right;
    const joins = total <= WIDTH - FEWEST;
    nodes.share(left, right, joins ? total : total >> 1);
    this.#adopt(above, left);
    if (joins) {
      nodes.discard(right);
      nodes.slide(parent, above + 2, -1);
      this.#refill(level + 1);
    } else this.#adopt(above + 1, right);
    return true;
  }
}
