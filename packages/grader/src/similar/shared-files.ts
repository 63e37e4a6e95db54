import { hashBytes } from '../model/hash.ts';
import { LEAST_SHARED } from './rank-pairs.ts';

/** Two submissions with the same file are a pair, and are listed as one. */
const MANY = 3;

export interface SharedFile {
  /** What the first of them calls it. */
  readonly file: string;
  readonly ids: string[];
}

/** Finds the files that many submissions have, whatever their names, comments and layout. */
export class SharedFiles {
  readonly #byCode = new Map<string, SharedFile & { fingerprints: Int32Array }>();

  add(id: string, file: string, distinct: ReadonlySet<number>): void {
    const fingerprints = Int32Array.from(distinct).sort();
    const key = hashBytes(new Uint8Array(fingerprints.buffer));
    const { ids } = this.#byCode.get(key) ?? {};
    if (!ids) this.#byCode.set(key, { file, ids: [id], fingerprints });
    else if (ids.at(-1) !== id) ids.push(id);
  }

  /** The most widely shared first. A file whose code `counts` for nothing is in no pair, and is left out. */
  list(counts: (fingerprint: number) => boolean): SharedFile[] {
    return [...this.#byCode.values()]
      .filter(
        ({ ids, fingerprints }) => ids.length >= MANY && fingerprints.filter(counts).length >= LEAST_SHARED,
      )
      .map(({ file, ids }) => ({ file, ids }))
      .sort((a, b) => b.ids.length - a.ids.length);
  }
}
