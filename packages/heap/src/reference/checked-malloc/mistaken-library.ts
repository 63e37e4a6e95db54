import { Arena } from '../../core/arena.ts';
import { type CallSite, HeapError } from '../../core/errors.ts';
import { NONE } from '../../free-index/free-index.ts';
import type { Library } from '../../script/models/checked-malloc.ts';
import type { Change } from './mistakes.ts';

/** CheckedHeap's arena, under rules that can be changed. With no change the two print the same. */
export class MistakenLibrary implements Library {
  readonly memory: Uint8Array;
  readonly #arena: Arena;
  readonly #rules: Change & { slots: number };

  constructor(size: number, rules: Change & { slots: number }) {
    this.memory = new Uint8Array(size);
    this.#arena = new Arena(Math.min(size, rules.size ?? size), 0, { merge: rules.merge });
    this.#rules = rules;
    const { index } = this.#arena.holes;
    const { choose } = rules;
    if (choose)
      index.find = (need) =>
        index.positions(need).find((at) => choose(at, index.sizeAt(at), need, size)) ?? NONE;
  }

  malloc(size: number, site: CallSite): number | null {
    const isFull = this.#arena.allocated.count >= this.#rules.slots;
    const address = isFull ? NONE : this.#arena.allocate(size);
    if (address !== NONE) return address;
    return this.#refuse(new HeapError(isFull ? 'table-full' : 'out-of-memory', 'no room'), site);
  }

  calloc(size: number, site: CallSite): number | null {
    const address = this.malloc(size, { ...site, ...this.#rules.callocNames });
    if (address !== null && !this.#rules.neverClears) this.memory.fill(0, address, address + size);
    return address;
  }

  free(address: number | null, site: CallSite): void {
    if (this.#rules.neverFrees) return;
    try {
      this.#arena.free(address);
    } catch (error) {
      if (!(error instanceof HeapError)) throw error;
      this.#refuse(error, site);
    }
  }

  #refuse({ kind, message }: HeapError, site: CallSite): null {
    if (kind === this.#rules.silentOn) return null;
    throw new HeapError(kind, message, { ...site, ...this.#rules.names });
  }
}
