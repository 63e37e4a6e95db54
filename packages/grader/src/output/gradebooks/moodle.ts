import { labelKey } from '../../model/csv/read-table.ts';
import { type Cell, writeCsv } from '../../model/csv/write-csv.ts';
import { InputError, type Warn } from '../../model/errors.ts';
import { checkDistinct, type Grade } from './grades.ts';
import { loginOf } from './login.ts';
import type { Participant, Worksheet } from './moodle-worksheet.ts';

/** The worksheet, filled in. Rows without a grade from us stay as they are. */
export function moodleCsv(grades: Grade[], worksheet: Worksheet, warn: Warn): string {
  const { header, participants, gradeColumn, commentColumn } = worksheet;
  const rowsOf = rowFinder(participants);
  const matches = grades.flatMap((grade) => rowsOf(grade).map((row) => ({ row, grade })));
  if (matches.length === 0) {
    throw new InputError('no graded student is in the worksheet. Is it the worksheet of this assignment?');
  }
  checkDistinct(matches.map(({ row, grade }) => ({ key: `participant ${row.number}`, grade })));
  const matched = new Set(matches.map(({ grade }) => grade));
  for (const { id } of grades.filter((grade) => !matched.has(grade))) {
    warn(`${id} matches no row of the worksheet, and is not exported`);
  }
  const [maximum, ours] = [participants[0]?.maximum, grades[0]?.maxScore ?? 0];
  if (maximum !== undefined && maximum !== ours) {
    const mismatch = `the worksheet's maximum grade is ${maximum}, but scores are out of ${ours}`;
    const over = maximum < ours && grades.some(({ score }) => score !== null && score > maximum);
    if (over) throw new InputError(`${mismatch}. Change it in Moodle, and download the worksheet again`);
    warn(`${mismatch}. They are not scaled`);
  }
  if (commentColumn === undefined && grades.some(({ comment }) => comment)) {
    warn('comments are not exported: turn on feedback comments in Moodle, or give --comment-column');
  }

  const gradeOf = new Map(matches.map(({ row, grade }) => [row, grade]));
  const rows = participants.map((row) => {
    const grade = gradeOf.get(row);
    return row.cells.map((cell, index): Cell => {
      if (index === gradeColumn && grade) return fitted(grade, row, warn);
      if (index === commentColumn && grade?.comment) return asHtml(grade.comment);
      // Feedback, which Moodle puts last, is the instructor's own. A guard would be imported as a change to it.
      return index === (commentColumn ?? header.length - 1) ? { verbatim: cell } : cell;
    });
  });
  return writeCsv([header, ...rows]);
}

/** Gives a function from a grade to its rows: one, or one for each member of a group. */
export function rowFinder(participants: Participant[]): (grade: Grade) => Participant[] {
  const keys = new Map(participants.map((row) => [row, row.cells.flatMap(keysOf)]));
  const holding = (text: string) => {
    const key = keyOf(text);
    return participants.filter((row) => keys.get(row)?.includes(key));
  };
  return (grade) => {
    if (grade.student?.site !== 'moodle') {
      const rows = [loginOf(grade), grade.student?.name ?? ''].map(holding).find((found) => found.length > 0);
      return rows?.length === 1 ? rows : [];
    }
    const { siteId, name = '' } = grade.student;
    const numbered = participants.filter(({ number }) => number === siteId);
    const key = fileNameKey(name);
    if (numbered.some((row) => fileNameKey(row.name) === key)) return numbered;
    // A group's download bears the group's name and number, and that number may be some other participant's.
    const groupOf = (row: Participant) => row.groups.find((group) => key && fileNameKey(group) === key);
    const members = participants.filter(groupOf);
    // Two groups whose names differ only in what Moodle drops cannot be told apart.
    if (members.length > 0) return new Set(members.map(groupOf)).size === 1 ? members : [];
    return numbered.filter((row) => mayBeOnePerson(name, row));
  };
}

/** A cell, and an email address up to its `@`. A number that could be a grade identifies nobody. */
const keysOf = (cell: string) =>
  /^\s*(\d{0,3}([.,]\d+)?|-)\s*$/.test(cell) ? [] : [keyOf(cell), keyOf(cell.replace(/@.*/s, ''))];

const keyOf = (text: string) => text.normalize('NFKC').trim().toLowerCase();

/** What is left of a name once Moodle has made a file's name of it. */
const fileNameKey = (name: string) => keyOf(name.replace(/[&<>"`|':\\/]/g, '').replace(/[\s_]+/g, ' '));

/** File names lose characters, and so do code pages, so one word in common is enough. */
function mayBeOnePerson(name: string, row: Participant): boolean {
  const wordsOf = (text: string) => text.split(/\s+/).map(labelKey).filter(Boolean);
  const theirs = wordsOf(
    row.cells.filter((cell) => cell === row.name || cell.endsWith(row.number)).join(' '),
  );
  return /^$|\?/.test(row.name) || wordsOf(name).some((word) => theirs.includes(word));
}

/** Moodle skips a grade above the maximum without a word. */
function fitted({ id, score }: Grade, { maximum }: Participant, warn: Warn): number | null {
  if (score === null || maximum === undefined || score <= maximum) return score;
  warn(`${id} has ${score}, but Moodle takes no more than ${maximum}, which is exported`);
  return maximum;
}

/** Moodle shows feedback as HTML, where `<stdio.h>` would vanish. The paragraph keeps it from being a formula. */
function asHtml(comment: string): string {
  const escaped = comment.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  const html = escaped.replaceAll('\n', '<br>');
  return /^[=+@-]/.test(html) ? `<p>${html}</p>` : html;
}
