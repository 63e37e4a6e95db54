import { SbrkHeap } from '../../allocators/sbrk-heap.ts';
import { interpret } from '../../script/interpreter.ts';
import { sbrkMalloc } from '../../script/models/sbrk-malloc.ts';

/** Doubled for a 64-bit header, sizes up to this stay well within an `int`. */
const LARGEST = 2 ** 28;
const HEADER = 8;

type OpenPoint = 'tie' | 'tail' | 'size';

/** Once a call has met unspecified behaviour, only frees and `holes` may follow: they print the same whatever was chosen. */
export function isDetermined(script: string): boolean {
  const met = new Set<OpenPoint>();
  const watched = ({ limit }: { limit: number }) =>
    new WatchedHeap(limit, /best|worst/.test(script), (point) => met.add(point));
  for (const { line } of interpret(sbrkMalloc(watched), script, {})) {
    const [operation = ''] = line.words;
    // A try does not say which hole it took, and leaves that hole as it was.
    if (operation === 'try') met.delete('tie');
    if (met.size > 0 && !['free', 'free-many', 'holes'].includes(operation)) return false;
  }
  return true;
}

type Malloc = 'mallocSimple' | 'mallocFirstFit' | 'mallocBestFit' | 'mallocWorstFit';

class WatchedHeap extends SbrkHeap {
  /** Breaks ties the other way, and so gives another address at the first one. */
  readonly #twin: SbrkHeap | undefined;
  readonly #onOpenPoint: (point: OpenPoint) => void;
  /** Where each of the two put the latest block. */
  #latest: { own: number | null; twin: number | null } = { own: null, twin: null };
  #endsInHole = false;

  constructor(limit: number, mayTie: boolean, onOpenPoint: (point: OpenPoint) => void) {
    super({ limit });
    this.#twin = mayTie ? new SbrkHeap({ limit, tie: 'last' }) : undefined;
    this.#onOpenPoint = onOpenPoint;
  }

  override mallocSimple = (size: number) => this.#malloc('mallocSimple', size);
  override mallocFirstFit = (size: number) => this.#malloc('mallocFirstFit', size);
  override mallocBestFit = (size: number) => this.#malloc('mallocBestFit', size);
  override mallocWorstFit = (size: number) => this.#malloc('mallocWorstFit', size);

  override freeSimple(address: number): void {
    this.#endsInHole ||= this.#endOf(address) === this.break;
    this.#twin?.freeSimple(address === this.#latest.own ? this.#latest.twin : address);
    super.freeSimple(address);
  }

  override freeNoTail(address: number): void {
    if (this.#endsInHole) this.#onOpenPoint('tail');
    this.#twin?.freeNoTail(address);
    super.freeNoTail(address);
  }

  #malloc(method: Malloc, size: number): number | null {
    const address = size > LARGEST ? null : super[method](size);
    this.#latest = { own: address, twin: this.#twin && size <= LARGEST ? this.#twin[method](size) : address };
    if (size > LARGEST || this.break > LARGEST) this.#onOpenPoint('size');
    if (this.#latest.twin !== address) this.#onOpenPoint('tie');
    if (address !== null && this.#endsInHole) this.#endsInHole = this.#endOf(address) < this.break;
    return address;
  }

  #endOf(address: number): number {
    const size = new DataView(this.memory.buffer).getUint32(address - HEADER / 2, true);
    return address - HEADER + size;
  }
}
