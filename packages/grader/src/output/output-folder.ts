import { existsSync, mkdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { onExit } from 'signal-exit';
import { FactCache, type StoredFacts } from '../cache/fact-cache.ts';
import { filesKey } from '../cache/keys.ts';
import type { MarkedWork } from '../marks/marked-work.ts';
import { GraderError, InputError, messageOf } from '../model/errors.ts';
import type { Files } from '../model/files.ts';
import { MAX_MIB, readGenerated, readIfThere, readJson } from '../model/read-file.ts';
import { writeAtomically } from '../model/write-file.ts';
import { lock } from './lock.ts';
import { feedbackNamer, foreignReport, ownResults } from './own-reports.ts';

/** Kept in `.mm/folder.json`. */
interface Manifest {
  readonly formatVersion: 1;
  readonly assignment: string;
  /** The files in feedback/ that are ours to remove. */
  readonly feedback: readonly string[];
}

/** Runs `work` as the only run on this folder. Files that the grader did not write are never touched. */
export async function withOutputFolder<T>(
  path: string,
  assignment: string,
  warn: ((message: string) => void) | undefined,
  work: (folder: OutputFolder) => Promise<T>,
): Promise<T> {
  const own = join(path, '.mm');
  if (existsSync(path) && !statSync(path).isDirectory())
    throw new InputError(`${path} is a file, and results need a folder`);
  const taken = existsSync(own) ? undefined : foreignReport(path);
  if (taken)
    throw new InputError(
      `${join(path, taken)} was not written by mm grade: choose another folder, or move it`,
    );
  let release: () => void;
  try {
    for (const part of ['facts', 'locks']) mkdirSync(join(own, part), { recursive: true });
    release = await lock(join(own, 'locks'), (pid) =>
      warn?.(`Waiting for another run (process ${pid}) to finish with ${path}.`),
    );
  } catch (error) {
    throw new GraderError(`cannot write in ${path}: ${messageOf(error)}`);
  }
  // Each atomic write listens for signals while it lasts. Without a listener that stays, one at its end would be lost.
  const stopListening = onExit(release);
  try {
    return await work(new OutputFolder(path, assignment));
  } finally {
    stopListening();
    release();
  }
}

/** For a new folder, or one that has lost its `.mm/`, where the results tell what was written. */
function manifestFor(path: string, assignment: string): Manifest {
  const results = ownResults(path);
  const nameOf = feedbackNamer();
  const names = results?.submissions.map(({ id }) => nameOf(id)) ?? [];
  const extension = existsSync(join(path, 'report.html')) ? 'html' : 'txt';
  const feedback = names.map((name) => `${name}.${extension}`);
  return { formatVersion: 1, assignment: results?.assignment ?? assignment, feedback };
}

export class OutputFolder {
  readonly #manifest: Manifest;

  constructor(
    readonly path: string,
    assignment: string,
  ) {
    this.#manifest = this.#readJson<Manifest>('.mm/folder.json') ?? manifestFor(path, assignment);
    if (this.#manifest.formatVersion !== 1)
      throw new InputError(`${path} was written by a newer version of mm`);
    if (this.#manifest.assignment !== assignment) {
      throw new InputError(
        `${path} holds the results of ${this.#manifest.assignment}, not ${assignment}: choose another folder`,
      );
    }
  }

  /** For the files that the instructor edits. */
  read(name: string): Buffer | undefined {
    return readIfThere(join(this.path, name), MAX_MIB.edited);
  }

  write(name: string, content: string | Buffer, fsync = false): Promise<void> {
    return writeAtomically(join(this.path, name), content, fsync);
  }

  /** When `isFresh`, what is stored for these files is ignored, and then replaced. */
  factCache(files: Files, isFresh = false): FactCache {
    const name = `.mm/facts/${filesKey(files)}.json`;
    return new FactCache(isFresh ? {} : this.#readJson<StoredFacts>(name), (stored) =>
      this.write(name, JSON.stringify(stored)),
    );
  }

  /** Forgets what earlier runs showed, so that everything is built and run again. */
  clearFacts(): void {
    const facts = join(this.path, '.mm/facts');
    rmSync(facts, { recursive: true, force: true });
    mkdirSync(facts);
  }

  /** By student id. */
  readMarkedWork(): Map<string, MarkedWork> {
    return new Map(Object.entries(this.#readJson<Record<string, MarkedWork>>('.mm/marked.json') ?? {}));
  }

  writeMarkedWork(records: ReadonlyMap<string, MarkedWork>): Promise<void> {
    return this.write('.mm/marked.json', JSON.stringify(Object.fromEntries(records)), true);
  }

  /**
   * Leaves feedback/ with these pages, and whatever a person put there. Each is made only when its turn comes, and
   * one that is undefined stays as it is.
   */
  async writeFeedback(pages: ReadonlyMap<string, (() => Promise<string>) | undefined>): Promise<void> {
    const record = (feedback: Iterable<string>) =>
      this.write('.mm/folder.json', JSON.stringify({ ...this.#manifest, feedback: [...new Set(feedback)] }));
    await record([...this.#manifest.feedback, ...pages.keys()]);
    mkdirSync(join(this.path, 'feedback'), { recursive: true });
    for (const name of this.#manifest.feedback) {
      if (!pages.has(name) && !name.includes('/')) rmSync(join(this.path, 'feedback', name), { force: true });
    }
    for (const [name, page] of pages) {
      const content = page && Buffer.from(await page());
      if (content && !readGenerated(join(this.path, 'feedback', name))?.equals(content))
        await this.write(`feedback/${name}`, content);
    }
    await record(pages.keys());
  }

  #readJson<T>(name: string): T | undefined {
    return readJson<T>(join(this.path, name));
  }
}
