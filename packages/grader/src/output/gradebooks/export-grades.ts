import { InputError } from '../../model/errors.ts';
import type { Results } from '../../model/results.ts';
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
  const { site, marks, column, worksheet, commentColumn } = options;
  if (commentColumn && site !== 'moodle') throw new InputError('--comment-column is for Moodle alone');
  if (worksheet && (site === 'canvas' || site === 'coursys'))
    throw new InputError('--worksheet is for Moodle, Brightspace and Blackboard alone');
  checkCurrent(results, marks);
  const warnings: string[] = [];
  const warn = (message: string) => void warnings.push(message);
  const grades = gradesOf(results, warn);
  if (site === 'canvas') {
    return { csv: canvasCsv(grades, column ?? results.title ?? results.assignment, warn), warnings };
  }
  if (site === 'coursys') {
    if (!column) warn(`the activity's short name in CourSys must be "${results.assignment}": see --column`);
    return { csv: coursysCsv(grades, column ?? results.assignment), warnings };
  }
  if (site === 'brightspace')
    return { csv: brightspaceCsv(grades, options, results.title ?? results.assignment, warn), warnings };
  if (site === 'blackboard') return { csv: blackboardCsv(grades, options, warn), warnings };
  if (!worksheet) {
    throw new InputError(
      'Moodle imports only its own grading worksheet: download it, and give --worksheet FILE',
    );
  }
  return { csv: moodleCsv(grades, readWorksheet(worksheet, options), warn), warnings };
}
