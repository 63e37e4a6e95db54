import { InputError, type Warn } from '../../model/errors.ts';
import type { Results } from '../../model/results.ts';
import { printable } from '../../model/text/visible.ts';
import { pointsWarning } from '../../score/points-warning.ts';
import { blackboardCsv } from './blackboard.ts';
import { brightspaceCsv } from './brightspace.ts';
import { canvasCsv } from './canvas.ts';
import { checkCurrent } from './check-current.ts';
import { coursysCsv } from './coursys.ts';
import { gradesOf } from './grades.ts';
import { moodleCsv } from './moodle.ts';
import { readWorksheet } from './moodle-worksheet.ts';

export interface ExportOptions {
  site: 'canvas' | 'moodle' | 'coursys' | 'brightspace' | 'blackboard';
  /** The marks.csv that lies beside the results, if there is one. */
  marks: Buffer | undefined;
  /** The heading of the grade column on the site. */
  column?: string;
  /** Moodle's grading worksheet, or the gradebook that Brightspace or Blackboard exports. */
  worksheet?: Buffer;
  /** The heading of the worksheet's column for feedback. */
  commentColumn?: string;
}

/** The file that a course site's gradebook imports, and what the instructor should know before importing it. */
export function exportGrades(results: Results, options: ExportOptions): { csv: string; warnings: string[] } {
  const { site, marks, worksheet, commentColumn } = options;
  if (commentColumn && site !== 'moodle') throw new InputError('--comment-column is for Moodle alone');
  if (worksheet && (site === 'canvas' || site === 'coursys'))
    throw new InputError('--worksheet is for Moodle, Brightspace and Blackboard alone');
  checkCurrent(results, marks);
  const warnings: string[] = [];
  const warn = (message: string) => void warnings.push(message);
  const mismatch = pointsWarning(results);
  if (mismatch) warn(mismatch);
  return { csv: escapeControls(csvFor(results, options, warn)), warnings };
}

/**
 * The file may be printed, and students choose the names in it. No site's id has a control character, so spelling them
 * out loses no match. Other invisible characters stay, since names in some scripts need them.
 */
const escapeControls = (csv: string) => csv.replace(/\p{Cc}/gu, printable);

function csvFor(results: Results, options: ExportOptions, warn: Warn): string {
  const { site, column, worksheet } = options;
  const grades = gradesOf(results, warn);
  const title = results.title ?? results.assignment;
  if (site === 'canvas') return canvasCsv(grades, column ?? title, warn);
  if (site === 'coursys') {
    if (!column) warn(`the activity's short name in CourSys must be "${results.assignment}": see --column`);
    return coursysCsv(grades, column ?? results.assignment);
  }
  if (site === 'brightspace') return brightspaceCsv(grades, options, title, warn);
  if (site === 'blackboard') return blackboardCsv(grades, options, warn);
  if (!worksheet) {
    throw new InputError(
      'Moodle imports only its own grading worksheet: download it, and give --worksheet FILE',
    );
  }
  return moodleCsv(grades, readWorksheet(worksheet, options), warn);
}
