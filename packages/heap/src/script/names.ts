import type { Block } from '../core/blocks.ts';
import type { Move } from '../core/events.ts';
import type { Line } from './line.ts';
import type { Region } from './model.ts';

/** A script's pointer variables: the address that each name was last given, and which are allocated. */
export class Names {
  readonly #addresses = new Map<string, number | null>();
  readonly #owners = new Map<number, string>();

  /** Gives a name the address that `allocate` returns. Returns what to print. */
  bind(line: Line, word: string | undefined, allocate: () => number | null): number | 'NULL' {
    const name = line.name(word);
    if (this.#isAllocated(name)) line.fail(`${name} is still allocated: free it first, or use another name`);
    const address = allocate();
    this.#addresses.set(name, address);
    if (address !== null) this.#owners.set(address, name);
    return address ?? 'NULL';
  }

  /** Frees a name's block, unless its `alloc` gave NULL. Returns what to print. */
  free(line: Line, word: string | undefined, free: (address: number) => void): 'ok' | 'skipped' {
    const address = this.addressOf(line, word);
    if (address === null) return 'skipped';
    if (!this.#isAllocated(line.name(word))) line.fail(`${word} is already freed`);
    free(address);
    this.release(address);
    return 'ok';
  }

  /** The name's address, even when its block has been freed. */
  addressOf(line: Line, word: string | undefined): number | null {
    const address = this.#addresses.get(line.name(word));
    return address === undefined ? line.fail(`no alloc has named ${word}`) : address;
  }

  release(address: number): void {
    this.#owners.delete(address);
  }

  /** Follows blocks that slid down, given in address order. Returns a line for each. */
  follow(moves: readonly Move[]): string[] {
    return moves.map(({ before, after }) => {
      const name = this.#owners.get(before)!;
      this.#owners.delete(before);
      this.#owners.set(after, name);
      this.#addresses.set(name, after);
      return `moved ${name} from ${before} to ${after}`;
    });
  }

  label(blocks: Iterable<Block>): Region['blocks'] {
    return Array.from(blocks, (block) => {
      const name = block.free ? undefined : this.#owners.get(block.address + block.header);
      return name === undefined ? block : { ...block, name };
    });
  }

  #isAllocated(name: string): boolean {
    const address = this.#addresses.get(name);
    return typeof address === 'number' && this.#owners.get(address) === name;
  }
}
