import type { Block } from '../../core/blocks.ts';
import type { Move } from '../../core/events.ts';
import type { Fit } from '../../core/policy.ts';
import { NONE } from '../../free-index/free-index.ts';
import type { Words } from '../../script/models/stack-heap.ts';
import type { Change } from './mistakes.ts';

/**
 * WordHeap's rules on a plain list, where each can be changed without slowing WordHeap. With no change the
 * two print the same. Calls are O(n).
 */
export class MistakenHeap implements Words {
  readonly memory: Int32Array;
  lastMoves: Move[] = [];
  /** Addresses, in the order of the free list. */
  #holes = [0];
  readonly #rules: Change & { fit: Fit };

  constructor(size: number, rules: Change & { fit: Fit }) {
    this.memory = new Int32Array(size);
    this.memory.set([size, NONE]);
    this.#rules = rules;
  }

  get freeStart(): number {
    return this.#holes[0] ?? NONE;
  }

  allocate(size: number): number | null {
    const need = size + 1;
    const { skips, mergesInVain } = this.#rules;
    this.lastMoves = [];
    if (this.#holes.reduce((total, hole) => total + this.#length(hole), 0) < need) {
      if (mergesInVain) this.#merge();
      return null;
    }
    if (this.#find(need) === undefined && skips !== 'merging') this.#merge();
    if (this.#find(need) === undefined && skips !== 'sliding') this.#slide();
    const hole = this.#find(need);
    return hole === undefined ? null : this.#cut(hole, need) + 1;
  }

  deallocate(pointer: number): void {
    this.#link(this.#rules.freedGoesLast ? [...this.#holes, pointer - 1] : [pointer - 1, ...this.#holes]);
    if (this.#rules.mergesOnFree) this.#merge();
  }

  *blocks(): Generator<Block> {
    const holes = new Set(this.#holes);
    for (let address = 0; address < this.memory.length; address += this.#length(address))
      yield { address, size: this.#length(address), header: 1, free: holes.has(address) };
  }

  #find(need: number): number | undefined {
    const { fit, tiesGoLast, refusesExactFit } = this.#rules;
    const roomy = this.#holes.filter((hole) => this.#length(hole) >= need + (refusesExactFit ? 1 : 0));
    if (fit === 'first') return roomy[0];
    if (tiesGoLast) roomy.reverse();
    return roomy.sort((a, b) => (this.#length(a) - this.#length(b)) * (fit === 'best' ? 1 : -1))[0];
  }

  #cut(hole: number, need: number): number {
    const { smallestHole = 2, cutsHighEnd, restGoesFirst } = this.#rules;
    const rest = this.#length(hole) - need;
    const others = this.#holes.filter((other) => other !== hole);
    if (rest < smallestHole) {
      this.#link(others);
      return hole;
    }
    const [block, left] = cutsHighEnd ? [hole + rest, hole] : [hole, hole + need];
    this.memory[block] = need;
    this.memory[left] = rest;
    this.#link(others.toSpliced(restGoesFirst ? 0 : this.#holes.indexOf(hole), 0, left));
    return block;
  }

  #merge(): void {
    const runs: number[] = [];
    for (const hole of this.#holes.toSorted((a, b) => a - b)) {
      const run = runs.at(-1);
      if (run !== undefined && run + this.#length(run) === hole) this.memory[run]! += this.#length(hole);
      else runs.push(hole);
    }
    this.#link(runs);
  }

  #slide(): void {
    let end = 0;
    for (const { address, size } of [...this.blocks()].filter(({ free }) => !free)) {
      if (address !== end || this.#rules.listsUnmoved)
        this.lastMoves.push({ before: address + 1, after: end + 1 });
      this.memory[end] = size;
      end += size;
    }
    this.memory[end] = this.memory.length - end;
    this.#link([end]);
  }

  #link(holes: number[]): void {
    this.#holes = holes;
    for (const [place, hole] of holes.entries()) this.memory[hole + 1] = holes[place + 1] ?? NONE;
  }

  #length(address: number): number {
    return this.memory[address]!;
  }
}
