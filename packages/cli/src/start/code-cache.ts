import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import type { Script } from 'node:vm';

const sha256 = (bytes: Uint8Array | string) => createHash('sha256').update(bytes).digest();
const CHECKSUM_BYTES = 32;

/** V8's compiled code for the scripts of one command, kept in one file. If that cannot be used, they are compiled again. */
export class CodeCache {
  readonly #path?: string;
  readonly #saved: ReadonlyMap<string, Buffer>;
  readonly #scripts = new Map<string, Script>();
  #isOutdated = false;

  constructor(name: unknown) {
    const folder = privateFolder();
    const key = sha256(JSON.stringify([name, process.execPath, process.execArgv]));
    this.#path = folder && join(folder, `code-${key.toString('hex', 0, 16)}`);
    this.#saved = (this.#path && read(this.#path)) || new Map();
  }

  compile(filename: string, make: (cachedData?: Buffer) => Script): Script {
    // V8 checks its own version and flags, but of the source only the length.
    const { ctimeMs, size } = statSync(filename);
    const key = `${filename} ${ctimeMs} ${size}`;
    const script = make(this.#saved.get(key));
    this.#isOutdated ||= script.cachedDataRejected !== false;
    this.#scripts.set(key, script);
    return script;
  }

  save(): void {
    if (!this.#path || !this.#isOutdated) return;
    const body = serialize(new Map([...this.#scripts].map(([key, each]) => [key, each.createCachedData()])));
    const draft = `${this.#path}.${process.pid}`;
    try {
      writeFileSync(draft, Buffer.concat([sha256(body), body]));
      renameSync(draft, this.#path);
    } catch {
      // A full or read-only disk costs only the next start's speed.
    }
  }
}

/** V8 would run damaged code, so the file has a checksum. */
function read(path: string): Map<string, Buffer> | undefined {
  try {
    const bytes = readFileSync(path);
    const body = bytes.subarray(CHECKSUM_BYTES);
    return sha256(body).equals(bytes.subarray(0, CHECKSUM_BYTES)) ? deserialize(body) : undefined;
  } catch {
    return undefined;
  }
}

/** The grader's cache folder, which it clears of old files. Code is run from it, so no other user may write there. */
function privateFolder(): string | undefined {
  try {
    const { XDG_CACHE_HOME = '' } = process.env;
    const folder = join(isAbsolute(XDG_CACHE_HOME) ? XDG_CACHE_HOME : join(homedir(), '.cache'), 'mm-grader');
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const { uid, mode } = statSync(folder);
    return uid === process.getuid?.() && (mode & 0o077) === 0 ? folder : undefined;
  } catch {
    return undefined;
  }
}
