import { existsSync, realpathSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import type { Assignment } from '../../assignment/assignment.ts';
import { namedTests } from '../../assignment/narrow.ts';
import { samplesOf } from '../../assignment/samples.ts';
import { findSubmissions } from '../../intake/find-submissions.ts';
import { documentsIn } from '../../intake/work/documents.ts';
import { readableSources } from '../../intake/work/readable-sources.ts';
import type { Sheet } from '../../marks/marks-table.ts';
import { unusedMarkWarnings } from '../../marks/unused-marks.ts';
import { checkCommand } from '../../model/command.ts';
import { InputError } from '../../model/errors.ts';
import { type Files, filesUnder } from '../../model/files.ts';
import { hashFiles, hashOf } from '../../model/hash.ts';
import { sum } from '../../model/points.ts';
import type { Results } from '../../model/results.ts';
import type { AddNote, Submission } from '../../model/submission.ts';
import { applyMarks } from '../../output/apply-marks.ts';
import { earlierSheet, formerItems, newColumnWarnings } from '../../output/earlier-items.ts';
import { type GradedWork, keepDocuments, keepSources, writeGradedClass } from '../../output/graded-class.ts';
import { type OutputFolder, withOutputFolder } from '../../output/output-folder.ts';
import { readTyped } from '../../output/typed.ts';
import { type Pages, writeReports } from '../../output/write-reports.ts';
import { resultsHeader } from '../../score/results-header.ts';
import { unmarkedScore } from '../../score/score.ts';
import { type Examiner, type RunOptions, withLocalExaminer } from '../examine/examiner.ts';
import { checkJobs, inParallel } from '../examine/in-parallel.ts';
import type { QueueOptions } from '../queue/address.ts';
import { examineWork } from './examine-work.ts';

export interface GradeOptions extends RunOptions {
  /** The folder for results, marks and stored facts. */
  readonly out: string;
  /** Submissions at a time. By default, one for each core, or as many as keep the workers busy. */
  readonly jobs?: number;
  /** Has the workers of this queue build and run the submissions. */
  readonly queue?: QueueOptions;
  /** Runs these tests alone. The scores are then not grades. */
  readonly only?: readonly string[];
  /** Builds and runs everything again, whatever is stored. Marks are kept. */
  readonly fresh?: boolean;
  readonly pages?: Pages;
  readonly onProgress?: (done: number, total: number) => void;
}

/** Grades a folder with one entry for each student, or a course site's download, and writes the results. */
export async function gradeClass(whole: Assignment, path: string, options: GradeOptions): Promise<Results> {
  const { out, only, warn, jobs, queue } = options;
  checkJobs(jobs);
  if (isSameFolder(out, path))
    throw new InputError(`the results need a folder apart from the submissions in ${path}`);
  const assignment = only ? namedTests(whole, only) : whole;
  const submissions = isSameFolder(path, join(whole.folder, 'samples'))
    ? samplesOf(whole)
    : await findSubmissions(path, { skip: [resolve(out), whole.folder], warn });
  const lateness = latenessWarning(whole, submissions, path);
  if (lateness) warn?.(lateness);
  const cores = availableParallelism();
  const hide = [path, out, ...(options.hide ?? [])];

  const grade = (examiner: Examiner) =>
    withOutputFolder(out, assignment.name, warn, async (folder) => {
      const lastSheet = earlierSheet(out);
      const sheet = {
        ...sheetOf(whole, submissions),
        formerItems: formerItems(lastSheet, whole.config.handMarked),
      };
      // Before the run, so that a typo is reported at once; and after it, for what was typed meanwhile.
      const { marks } = await readTyped(folder, sheet);
      for (const warning of newColumnWarnings(lastSheet, sheet, marks)) warn?.(warning);
      if (options.fresh) folder.clearFacts();
      let done = 0;
      options.onProgress?.(done, submissions.length);
      const { capacity } = examiner;
      const limit = () => (capacity ? Math.min(capacity(), jobs ?? Infinity) : (jobs ?? cores));
      const examined = await inParallel(submissions, limit, async (submission) => {
        const found = await gradeOne(
          assignment,
          submission,
          examiner,
          folder,
          marks.get(submission.id)?.files,
        );
        options.onProgress?.(++done, submissions.length);
        return found;
      });
      const graded = {
        header: resultsHeader(assignment, examiner.sandboxed, only),
        sheet,
        starter: await keepSources(out, readableSources(filesUnder(whole.files, 'starter'))),
        submissions: examined,
      };
      await writeGradedClass(out, graded);
      const typed = await readTyped(folder, sheet);
      const results = await applyMarks(folder, graded, typed);
      for (const warning of unusedMarkWarnings(typed.bytes.marks, typed.deductions, sheet)) warn?.(warning);
      await writeReports(folder, results, options.pages);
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

async function gradeOne(
  assignment: Assignment,
  submission: Submission,
  examiner: Examiner,
  folder: OutputFolder,
  filesToGrade?: string[],
): Promise<GradedWork> {
  let handedIn: Files | undefined;
  const read = async (note?: AddNote) => {
    handedIn = await submission.read(note);
    return handedIn;
  };
  const examine = async (files: Files) => {
    const cache = folder.factCache(files);
    const facts = await examiner.examine(files, cache);
    await cache.save();
    return facts;
  };
  const { facts, notes } = await examineWork(assignment, read, examine, filesToGrade);
  const { result, late } = unmarkedScore(assignment, submission, facts, {
    notes,
    reproduce: checkCommand(assignment.name),
  });
  const unread = facts.status === 'unreadable' ? hashOf('unreadable') : undefined;
  const { login, upload, uploadName } = submission;
  return {
    result: { ...result, login, upload, uploadName, filesToGrade },
    late,
    work: handedIn ? hashFiles(handedIn) : unread,
    sources: await keepSources(folder.path, readableSources(handedIn ?? new Map(), result.files)),
    documents: await keepDocuments(folder.path, documentsIn(handedIn ?? new Map(), result.files)),
    compilerMessages: 'build' in facts ? facts.build.messages : undefined,
  };
}

function sheetOf({ config, tests, maxScore }: Assignment, submissions: readonly Submission[]): Sheet {
  const extra = [...tests, ...config.handMarked].filter((item) => item.extra).map(({ points }) => points);
  return {
    students: submissions.map(({ id, student }) => ({ id, name: student?.name, team: student?.team })),
    items: config.handMarked,
    highestScore: sum([maxScore, ...extra]),
    lateness: { due: config.due, late: config.late },
  };
}

const isSameFolder = (a: string, b: string) =>
  existsSync(a) && existsSync(b) && realpathSync(a) === realpathSync(b);
