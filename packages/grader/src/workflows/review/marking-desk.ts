import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Mutex } from 'async-mutex';
import { LINE_COMMENTS, writeLineComments } from '../../marks/line-comments.ts';
import { setMark, typedCells } from '../../marks/set-mark.ts';
import { InputError } from '../../model/errors.ts';
import { once } from '../../model/memoize.ts';
import type { Results } from '../../model/results.ts';
import type { Change, ReviewedClass, ReviewedWork } from '../../model/review-api.ts';
import { applyMarks, readTyped, type Typed } from '../../output/apply-marks.ts';
import { GRADED_CLASS, type GradedClass, readGradedClass, readSources } from '../../output/graded-class.ts';
import { type OutputFolder, withOutputFolder } from '../../output/output-folder.ts';
import { writeReports } from '../../output/write-reports.ts';
import { type Comparison, compareClass } from '../similar/compare-class.ts';
import { ChangedElsewhere, NEW_WORK, withComment } from './change-comment.ts';
import { listClass } from './list-class.ts';
import type { ReviewOptions } from './review-options.ts';
import { reviewedFiles } from './reviewed-files.ts';

/** What LibreOffice and Excel put beside a file while they have it open. */
const SPREADSHEET_LOCKS = ['.~lock.marks.csv#', '~$marks.csv'];

/** The folder as it was last read. */
interface Snapshot extends Typed {
  /** Tell whether the files have changed since: that of the last run, and those of what is typed. */
  readonly stamps: { readonly graded: string; readonly typed: string };
  readonly graded: GradedClass;
  readonly results: Results;
  readonly comparison: () => Promise<Comparison>;
}

/** An output folder that is being marked. Its files are the truth, and others may change them at any time. */
export class MarkingDesk {
  readonly #turns = new Mutex();
  #last?: Snapshot;

  constructor(
    private readonly path: string,
    private readonly options: ReviewOptions,
  ) {}

  async wholeClass(): Promise<ReviewedClass> {
    const { graded, results, comments } = await this.#current();
    const isOpenElsewhere = SPREADSHEET_LOCKS.some((name) => existsSync(join(this.path, name)));
    return { ...listClass(graded, results, comments), isOpenElsewhere };
  }

  async work(id: string): Promise<ReviewedWork> {
    const { graded, results, marks } = await this.#current();
    const own = workOf(graded, id);
    const [sources = {}, starter = {}] = [own.sources, graded.starter].map((key) =>
      readSources(this.path, key),
    );
    return {
      result: results.submissions.find((each) => each.id === id) ?? own.result,
      work: own.work,
      typed: typedCells(marks.get(id), graded.sheet),
      isLate: own.late !== undefined,
      files: reviewedFiles(own, sources, starter),
    };
  }

  async comparison(): Promise<Comparison> {
    return (await this.#current()).comparison();
  }

  /** When this returns, the change is on the disk, and the reports have it. Gives the text as it was stored. */
  save(change: Change): Promise<string> {
    return this.#turns.runExclusive(() =>
      this.#locked(async (folder) => {
        const { graded } = await this.#refresh(folder);
        const own = workOf(graded, change.id);
        // Read once more, with nothing slow between this and the write: a spreadsheet takes no lock.
        const { marks, comments } = await readTyped(folder, graded.sheet);
        if ('column' in change) {
          const typed = typedCells(marks.get(change.id), graded.sheet);
          if (!Object.hasOwn(typed, change.column))
            throw new InputError(`there is no column "${change.column}"`);
          if (typed[change.column] !== change.was) throw new ChangedElsewhere(typed[change.column]);
          if (change.work !== own.work) throw new ChangedElsewhere(change.was, NEW_WORK);
          const csv = setMark(
            folder.read('marks.csv') as Buffer,
            graded.sheet,
            change.id,
            change.column,
            change.text,
          );
          await folder.write('marks.csv', csv, true);
        } else {
          const changed = withComment(comments, change, own.work, readSources(this.path, own.sources));
          await folder.write(LINE_COMMENTS, writeLineComments(changed), true);
        }
        const now = await this.#reread(folder);
        return 'column' in change
          ? (typedCells(now.marks.get(change.id), graded.sheet)[change.column] ?? '')
          : change.text.trim();
      }),
    );
  }

  idle(): Promise<void> {
    return this.#turns.waitForUnlock();
  }

  #current(): Promise<Snapshot> {
    return this.#turns.runExclusive(
      () => this.#unchanged() ?? this.#locked((folder) => this.#refresh(folder)),
    );
  }

  #locked<T>(work: (folder: OutputFolder) => Promise<T>): Promise<T> {
    const { header } = this.#last?.graded ?? readGradedClass(this.path);
    return withOutputFolder(this.path, header.assignment, this.options.warn, work);
  }

  async #refresh(folder: OutputFolder): Promise<Snapshot> {
    return this.#unchanged() ?? this.#reread(folder);
  }

  #unchanged(): Snapshot | undefined {
    return JSON.stringify(this.#last?.stamps) === JSON.stringify(this.#stamps()) ? this.#last : undefined;
  }

  /** Also brings the reports up to date. */
  async #reread(folder: OutputFolder): Promise<Snapshot> {
    const stamps = this.#stamps();
    const same = this.#last?.stamps.graded === stamps.graded ? this.#last : undefined;
    // If writing breaks off, what the reports hold is no longer known.
    this.#last = undefined;
    const graded = same?.graded ?? readGradedClass(this.path);
    if (graded.header.only)
      throw new InputError('only some tests were run, so these are not grades. Run mm grade without --only');
    const typed = await readTyped(folder, graded.sheet);
    const results = await applyMarks(folder, graded, typed);
    await writeReports(folder, results, this.options.pages, same?.results);
    const comparison = same?.comparison ?? once(() => compareClass(this.path, this.options, graded));
    this.#last = { ...typed, stamps, graded, results, comparison };
    return this.#last;
  }

  #stamps(): Snapshot['stamps'] {
    const stampOf = (name: string) => {
      const file = statSync(join(this.path, name), { throwIfNoEntry: false });
      return `${file?.ino} ${file?.size} ${file?.ctimeMs}`;
    };
    return { graded: stampOf(GRADED_CLASS), typed: `${['marks.csv', LINE_COMMENTS].map(stampOf)}` };
  }
}

function workOf({ submissions }: GradedClass, id: string) {
  const found = submissions.find(({ result }) => result.id === id);
  if (!found) throw new InputError(`no student has the id "${id}"`);
  return found;
}
