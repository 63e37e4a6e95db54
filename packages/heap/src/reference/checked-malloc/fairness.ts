import { interpret } from '../../script/interpreter.ts';
import { settingsOf } from '../../script/models/checked-malloc.ts';
import type { Settings } from './settings.ts';

/** Whether every library within the handout's bounds gets the same verdicts. */
export function isDetermined(script: string, settings: Settings): boolean {
  const steps = interpret('checked-malloc', script, {});
  const { size, slots, show } = settingsOf(steps.next().value.line);
  if (show !== 'verdicts' || size !== settings.size || slots < settings.blocks) return false;
  const heap = new AnyHeap(settings);
  for (const { line } of steps) {
    const [operation, word = '', number] = line.words;
    if (operation === 'calloc' && !settings.calloc) return false;
    if ((operation === 'alloc' || operation === 'calloc') && !heap.allocate(word, Number(number)))
      return false;
    if (operation === 'free' && !heap.free(word)) return false;
    if (operation === 'free-inside' && !heap.freeInside(word, Number(number))) return false;
    if (operation === 'fill' && !heap.fill(Number(word))) return false;
    if (operation === 'drain') heap.drain();
    if (operation === 'leaks' && !(settings.leaks && heap.knowsIfEmpty)) return false;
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
  readonly #bounds: Settings;
  #used = 0;
  #room: number;
  /** Whether `fill` holds blocks, whose number and sizes are unknown. */
  #isFilled = false;
  /** The name of the very first block while it is held, and null from then on. */
  #first?: string | null;

  constructor(bounds: Settings) {
    this.#bounds = bounds;
    this.#room = bounds.largest;
  }

  /** A request of this size must succeed. `generate` draws from it, so a change here changes every seed's script. */
  get room(): number {
    return this.#roomAmong(this.sizes.size + 1);
  }

  /** The largest request that must succeed. The very first block lies at an end of the array, and so parts no holes. */
  get mostRoom(): number {
    return this.#first ? this.#roomAmong(this.sizes.size) : this.room;
  }

  /** When the free bytes lie in at most so many holes, some hole has its share of them. */
  #roomAmong(holes: number): number {
    const { size: count } = this.sizes;
    const { largest, overhead, blocks } = this.#bounds;
    if (count >= blocks || this.#isFilled) return 0;
    // A block may take the overhead twice: once for its header, and once as a rest too small to cut off.
    const free = largest - this.#used - count * 2 * overhead;
    const share = Math.floor(free / holes);
    return Math.max(this.#room, share - overhead, 0);
  }

  /** The smallest request that must fail. */
  get tooMuch(): number {
    return this.#bounds.size - this.#used + 1;
  }

  /** With smaller blocks, `fill` would make so many calls that a right library could run out of time. */
  get smallestFill(): number {
    return Math.ceil(this.#bounds.size / (2 * this.#bounds.blocks));
  }

  get knowsIfEmpty(): boolean {
    return this.sizes.size > 0 || !this.#isFilled;
  }

  allocate(name: string, size: number): boolean {
    if (size >= this.tooMuch) {
      this.#refused.add(name);
      return true;
    }
    if (size > this.mostRoom) return false;
    if (this.#first === undefined) this.#first = name;
    // At worst, the block comes out of the very hole that was counted on.
    const rest = this.room - size - this.#bounds.overhead;
    this.#room = rest > this.#bounds.overhead ? rest : 0;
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
    if (name === this.#first) this.#first = null;
    this.#room = this.sizes.size === 0 ? this.#bounds.largest : Math.max(this.#room, size);
    return true;
  }

  fill(size: number): boolean {
    this.#isFilled = true;
    this.#first ??= null;
    this.#stale.clear();
    return size >= this.smallestFill;
  }

  /** Every hole that `fill` took is a hole again. */
  drain(): void {
    this.#isFilled = false;
  }

  freeInside(name: string, offset: number): boolean {
    return this.#refused.has(name) || offset < (this.sizes.get(name) ?? 0);
  }
}
