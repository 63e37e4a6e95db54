import { commentsOn, LINE_COMMENTS, readLineComments } from '../../marks/line-comments.ts';
import { readMarks } from '../../marks/read-marks.ts';
import { InputError } from '../../model/errors.ts';
import type { ItemResult, LineComment, Results, SubmissionResult } from '../../model/results.ts';
import type { StudentMarks } from '../../model/submission.ts';

/** Refuses results that are no grades, or were scored with other marks than marks.csv now holds. */
export function checkCurrent({ submissions, only }: Results, marksCsv: Buffer | undefined) {
  if (only)
    throw new InputError('only some tests were run, so these are not grades. Run mm grade without --only');
  const items = new Map(submissions.flatMap(handItems).map(({ name, maxPoints }) => [name, maxPoints]));
  const marks = readMarks(marksCsv ?? Buffer.alloc(0), {
    students: submissions.map(({ id, student }) => ({ id, team: student?.team })),
    items: [...items].map(([name, points]) => ({ name, points })),
    highestScore: submissions.reduce((most, one) => Math.max(most, highestScore(one)), 0),
  });
  refuseStale('marks.csv', marksCsv, submissions, (one) => agrees(one, marks.get(one.id)));
}

/** Refuses results that have other comments on lines than their file now holds. */
export function checkComments({ submissions }: Results, bytes: Buffer | undefined) {
  const typed = readLineComments(bytes);
  const said = (comments: readonly LineComment[] = []) =>
    JSON.stringify(comments.map(({ file, line, text }) => [file, line, text]));
  refuseStale(
    LINE_COMMENTS,
    bytes,
    submissions,
    ({ id, lineComments }) => said(lineComments) === said(commentsOn(typed, id)),
  );
}

function refuseStale(
  file: string,
  bytes: Buffer | undefined,
  submissions: readonly SubmissionResult[],
  isCurrent: (submission: SubmissionResult) => boolean,
) {
  const stale = submissions.filter((one) => !isCurrent(one)).map(({ id }) => id);
  if (stale.length === 0) return;
  const who = stale.slice(0, 5).join(', ') + (stale.length > 5 ? ` and ${stale.length - 5} more` : '');
  const change = bytes ? 'has changed' : 'is gone';
  throw new InputError(`${file} ${change} since the class was graded (${who}). Run mm grade again`);
}

const handItems = ({ items }: SubmissionResult) => items.filter(({ kind }) => kind === 'hand');

function highestScore({ maxScore, score, tests, items }: SubmissionResult): number {
  const points = [...tests, ...items.filter(({ kind }) => kind !== 'test')].reduce(
    (sum, { maxPoints }) => sum + Math.max(0, maxPoints),
    0,
  );
  return Math.max(points, maxScore, score ?? 0);
}

const typedMark = ({ points, deductions, overridden }: ItemResult) =>
  deductions && !overridden ? null : points;

function agrees(submission: SubmissionResult, typed: StudentMarks | undefined): boolean {
  const { overridden, score, comment, lateWaived, filesToGrade } = submission;
  return (
    handItems(submission).every((item) => typedMark(item) === (typed?.items.get(item.name) ?? null)) &&
    (['extension', 'daysLate', 'adjust'] as const).every((key) => submission[key] === typed?.[key]) &&
    (overridden ? score : undefined) === typed?.override &&
    comment === typed?.comment &&
    `${filesToGrade?.toSorted()}` === `${typed?.files?.toSorted()}` &&
    Boolean(lateWaived) === Boolean(typed?.waiveLate)
  );
}
