import { setImmediate } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { Mutex } from 'async-mutex';
import { messageOf } from '../../model/errors.ts';
import type { Results } from '../../model/results.ts';
import { readGradedClass } from '../../output/graded-class.ts';
import type { OutputFolder } from '../../output/output-folder.ts';
import { TYPED_FILES } from '../../output/typed.ts';
import { setReportsBehind } from '../../output/update-results.ts';
import { writeReports } from '../../output/write-reports.ts';
import type { Edit } from './edit.ts';
import type { ReviewOptions } from './review-options.ts';
import { SharedLock } from './shared-lock.ts';
import { readSnapshot, type Snapshot, stampOf, stampsOf, withTyped } from './snapshot.ts';

/** The reports of a class up to this size are written so quickly that a save waits for them. */
const SMALL_CLASS = 30;
/** In a larger one they follow after this long, which also leaves the lock free for mm grade in between. */
const REPORT_DELAY_MS = 1000;

/**
 * An output folder that is being marked. Its files are the truth, and others may change them at any time.
 *
 * A save writes one file of typed input and the history, and scores just the students concerned. The reports cover the
 * whole class, so they are written afterwards, in small steps that give way to saves.
 */
export class MarkingDesk {
  /** Held while the typed files are read or changed. */
  readonly #turns = new Mutex();
  readonly #reporting = new Mutex();
  readonly #lock: SharedLock;
  #last?: Snapshot;
  /** What this process last put in the reports. The stamp of results.json shows whether another has written since. */
  #written?: { results: Results; stamp: string };
  #timer?: NodeJS.Timeout;

  constructor(
    readonly path: string,
    private readonly options: ReviewOptions,
  ) {
    this.#lock = new SharedLock(path, readGradedClass(path).header.assignment, options.warn);
  }

  async current(): Promise<Snapshot> {
    if (this.#last && isDeepStrictEqual(this.#last.stamps, stampsOf(this.path))) return this.#last;
    return this.#change((folder) => this.#refresh(folder));
  }

  /** When this returns, the edit is on the disk. It is planned from the files as they are just then. */
  save(who: string, plan: (snapshot: Snapshot) => Edit): Promise<Snapshot> {
    return this.#change(async (folder) => {
      const before = await this.#refresh(folder);
      const { part, bytes, parsed, ids } = plan(before);
      setReportsBehind(folder, true);
      await folder.write(TYPED_FILES[part], bytes, true);
      const typed = { ...before.typed, ...parsed, bytes: { ...before.typed.bytes, [part]: bytes } };
      this.#last = { ...(await withTyped(before, typed, ids, who)), stamps: stampsOf(this.path) };
      return this.#last;
    });
  }

  /** Waits for the saves that are under way, and brings the reports up to date. */
  async flush(): Promise<void> {
    await this.#turns.waitForUnlock();
    await this.#reporting
      .runExclusive(async () => {
        if (this.#written?.results !== this.#last?.results)
          await this.#lock.run((folder) => this.#writeReports(folder));
      })
      .catch((error) =>
        this.options.warn?.(`the marks are saved, but the reports are not up to date: ${messageOf(error)}`),
      );
  }

  async #change(work: (folder: OutputFolder) => Promise<Snapshot>): Promise<Snapshot> {
    try {
      return await this.#turns.runExclusive(() => this.#lock.run(work));
    } finally {
      if ((this.#last?.results.submissions.length ?? 0) <= SMALL_CLASS) await this.flush();
      else this.#flushLater();
    }
  }

  /** The next delay starts only when this writing has ended, so that busy markers never keep the lock for good. */
  #flushLater(): void {
    this.#timer ??= setTimeout(async () => {
      const before = this.#last?.results;
      await this.flush();
      this.#timer = undefined;
      if (this.#last?.results !== before) this.#flushLater();
    }, REPORT_DELAY_MS).unref();
  }

  async #refresh(folder: OutputFolder): Promise<Snapshot> {
    this.#last = await readSnapshot(folder, this.#last);
    return this.#last;
  }

  async #writeReports(folder: OutputFolder): Promise<void> {
    const { results, markedWork } = await this.#turns.runExclusive(() => this.#refresh(folder));
    const stamp = () => stampOf(this.path, 'results.json');
    const written = this.#written?.stamp === stamp() ? this.#written.results : undefined;
    // If writing breaks off, what the reports hold is no longer known.
    this.#written = undefined;
    const pause = () => setImmediate().then(() => this.#turns.waitForUnlock());
    await folder.writeMarkedWork(markedWork);
    await writeReports(folder, results, this.options.pages, { written, pause });
    this.#written = { results, stamp: stamp() };
    await this.#turns.runExclusive(() => setReportsBehind(folder, this.#last?.results !== results));
  }
}
