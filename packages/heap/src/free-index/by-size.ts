import type { Tie } from './fit.ts';
import { NumberSet } from './number-set.ts';
import { Tree } from './tree.ts';

/** Sizes below this have a class each, and the rest share the last. */
const LAST = 1024;

/** Holes by size and then position. Each class is a tree, so either tie is settled exactly. */
export class BySize {
  readonly #trees: (Tree | undefined)[] = new Array(LAST + 1).fill(undefined);
  readonly #counts = new Int32Array(LAST + 1);
  readonly #occupied = new NumberSet();

  /** The position of the smallest hole that has at least `least`, or -1. */
  find(least: number, tie: Tie): number {
    const tree = this.#trees[least < LAST ? this.#occupied.after(least - 1) : LAST];
    if (!tree) return -1;
    tree.seek(least);
    if (tree.key === Infinity) return -1;
    if (tie === 'last') {
      tree.seek(tree.key, Infinity);
      tree.previous();
    }
    return tree.value;
  }

  add(size: number, position: number): void {
    const kind = size < LAST ? size | 0 : LAST;
    this.#trees[kind] ??= new Tree(false);
    const tree = this.#trees[kind];
    tree.seek(size, position);
    tree.insert(size, position);
    if (this.#counts[kind]!++ === 0) this.#occupied.add(kind);
  }

  remove(size: number, position: number): void {
    const kind = size < LAST ? size | 0 : LAST;
    const tree = this.#trees[kind]!;
    if (tree.key !== size || tree.value !== position) tree.seek(size, position);
    tree.remove();
    if (--this.#counts[kind]! === 0) this.#occupied.remove(kind);
  }
}
