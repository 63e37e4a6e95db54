import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { byNumber } from '../../assignment/list-tests.ts';
import { isJunk } from '../../intake/entries/entry.ts';
import { InputError, messageOf } from '../../model/errors.ts';
import { MAX_MIB, readLimited } from '../../model/read-file.ts';
import { decodeText } from '../../model/text/decode-text.ts';

const LIMIT = { files: 20_000, MiB: 1024 };

/** The folder that a suite lies in. It knows which of its files nobody has asked for. */
export class Source {
  readonly paths: readonly string[];
  readonly #unused: Set<string>;
  #bytes = 0;

  constructor(readonly folder: string) {
    const paths: string[] = [];
    const list = (below: string) => {
      for (const entry of readdirSync(join(folder, below), { withFileTypes: true })) {
        const path = below + entry.name;
        if (isJunk({ name: entry.name, kind: entry.isDirectory() ? 'folder' : 'file' })) continue;
        if (entry.isDirectory()) list(`${path}/`);
        else if (statSync(join(folder, path), { throwIfNoEntry: false })?.isFile()) paths.push(path);
        if (paths.length > LIMIT.files) throw new Error(`it passes the limit of ${LIMIT.files} files`);
      }
    };
    this.#reading(() => list(''));
    this.paths = paths.sort(byNumber);
    this.#unused = new Set(paths);
  }

  has(path: string): boolean {
    return this.paths.includes(path);
  }

  read(path: string): Buffer {
    return this.#reading(() => {
      if (this.#unused.delete(path)) this.#bytes += statSync(join(this.folder, path)).size;
      if (this.#bytes > LIMIT.MiB * 2 ** 20) throw new Error(`its tests pass the limit of ${LIMIT.MiB} MiB`);
      return readLimited(join(this.folder, path), MAX_MIB.any);
    });
  }

  /** Empty if there is no such file. */
  text(path: string): string {
    return this.has(path) ? decodeText(this.read(path)).replace(/\r\n?/g, '\n') : '';
  }

  get unused(): string[] {
    return [...this.#unused];
  }

  #reading<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw new InputError(`cannot import ${this.folder}: ${messageOf(error)}`);
    }
  }
}
