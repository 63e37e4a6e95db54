import type { Warn } from '../../model/errors.ts';
import { type OutputFolder, withOutputFolder } from '../../output/output-folder.ts';

interface Held {
  readonly folder: OutputFolder;
  release(): Promise<void>;
}

/**
 * The output folder's lock, held for as long as any task of this process needs it. It keeps other processes out, but lets
 * a save go ahead while the reports are being written.
 */
export class SharedLock {
  #users = 0;
  #held?: Promise<Held>;

  constructor(
    private readonly path: string,
    private readonly assignment: string,
    private readonly warn?: Warn,
  ) {}

  async run<T>(work: (folder: OutputFolder) => Promise<T>): Promise<T> {
    this.#users++;
    this.#held ??= this.#acquire();
    let held: Held | undefined;
    try {
      held = await this.#held;
      return await work(held.folder);
    } finally {
      if (--this.#users === 0) {
        this.#held = undefined;
        await held?.release();
      }
    }
  }

  #acquire(): Promise<Held> {
    return new Promise((resolve, reject) => {
      const released: Promise<void> = withOutputFolder(
        this.path,
        this.assignment,
        this.warn,
        (folder) =>
          new Promise<void>((finish) => {
            const release = () => {
              finish();
              return released;
            };
            resolve({ folder, release });
          }),
      ).catch(reject);
    });
  }
}
