import { mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { homedir, hostname } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import type { Files } from '../model/files.ts';
import { hashBytes, hashOf } from '../model/hash.ts';
import { writeAtomically } from '../model/write-file.ts';

const KEPT_MS = 30 * 24 * 3600 * 1000;
const CHECKSUM_LENGTH = hashBytes('').length;

/**
 * What has been compiled from mm's own code or from an assignment's driver, never from a student's. It is kept between
 * runs in the user's cache folder. If that cannot be used, things are just compiled again.
 */
export class CompiledCache {
  readonly #inThisRun = new Map<string, Promise<Files>>();

  /** With `isFresh`, nothing that an earlier run kept is read. */
  constructor(private readonly isFresh = false) {}

  /** `dependsOn` is all that decides the result: the sources, the options and the compiler. */
  get(dependsOn: unknown, compile: () => Promise<Files>): Promise<Files> {
    // Machines may share a home folder.
    const key = hashOf(hostname(), process.arch, dependsOn);
    const files = this.#inThisRun.get(key) ?? this.#readOrCompile(key, compile);
    this.#inThisRun.set(key, files);
    files.catch(() => this.#inThisRun.delete(key));
    return files;
  }

  async #readOrCompile(key: string, compile: () => Promise<Files>): Promise<Files> {
    const folder = privateFolder();
    const kept = folder && !this.isFresh ? read(join(folder, key)) : undefined;
    if (kept) return kept;
    const files = await compile();
    if (folder) await keep(folder, key, files).catch(() => undefined);
    return files;
  }
}

/** What lies here gets run, so a folder that another user could write to is not used. */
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

function read(path: string): Files | undefined {
  try {
    const bytes = readFileSync(path);
    const body = bytes.subarray(CHECKSUM_LENGTH);
    return hashBytes(body) === bytes.toString('latin1', 0, CHECKSUM_LENGTH) ? deserialize(body) : undefined;
  } catch {
    return undefined;
  }
}

async function keep(folder: string, key: string, files: Files): Promise<void> {
  const body = serialize(files);
  await writeAtomically(join(folder, key), Buffer.concat([Buffer.from(hashBytes(body)), body]));
  for (const path of readdirSync(folder).map((name) => join(folder, name)))
    if (Date.now() - statSync(path).mtimeMs > KEPT_MS) rmSync(path);
}
