// What a run does about the students who are already in its output folder.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Assignment } from '../../assignment/assignment.ts';
import { checkCommand } from '../../model/command.ts';
import { InputError, type Warn } from '../../model/errors.ts';
import type { Note, SubmissionResult } from '../../model/results.ts';
import type { Submission } from '../../model/submission.ts';
import { plural } from '../../model/text/excerpt.ts';
import { readExamination } from '../../output/examinations.ts';
import { type GradedClass, type GradedWork, readGradedClass } from '../../output/graded-class.ts';
import { ownResults } from '../../output/own-reports.ts';
import { unmarkedScore } from '../../score/score.ts';
import { someOf } from '../../select/paths.ts';

const ASSIGNMENT_CHANGED: Note = {
  kind: 'assignment-changed',
  text: 'the assignment has changed since this work was graded, and this score is from before the change',
};

/** Without `--add`, the results hold only the submissions of this run. */
export function warnOfLeavers(out: string, submissions: readonly Submission[], warn?: Warn): void {
  const present = new Set(submissions.map(({ id }) => id));
  const leaving = ownResults(out)?.submissions.flatMap(({ id }) => (present.has(id) ? [] : id)) ?? [];
  if (leaving.length === 0) return;
  warn?.(
    `${out} has results for ${plural(leaving.length, 'submission')} that this run leaves out: ${someOf(leaving)}. ` +
      'To keep everyone, grade each download with --add; nothing that has run is run again',
  );
}

/** The class that `--add` adds to. Undefined for a folder without results. */
export function classToAddTo(out: string, warn?: Warn): GradedClass | undefined {
  if (!['results.json', '.mm/graded.json'].some((name) => existsSync(join(out, name)))) {
    warn?.(`${out} has no results to add to, so it will hold these submissions alone`);
    return undefined;
  }
  const earlier = readGradedClass(out);
  if (earlier.header.only)
    throw new InputError(`${out} has the results of some tests only. Grade the class in full before --add`);
  return earlier;
}

/** Names the ids, since a resubmission under another name would otherwise pass for one more student. */
export function describeAddition(earlier: GradedClass, submissions: readonly Submission[]): string {
  const known = new Set(earlier.submissions.map(({ result }) => result.id));
  const ids = submissions.map(({ id }) => id);
  const [added, replaced] = [ids.filter((id) => !known.has(id)), ids.filter((id) => known.has(id))];
  return [
    ...(added.length > 0 ? [`Added ${someOf(added)}.`] : []),
    ...(replaced.length > 0 ? [`Replaced ${someOf(replaced)}.`] : []),
    `Kept ${plural(known.size - replaced.length, 'other submission')}.`,
  ].join(' ');
}

/** A plain folder does not say who a student is on the course site, so a resubmission keeps what the download said. */
export function withKnownIdentity(submission: Submission, earlier?: GradedClass): Submission {
  const known = earlier?.submissions.find(({ result }) => result.id === submission.id)?.result;
  if (submission.student || !known?.student) return submission;
  const { submittedAt, late, team, ...student } = known.student;
  return { ...submission, student, upload: known.upload, uploadName: known.uploadName };
}

/**
 * The students who stay, scored by the present rubric. Their files are not at hand, so if the assignment now asks for
 * other runs than were made, they keep their scores and get a note.
 */
export function keptWork(
  assignment: Assignment,
  factsKey: string,
  out: string,
  kept: readonly GradedWork[],
  warn?: Warn,
): GradedWork[] {
  const outdated: string[] = [];
  const works = kept.map((work) => {
    const { examination, result: before } = work;
    const stored = examination?.factsKey === factsKey ? readExamination(out, examination.key) : undefined;
    const { facts, notes } = stored ?? { facts: { status: 'unreadable', reason: '' } as const };
    const now = unmarkedScore(assignment, before, facts, {
      notes,
      reproduce: checkCommand('mm', 'check', assignment.name),
    });
    const { login, upload, uploadName, filesToGrade } = before;
    if (stored)
      return { ...work, ...now, result: { ...now.result, login, upload, uploadName, filesToGrade } };
    // An earlier release stored no facts and no key, so its rubric is all that there is to compare.
    if (!examination && rubricOf(before) === rubricOf(now.result)) return { ...work, late: now.late };
    outdated.push(before.id);
    const result = {
      ...before,
      // marks.csv has one set of columns for the whole class.
      items: [...before.items.filter(({ kind }) => kind !== 'hand'), ...handItemsOf(now.result)],
      notes: [
        ...(before.notes ?? []).filter(({ kind }) => kind !== ASSIGNMENT_CHANGED.kind),
        ASSIGNMENT_CHANGED,
      ],
    };
    return { ...work, result, late: now.late };
  });
  if (outdated.length > 0)
    warn?.(
      `the assignment has changed since these were graded, and they keep their old scores: ${someOf(outdated)}. ` +
        'Grade their download again, with --add',
    );
  return works;
}

const handItemsOf = ({ items }: SubmissionResult) => items.filter(({ kind }) => kind === 'hand');

const rubricOf = ({ maxScore, tests, items }: SubmissionResult): string =>
  JSON.stringify([
    maxScore,
    tests.map(({ name, maxPoints, extra, hidden, dropped }) => [name, maxPoints, extra, hidden, dropped]),
    items.flatMap(({ kind, name, maxPoints }) =>
      kind === 'test' || kind === 'check' ? [] : [name, maxPoints],
    ),
  ]);
