import { existsSync, realpathSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import type { Assignment } from '../../assignment/assignment.ts';
import { namedTests } from '../../assignment/narrow.ts';
import { samplesOf } from '../../assignment/samples.ts';
import { examinationKey } from '../../cache/keys.ts';
import { compareText } from '../../intake/entries/entry.ts';
import { findSubmissions } from '../../intake/find-submissions.ts';
import { readableSources } from '../../intake/work/readable-sources.ts';
import type { Sheet } from '../../marks/marks-table.ts';
import { unusedMarkWarnings } from '../../marks/unused-marks.ts';
import { InputError } from '../../model/errors.ts';
import { filesUnder } from '../../model/files.ts';
import { sum } from '../../model/points.ts';
import type { Results } from '../../model/results.ts';
import type { Submission } from '../../model/submission.ts';
import { applyMarks } from '../../output/apply-marks.ts';
import { earlierSheet, formerItems, newColumnWarnings } from '../../output/earlier-items.ts';
import { keepSources, writeGradedClass } from '../../output/graded-class.ts';
import { withOutputFolder } from '../../output/output-folder.ts';
import { readTyped } from '../../output/typed.ts';
import { type Pages, writeReports } from '../../output/write-reports.ts';
import { pointsWarning } from '../../score/points-warning.ts';
import { resultsHeader } from '../../score/results-header.ts';
import { type Examiner, type RunOptions, withLocalExaminer } from '../examine/examiner.ts';
import { checkJobs, inParallel } from '../examine/in-parallel.ts';
import type { QueueOptions } from '../queue/address.ts';
import {
  classToAddTo,
  describeAddition,
  keptWork,
  warnOfLeavers,
  withKnownIdentity,
} from './earlier-class.ts';
import { gradeOne } from './grade-one.ts';

export interface GradeOptions extends RunOptions {
  /** The folder for results, marks and stored facts. */
  readonly out: string;
  /** Submissions at a time. By default, one for each core, or as many as keep the workers busy. */
  readonly jobs?: number;
  /** Has the workers of this queue build and run the submissions. */
  readonly queue?: QueueOptions;
  /** Runs these tests alone. The scores are then not grades. */
  readonly only?: readonly string[];
  /** Keeps everyone else who is in the output folder. A submission with the same id is replaced. */
  readonly add?: boolean;
  /** Builds and runs everything again, whatever is stored. Marks are kept. */
  readonly fresh?: boolean;
  readonly pages?: Pages;
  readonly onProgress?: (done: number, total: number) => void;
}

/** Grades a folder with one entry for each student, or a course site's download, and writes the results. */
export async function gradeClass(whole: Assignment, path: string, options: GradeOptions): Promise<Results> {
  const { out, only, add, fresh, warn, jobs, queue } = options;
  checkJobs(jobs);
  if (add && only)
    throw new InputError('--add goes without --only, since the scores of some tests are not grades');
  if (isSameFolder(out, path))
    throw new InputError(`the results need a folder apart from the submissions in ${path}`);
  const assignment = only ? namedTests(whole, only) : whole;
  const given = isSameFolder(path, join(whole.folder, 'samples'))
    ? samplesOf(whole)
    : await findSubmissions(path, { skip: [resolve(out), whole.folder], warn });
  const lateness = latenessWarning(whole, given, path);
  if (lateness) warn?.(lateness);
  const factsKey = examinationKey(assignment);
  const cores = availableParallelism();
  const hide = [path, out, ...(options.hide ?? [])];

  const grade = (examiner: Examiner) =>
    withOutputFolder(out, assignment.name, warn, async (folder) => {
      if (!add) warnOfLeavers(out, given, warn);
      const earlier = add ? classToAddTo(out, warn) : undefined;
      const submissions = given.map((submission) => withKnownIdentity(submission, earlier));
      const ids = new Set(submissions.map(({ id }) => id));
      const others = earlier?.submissions.filter(({ result }) => !ids.has(result.id)) ?? [];
      const kept = keptWork(assignment, factsKey, out, others, warn);
      const everyone = [...submissions, ...kept.map(({ result }) => result)];
      const lastSheet = earlierSheet(out);
      const sheet = {
        ...sheetOf(whole, add ? everyone.sort((a, b) => compareText(a.id, b.id)) : everyone),
        formerItems: formerItems(lastSheet, whole.config.handMarked),
      };
      // Before the run, so that a typo is reported at once; and after it, for what was typed meanwhile.
      const { marks } = await readTyped(folder, sheet);
      for (const warning of newColumnWarnings(lastSheet, sheet, marks)) warn?.(warning);
      if (fresh && !add) folder.clearFacts();
      const grading = { assignment, factsKey, examiner, folder, ignoresCache: fresh && add };
      let done = 0;
      options.onProgress?.(done, submissions.length);
      const { capacity } = examiner;
      const limit = () => (capacity ? Math.min(capacity(), jobs ?? Infinity) : (jobs ?? cores));
      const examined = await inParallel(submissions, limit, async (submission) => {
        const found = await gradeOne(grading, submission, marks.get(submission.id)?.files);
        options.onProgress?.(++done, submissions.length);
        return found;
      });
      const sandboxed = examiner.sandboxed && (kept.length === 0 || earlier?.header.sandboxed === true);
      const graded = {
        header: resultsHeader(assignment, sandboxed, only),
        sheet,
        starter: await keepSources(out, readableSources(filesUnder(whole.files, 'starter'))),
        driver: await keepSources(out, readableSources(filesUnder(whole.files, 'driver'))),
        submissions: add
          ? [...examined, ...kept].sort((a, b) => compareText(a.result.id, b.result.id))
          : examined,
      };
      await writeGradedClass(out, graded);
      const typed = await readTyped(folder, sheet);
      const results = await applyMarks(folder, graded, typed);
      for (const warning of unusedMarkWarnings(typed.bytes.marks, typed.deductions, sheet)) warn?.(warning);
      await writeReports(folder, results, options.pages);
      const mismatch = pointsWarning(results);
      if (mismatch) warn?.(mismatch);
      if (earlier) warn?.(describeAddition(earlier, submissions));
      return results;
    });
  if (!queue) return withLocalExaminer(assignment, { ...options, hide }, grade);
  const { withQueueExaminer } = await import('../queue/queue-examiner.ts');
  return withQueueExaminer(assignment, { ...options, queue }, grade);
}

function latenessWarning({ config }: Assignment, submissions: readonly Submission[], path: string) {
  if (!config.late) return undefined;
  if (submissions.some(({ student }) => student?.submittedAt)) {
    return config.due
      ? undefined
      : `assignment.yaml has "late" but no "due", so the times in ${path} cost nothing. Add "due", with a date and a timeZone`;
  }
  if (submissions.some(({ student }) => student?.site === 'canvas')) return undefined;
  return `${path} does not say when work was handed in, so no late penalty is applied`;
}

function sheetOf(
  { config, maxScore }: Assignment,
  submissions: readonly Pick<Submission, 'id' | 'student'>[],
): Sheet {
  // As assignment.yaml lists them, so that dropping an extra test does not put an override out of range.
  const extra = [...config.tests, ...config.handMarked]
    .filter((item) => item.extra)
    .map(({ points }) => points);
  return {
    students: submissions.map(({ id, student }) => ({ id, name: student?.name, team: student?.team })),
    items: config.handMarked,
    highestScore: sum([maxScore, ...extra]),
    lateness: { due: config.due, late: config.late },
  };
}

const isSameFolder = (a: string, b: string) =>
  existsSync(a) && existsSync(b) && realpathSync(a) === realpathSync(b);
