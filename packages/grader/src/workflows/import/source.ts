import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { indexByFolder } from '../../assignment/file-index.ts';
import { byNumber } from '../../assignment/list-tests.ts';
import { isJunk } from '../../intake/entries/entry.ts';
import { InputError, messageOf } from '../../model/errors.ts';
import { MAX_MIB, readLimited } from '../../model/read-file.ts';
import { decodeText } from '../../model/text/decode-text.ts';

const LIMIT = { files: 20_000, MiB: 1024 };

/** The folder that a suite lies in. It knows which of its files nobody has asked for. */
export class Source {
  readonly paths: readonly string[];
  /** The files at any depth of a subfolder, by their paths within it. */
  readonly pathsUnder: (folder: string) => readonly string[];
  readonly #all: ReadonlySet<string>;
  readonly #unused: Set<string>;
  #bytes = 0;

  constructor(readonly folder: string) {
    this.paths = this.#reading(() => listFiles(folder)).sort(byNumber);
    this.pathsUnder = indexByFolder(this.paths);
    this.#all = new Set(this.paths);
    this.#unused = new Set(this.paths);
  }

  has(path: string): boolean {
    return this.#all.has(path);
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

  /** The text of a file, which does not count as asked for. */
  peek(path: string): string {
    return this.#reading(() => decodeText(readLimited(join(this.folder, path), MAX_MIB.any)));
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

/** A Kattis problem shares test data and validator code by links to its own folders. Elsewhere, those are skipped. */
const MAY_LINK_FOLDERS = /(^|\/)(data\/(sample|secret)|output_validators?)(\/|$)/;

function listFiles(root: string): string[] {
  const paths: string[] = [];
  const inside = realpathSync(root) + sep;
  const list = (below: string, above: readonly string[]) => {
    const real = realpathSync(join(root, below)) + sep;
    if (!real.startsWith(inside) || above.includes(real)) return;
    for (const entry of readdirSync(real, { withFileTypes: true })) {
      const path = below + entry.name;
      const target = entry.isSymbolicLink() ? statSync(join(root, path), { throwIfNoEntry: false }) : entry;
      if (isJunk({ name: entry.name, kind: target?.isDirectory() ? 'folder' : 'file' })) continue;
      if (target?.isFile()) paths.push(path);
      else if (entry.isDirectory() || (target?.isDirectory() && MAY_LINK_FOLDERS.test(path)))
        list(`${path}/`, [...above, real]);
      if (paths.length > LIMIT.files) throw new Error(`it passes the limit of ${LIMIT.files} files`);
    }
  };
  list('', []);
  return paths;
}
