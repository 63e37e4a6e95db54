import { decimalIn, labelKey, type Row } from '../model/csv/read-table.ts';
import { unguarded } from '../model/csv/write-csv.ts';
import { InputError } from '../model/errors.ts';
import type { StudentMarks } from '../model/submission.ts';
import {
  FIXED_COLUMNS,
  itemLabel,
  laterLabels,
  type MarksTable,
  markLabels,
  readMarksTable,
  type Sheet,
} from './marks-table.ts';
import { readDays, readExtension } from './read-lateness.ts';
import { idFinder } from './student-ids.ts';
import { withTeamMarks } from './team-marks.ts';

/** By student id. A student for whom nothing was typed is absent. */
export type Marks = ReadonlyMap<string, StudentMarks>;

/** Reads marks.csv as a spreadsheet or an editor saved it. One InputError names every faulty row. */
export const readMarks = (bytes: Buffer, sheet: Sheet): Marks => marksIn(readMarksTable(bytes, sheet), sheet);

export function marksIn(table: MarksTable | undefined, sheet: Sheet): Marks {
  const marks = new Map<string, StudentMarks>();
  if (!table) return marks;
  const findIds = idFinder(sheet.students);
  const labels = markLabels(sheet);
  const filesLabel = laterLabels(sheet).files;
  const readRow = rowReader(sheet);
  const rowOf = new Map<string, number>();
  const problems: string[] = [];
  for (const row of table.body) {
    try {
      checkWidth(row, table);
      const cell = (label: string) => row.cells[table.columns.get(label) ?? -1] ?? '';
      checkComment(cell(FIXED_COLUMNS.comment), cell(filesLabel), table);
      if (!labels.some((label) => cell(label).trim())) continue;
      const id = onlyId(cell('id'), findIds(cell('id')));
      const typed = readRow((label) => cell(label).trim());
      if (!typed) continue;
      if (rowOf.has(id)) throw new InputError(`${id} has marks in row ${rowOf.get(id)} too`);
      rowOf.set(id, row.number);
      marks.set(id, typed);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(`marks.csv, row ${row.number}: ${error.message}`);
    }
  }
  if (problems.length > 10) problems.splice(10, problems.length, `and ${problems.length - 10} more`);
  if (problems.length > 0) throw new InputError(problems.join('\n'));
  return withTeamMarks(marks, sheet);
}

/** Gives a function from a row's cells to its marks, which are undefined if nothing is typed. */
export function rowReader(sheet: Sheet): (cell: (label: string) => string) => StudentMarks | undefined {
  const later = laterLabels(sheet);
  const columns = sheet.items.map((item) => ({ ...item, label: itemLabel(item.name) }));
  const { highestScore } = sheet;
  return (cell) => {
    const items = new Map<string, number>();
    for (const { name, points, label } of columns) {
      if (cell(label)) items.set(name, readNumber(name, cell(label), points));
    }
    const override = cell(FIXED_COLUMNS.override);
    const comment = unguarded(cell(FIXED_COLUMNS.comment));
    const files = cell(later.files)
      .split(/[,;\n]/)
      .flatMap((name) => name.trim() || []);
    const [extension, daysLate, adjust] = [cell(later.extension), cell(later.daysLate), cell(later.adjust)];
    const rest = {
      ...(override && { override: readNumber(FIXED_COLUMNS.override, override, highestScore) }),
      ...(readYesOrNo(cell(FIXED_COLUMNS.waiveLate)) && { waiveLate: true }),
      ...(comment && { comment }),
      ...(files.length > 0 && { files }),
      ...(extension && { extension: readExtension(later.extension, extension, sheet) }),
      ...(daysLate && { daysLate: readDays(later.daysLate, daysLate) }),
      ...(adjust && { adjust: readNumber(later.adjust, adjust, highestScore, -highestScore) }),
    };
    return items.size > 0 || Object.keys(rest).length > 0 ? { items, ...rest } : undefined;
  };
}

/** An unquoted `4,5` pushes every later cell into the next column, where 5 might pass for an override. */
function checkWidth({ cells }: Row, { header, delimiter }: MarksTable) {
  const extra = cells.slice(header.cells.length);
  const split = delimiter === ',' && /(^|,)\s*\d+,\d+\s*,/.test(cells.slice(1).join(','));
  if (extra.some((cell) => cell.trim()) || (extra.length > 0 && split)) {
    const advice = `Put quotes around a mark or a comment that holds ${JSON.stringify(delimiter)}`;
    throw new InputError(`${cells.length} cells, but the header has ${header.cells.length}. ${advice}`);
  }
}

/** An unquoted `Good, but late` would put its second half among the files to grade. */
function checkComment(comment: string, files: string, { delimiter }: MarksTable) {
  if (comment.trim() && /^\s+\S/.test(files) && !/\.\w/.test(files)) {
    const advice = `Put quotes around a comment that holds ${JSON.stringify(delimiter)}`;
    throw new InputError(`expected files to grade, got "${files.trim()}". ${advice}`);
  }
}

function onlyId(cell: string, [id, ...others]: string[]): string {
  if (id !== undefined && others.length === 0) return id;
  if (id !== undefined) throw new InputError(`"${cell}" could be ${[id, ...others].join(' or ')}`);
  if (!cell.trim()) throw new InputError('there are marks, but no id');
  const rounded = /^\d[.,]?\d*E\+\d+$/i.test(cell.trim());
  const advice = rounded ? ". A spreadsheet has rounded the id: type it again, with ' before it" : '';
  throw new InputError(`no student has the id "${cell}"${advice}`);
}

function readNumber(label: string, text: string, points: number, least = Math.min(0, points)): number {
  const value = decimalIn(text);
  if (value === undefined) {
    throw new InputError(`${label} is "${text}", which is not a number. Leave it empty until it is marked`);
  }
  if (/^-?[1-9]\d{0,2}[.,]\d{3}$/.test(text) && Math.abs(value) * 1000 <= points) {
    throw new InputError(`${label} is "${text}", which could be ${value} or ${text.replace(/[.,]/, '')}`);
  }
  const most = Math.max(0, points);
  if (value < least || value > most + 1e-9) {
    throw new InputError(`${label} is ${text}, but must be from ${least} to ${most}`);
  }
  return value;
}

// Excel saves TRUE and FALSE in its own language.
const YES = /^(y|yes|x|1|t|true|waived?|ja|oui|s[ií]|wahr|vrai|verdadero|verdadeiro|vero|waar)$/;
const NO = /^(n|no|0|f|false|nein|non|falsch|faux|falso|onwaar)$/;

function readYesOrNo(text: string): boolean {
  if (text === '' || text === '-' || NO.test(labelKey(text))) return false;
  if (YES.test(labelKey(text))) return true;
  throw new InputError(`${FIXED_COLUMNS.waiveLate} is "${text}", but must be yes, no or empty`);
}
