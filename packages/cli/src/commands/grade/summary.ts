import { join } from 'node:path';
import type { Results, SubmissionResult } from '@mm/grader';
import { count, table } from '../../terminal/output.ts';
import { groupTables } from './group-tables.ts';

const LISTED_NOTES = 30;

/** The score table, where the results are, what needs a look, and who went wrong in the same way. */
export function summary({ submissions, only, groups = [] }: Results, out: string): string[] {
  const rows = submissions.map((result) => {
    const { id, score, maxScore, status } = result;
    const tests = result.tests.filter(({ dropped }) => !dropped);
    const passed = tests.filter(({ verdict }) => verdict === 'pass').length;
    return [
      id,
      score === null ? 'none' : `${score}/${maxScore}`,
      status === 'graded' ? `${passed}/${tests.length}` : '',
      [result.notes?.length ? 'needs a look' : '', remarkOn(result)].filter(Boolean).join(', '),
    ];
  });
  const pending = (kind: string) =>
    submissions.filter(
      ({ items, overridden }) =>
        !overridden && items.some((item) => item.kind === kind && item.points === null),
    ).length;
  const [byHand, memory, unjudged] = [pending('hand'), pending('memory'), pending('test')];
  return [
    ...table([['Submission', 'Score', 'Tests', 'Notes'], ...rows], [1, 2]),
    '',
    `Results are in ${out}: report.html, grades.csv, results.json and feedback/.`,
    only && 'These are not grades, since only some tests were run.',
    byHand > 0 &&
      `Hand marks are pending for ${count(byHand, 'submission')}: run mm review ${out}, or fill in ${join(out, 'marks.csv')} and run this again.`,
    unjudged > 0 &&
      `Some tests could not be judged, and their points are pending, for ${count(unjudged, 'submission')}.`,
    memory > 0 && `Memory points are pending for ${count(memory, 'submission')}.`,
    ...needingALook(submissions, out),
    ...groupTables(groups),
  ].filter((line) => typeof line === 'string');
}

function needingALook(submissions: readonly SubmissionResult[], out: string): string[] {
  const rows = submissions.flatMap(({ id, notes = [] }) => notes.map(({ text }) => [id, text]));
  if (rows.length === 0) return [];
  const more = rows.length - LISTED_NOTES;
  return [
    '',
    ...table([['Needs a look', ''], ...rows.slice(0, LISTED_NOTES)]),
    ...(more > 0 ? [`The report and grades.csv have ${count(more, 'more note')}.`] : []),
    `If the wrong files were graded, name the right ones under "files to grade" in ${join(out, 'marks.csv')}.`,
  ];
}

function remarkOn({ status, reason, adjustments, tests, causes = [], overridden }: SubmissionResult): string {
  if (overridden) return 'set in marks.csv';
  if (status !== 'graded') return `${status}: ${reason}`.slice(0, 160);
  const remarks = tests.flatMap(({ name, verdict, pending, dropped }) => {
    if (dropped) return [];
    if (pending) return 'a test is pending';
    const cause = causes.find((each) => each.tests.includes(name));
    const named = cause?.mistake ?? cause?.fault?.kind ?? cause?.formatting;
    return named ?? (['pass', 'wrong-output'].includes(verdict) ? [] : verdict);
  });
  return [...new Set(remarks), ...adjustments.map(({ rule, points }) => `${rule} ${points}`)].join(', ');
}
