import { decimalIn } from '../../model/csv/read-table.ts';
import { type Cell, writeCsv } from '../../model/csv/write-csv.ts';
import { InputError, type Warn } from '../../model/errors.ts';
import { checkDistinct, type Grade } from './grades.ts';
import { rowFinder } from './moodle-rows.ts';
import type { Participant, Worksheet } from './moodle-worksheet.ts';

/** The worksheet, filled in. Rows without a grade from us stay as they are. */
export function moodleCsv(grades: Grade[], worksheet: Worksheet, warn: Warn): string {
  const { header, participants, gradeColumn, commentColumn, scale } = worksheet;
  const rowsOf = rowFinder(participants);
  const matches = grades.flatMap((grade) => rowsOf(grade).map((row) => ({ row, grade })));
  if (matches.length === 0) {
    throw new InputError('no graded student is in the worksheet. Is it the worksheet of this assignment?');
  }
  checkDistinct(matches.map(({ row, grade }) => ({ key: `participant ${row.number}`, grade })));
  const matched = new Set(matches.map(({ grade }) => grade));
  if (scale) checkScale(scale, [...matched]);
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
  for (const { row, grade } of matches) {
    if (!row.isLocked || grade.score === null || grade.score === decimalIn(row.cells[gradeColumn])) continue;
    warn(
      `Moodle will skip the grade of ${grade.id}, as participant ${row.number} is locked or overridden in its gradebook. Clear that before you upload`,
    );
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

/** Moodle silently skips a grade that is not an item of the scale. A scale of numbers may hold every score. */
function checkScale(scale: string[], grades: Grade[]): void {
  const misfit = grades.find(({ score }) => score !== null && !scale.map(Number).includes(score));
  if (!misfit) return;
  throw new InputError(
    `the worksheet is graded on a scale (${scale.join(', ')}), so Moodle would skip a score such as the ${misfit.score} of ${misfit.id}. Set the assignment's grade type to Point, and download the worksheet again`,
  );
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
