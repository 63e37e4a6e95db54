import { interpret } from '../../script/interpreter.ts';
import { settingsOf } from '../../script/models/checked-malloc.ts';

/** The handout's bounds, in bytes and blocks. */
const BOUNDS = { array: 5000, usable: 4000, overhead: 64, sliver: 64, blocks: 50 } as const;

/** Whether every library within the handout's bounds gets the same verdicts. */
export function isDetermined(script: string): boolean {
  const steps = interpret('checked-malloc', script, {});
  const { size, slots, show } = settingsOf(steps.next().value.line);
  if (show !== 'verdicts' || size !== BOUNDS.array || slots < BOUNDS.blocks) return false;
  const heap = new AnyHeap();
  for (const { line } of steps) {
    const [operation, name = '', number] = line.words;
    if ((operation === 'alloc' || operation === 'calloc') && !heap.allocate(name, Number(number)))
      return false;
    if (operation === 'free' && !heap.free(name)) return false;
    if (operation === 'free-inside' && !heap.freeInside(name, Number(number))) return false;
  }
  return true;
}

/** What is sure of a heap whose layout is unknown. Each call says whether its own outcome is sure. */
export class AnyHeap {
  readonly sizes = new Map<string, number>();
  /** Names that hold NULL. */
  readonly #refused = new Set<string>();
  /** Names whose block was freed, with no allocation since that could have taken its address. */
  readonly #stale = new Set<string>();
  #used = 0;
  #room: number = BOUNDS.usable;

  /** The largest request that must succeed. */
  get room(): number {
    const { size: count } = this.sizes;
    if (count >= BOUNDS.blocks) return 0;
    // The free bytes lie in at most one more hole than there are blocks, so some hole has its share of them.
    const free = BOUNDS.usable - this.#used - count * (BOUNDS.overhead + BOUNDS.sliver);
    const share = Math.floor(free / (count + 1));
    return Math.max(this.#room, share - BOUNDS.overhead, 0);
  }

  /** The smallest request that must fail. */
  get tooMuch(): number {
    return BOUNDS.array - this.#used + 1;
  }

  allocate(name: string, size: number): boolean {
    if (size >= this.tooMuch) {
      this.#refused.add(name);
      return true;
    }
    if (size > this.room) return false;
    // At worst, the block comes out of the very hole that was counted on.
    const rest = this.room - size - BOUNDS.overhead;
    this.#room = rest > BOUNDS.sliver ? rest : 0;
    this.#used += size;
    this.sizes.set(name, size);
    this.#refused.delete(name);
    this.#stale.clear();
    return true;
  }

  free(name: string): boolean {
    const size = this.sizes.get(name);
    if (size === undefined) return this.#refused.has(name) || this.#stale.has(name);
    this.#used -= size;
    this.sizes.delete(name);
    this.#stale.add(name);
    this.#room = this.sizes.size === 0 ? BOUNDS.usable : Math.max(this.#room, size);
    return true;
  }

  freeInside(name: string, offset: number): boolean {
    return this.#refused.has(name) || offset < (this.sizes.get(name) ?? 0);
  }
}
