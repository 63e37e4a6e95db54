import { BlockTable } from '../core/block-table.ts';
import { anyContains, type Block, checkBlocks, type HeapStats, statsOf, walkBlocks } from '../core/blocks.ts';
import { compact } from '../core/compact.ts';
import { badFree, ensureIntact, requireSize, wholeOption } from '../core/errors.ts';
import { endOf, type Move, mergeEvent, type Span, searchEvent, splitEvent } from '../core/events.ts';
import { type HeapOptions, mergesLeft, mergesRight, type Policy, resolvePolicy } from '../core/policy.ts';
import { SizeIndex } from '../core/size-index.ts';
import { FreeIndex, NONE } from '../free-index/free-index.ts';
import { MAX_WORDS } from './stack.ts';
import { WordList } from './word-list.ts';

/** A hole needs room for its length and its link. */
const SMALLEST_HOLE = 2;

/**
 * A heap of words that defragments only when it must. Calls are O(log n), except an `allocate` that finds
 * no hole although enough is free: it merges neighbours, and if that is not enough, moves blocks.
 *
 *     block  | length | words ... |          hole  | length | next hole, or -1 | ... |
 */
export class WordHeap {
  readonly memory: Int32Array;
  readonly #list: WordList;
  readonly #allocated = new BlockTable();
  readonly #policy: Policy;
  readonly #emit: HeapOptions['onEvent'];
  #moves: Move[] = [];

  constructor(options: HeapOptions & { readonly size: number }) {
    this.#policy = resolvePolicy(options, { merge: 'none' });
    this.#emit = options.onEvent;
    this.memory = new Int32Array(wholeOption('size', options.size, SMALLEST_HOLE, MAX_WORDS));
    const { fit, tie, merge } = this.#policy;
    const goesBySize = fit !== 'first' && tie === 'first' && !this.#emit;
    this.#list = new WordList(this.memory, merge !== 'none', goesBySize ? new SizeIndex() : new FreeIndex());
    this.#list.add(0, options.size);
  }

  /** The first hole in the free list, or -1. */
  get freeStart(): number {
    return this.#list.start;
  }

  /** The blocks that the latest `allocate` moved, in address order. Their owners must follow them. */
  get lastMoves(): readonly Move[] {
    return this.#moves;
  }

  /** The address of `size` words, or null when all the free words together are too few. */
  allocate(size: number): number | null {
    requireSize(size);
    const need = size + 1;
    if (this.#moves.length > 0) this.#moves = [];
    let position = this.#find(need);
    if (position === NONE) {
      if (this.#list.index.total < need) return null;
      this.#mergeAll();
      position = this.#find(need);
    }
    if (position === NONE) {
      this.#compact();
      position = this.#find(need);
    }
    return this.#cut(position, need) + 1;
  }

  deallocate(pointer: number | null): void {
    const address = typeof pointer === 'number' ? pointer - 1 : NONE;
    const size = this.#allocated.take(address);
    const list = this.#list;
    if (size === 0) throw badFree(pointer, this.memory.length, (at) => anyContains(list.spans(), at));
    this.#emit?.({ type: 'free', block: { address, size } });
    const left = mergesLeft(this.#policy) ? list.sizeUpTo(address) : 0;
    const right = mergesRight(this.#policy, left > 0) ? list.sizeFrom(address + size) : 0;
    if (left > 0) list.remove(address - left);
    if (right > 0) list.remove(address + size);
    if (left + right > 0) this.#emit?.(mergeEvent(address - left, [left, size, right]));
    list.add(address - left, left + size + right);
  }

  /** Every block and hole, in address order. */
  *blocks(): Iterable<Block> {
    yield* walkBlocks(this.memory.length, 1, this.#allocated, this.#list.spans());
  }

  stats(): HeapStats {
    return statsOf(this.memory.length, this.#allocated.count, this.#list.index);
  }

  /** Throws a `corrupt` error unless every length and link in memory is right. */
  check(): void {
    checkBlocks(this.blocks(), this.stats(), this.#policy.merge === 'both');
    for (const { address, size } of this.blocks()) {
      ensureIntact(this.memory[address] === size, `the length at ${address} was overwritten`);
    }
    this.#list.check();
  }

  #find(need: number): number {
    const { fit, tie } = this.#policy;
    const { index, spanAt } = this.#list;
    const position = index.find(need, fit, tie);
    this.#emit?.(searchEvent(index as FreeIndex, need, fit, position, spanAt));
    return position;
  }

  #cut(position: number, need: number): number {
    const hole = this.#list.spanAt(position);
    const size = hole.size - need < SMALLEST_HOLE ? hole.size : need;
    const low = this.#policy.cut === 'low';
    const address = low ? hole.address : endOf(hole) - size;
    this.#list.shrink(position, low ? address + size : hole.address, hole.size - size);
    if (size < hole.size) this.#emit?.(splitEvent(hole, address, size));
    this.memory[address] = size;
    this.#allocated.add(address, size);
    this.#emit?.({ type: 'allocate', block: { address, size } });
    return address;
  }

  #mergeAll(): void {
    const runs: { address: number; size: number }[] = [];
    const merged = new Map<Span, number[]>();
    this.#list.eachByAddress((address, size) => {
      const run = runs.at(-1);
      if (!run || endOf(run) !== address) return void runs.push({ address, size });
      if (this.#emit) (merged.get(run) ?? merged.set(run, [run.size]).get(run)!).push(size);
      run.size += size;
    });
    for (const [{ address }, parts] of merged) this.#emit?.(mergeEvent(address, parts));
    this.#list.rebuild(runs);
  }

  #compact(): void {
    const { moves, hole } = compact(this.blocks(), this.#allocated, this.memory);
    this.#list.rebuild([hole]);
    this.#moves = moves;
    for (const move of moves) this.#emit?.({ type: 'move', ...move });
  }
}
