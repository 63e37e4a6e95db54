import type { Assignment } from '../../assignment/assignment.ts';
import { documentsIn } from '../../intake/work/documents.ts';
import { readableSources } from '../../intake/work/readable-sources.ts';
import { checkCommand } from '../../model/command.ts';
import type { Files } from '../../model/files.ts';
import { hashFiles, hashOf } from '../../model/hash.ts';
import type { AddNote, Submission } from '../../model/submission.ts';
import { keepExamination } from '../../output/examinations.ts';
import { type GradedWork, keepDocuments, keepSources } from '../../output/graded-class.ts';
import type { OutputFolder } from '../../output/output-folder.ts';
import { unmarkedScore } from '../../score/score.ts';
import type { Examiner } from '../examine/examiner.ts';
import { examineWork } from './examine-work.ts';

/** What is the same for every submission of a run. */
interface Grading {
  readonly assignment: Assignment;
  /** The assignment's `examinationKey`. */
  readonly factsKey: string;
  readonly examiner: Examiner;
  readonly folder: OutputFolder;
  readonly ignoresCache?: boolean;
}

/** Examines and scores one submission, and stores what marking and later runs need of it. */
export async function gradeOne(
  { assignment, factsKey, examiner, folder, ignoresCache }: Grading,
  submission: Submission,
  filesToGrade?: string[],
): Promise<GradedWork> {
  let handedIn: Files | undefined;
  const read = async (note?: AddNote) => {
    handedIn = await submission.read(note);
    return handedIn;
  };
  const examine = async (files: Files) => {
    const cache = folder.factCache(files, ignoresCache);
    const facts = await examiner.examine(files, cache);
    await cache.save();
    return facts;
  };
  const { facts, notes } = await examineWork(assignment, read, examine, filesToGrade);
  const { result, late } = unmarkedScore(assignment, submission, facts, {
    notes,
    reproduce: checkCommand('mm', 'check', assignment.name),
  });
  const unread = facts.status === 'unreadable' ? hashOf('unreadable') : undefined;
  const { login, upload, uploadName } = submission;
  return {
    result: { ...result, login, upload, uploadName, filesToGrade },
    late,
    work: handedIn ? hashFiles(handedIn) : unread,
    sources: await keepSources(folder.path, readableSources(handedIn ?? new Map(), result.files)),
    examination: { key: await keepExamination(folder.path, { facts, notes }), factsKey },
    documents: await keepDocuments(folder.path, documentsIn(handedIn ?? new Map(), result.files)),
    compilerMessages: 'build' in facts ? facts.build.messages : undefined,
  };
}
