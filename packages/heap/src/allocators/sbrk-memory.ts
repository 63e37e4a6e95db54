import { NONE } from '../free-index/free-index.ts';

const LARGEST_COPY = 2 ** 22;

/**
 * The bytes below a break, and the headers in them: `struct { Header *ptr; unsigned size; }`, little-endian.
 * Offset 0 is a real address here, so a null `ptr` is all ones.
 *
 *     8 bytes   | ptr | size |          16 bytes   | ptr       | size | padding |
 */
export class SbrkMemory {
  bytes = new Uint8Array(256);
  /** The first hole's header, as `base.ptr` holds it. */
  base = NONE;
  #view = new DataView(this.bytes.buffer);
  readonly #pointerSize: number;

  constructor(header: number) {
    this.#pointerSize = header / 2;
  }

  /** A large heap gets its whole limit at once: untouched pages cost nothing, and copies would. */
  reserve(size: number, limit: number): void {
    if (size <= this.bytes.length) return;
    const bytes = new Uint8Array(size > LARGEST_COPY ? limit : 2 ** Math.ceil(Math.log2(size)));
    bytes.set(this.bytes);
    this.bytes = bytes;
    this.#view = new DataView(bytes.buffer);
  }

  size(block: number): number {
    return this.#view.getUint32(block + this.#pointerSize, true);
  }

  setSize(block: number, size: number): void {
    this.#view.setUint32(block + this.#pointerSize, size, true);
  }

  /** The link in a hole's header, or for NONE the one in `base`. */
  next(hole: number): number {
    return hole === NONE ? this.base : this.#view.getInt32(hole, true);
  }

  setNext(hole: number, next: number): void {
    if (hole === NONE) {
      this.base = next;
      return;
    }
    this.#view.setInt32(hole, next, true);
    if (this.#pointerSize === 8) this.#view.setInt32(hole + 4, next >> 31, true);
  }
}
