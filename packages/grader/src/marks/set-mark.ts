import { decimalIn, type Row } from '../model/csv/read-table.ts';
import { guarded } from '../model/csv/write-csv.ts';
import { InputError } from '../model/errors.ts';
import type { StudentMarks } from '../model/submission.ts';
import { inCodePageOf } from '../model/text/decode-text.ts';
import {
  FIXED_COLUMNS,
  itemLabel,
  type MarksTable,
  markLabels,
  readMarksTable,
  type Sheet,
} from './marks-table.ts';
import { readRow } from './read-marks.ts';
import { idFinder } from './student-ids.ts';
import { writeMarksTable } from './write-marks-table.ts';

/** One student's marks as text, by column. Two spellings of one mark give the same text. */
export function typedCells(marks: StudentMarks | undefined, { items }: Sheet): Record<string, string> {
  return {
    ...Object.fromEntries(items.map(({ name }) => [itemLabel(name), `${marks?.items.get(name) ?? ''}`])),
    [FIXED_COLUMNS.override]: `${marks?.override ?? ''}`,
    [FIXED_COLUMNS.waiveLate]: marks?.waiveLate ? 'yes' : '',
    [FIXED_COLUMNS.comment]: marks?.comment ?? '',
  };
}

/** marks.csv with one cell changed. The file must be sound, and have its rows and columns: see `extendMarks`. */
export function setMark(bytes: Buffer, sheet: Sheet, id: string, column: string, typed: string): Buffer {
  const text = typed.trim();
  // Throws for what could not be read back.
  readRow((label) => (label === column ? text : ''), sheet);
  const table = readMarksTable(bytes, sheet) as MarksTable;
  const cellOf = ({ cells }: Row, label: string) => cells[table.columns.get(label) ?? -1] ?? '';
  const findIds = idFinder(sheet.students);
  const rows = table.body.filter((row) => `${findIds(cellOf(row, 'id'))}` === id);
  const row = rows.find((each) => markLabels(sheet).some((label) => cellOf(each, label).trim())) ?? rows[0];
  if (!row) throw new InputError(`marks.csv has no row whose id can only be ${id}. Add one`);

  const number = column === FIXED_COLUMNS.comment ? undefined : decimalIn(text);
  // Where semicolons part the cells, a spreadsheet expects decimal commas, and takes 4.5 for a date.
  const spelled = `${number}`.replace('.', table.delimiter === ';' ? ',' : '.');
  row.cells[table.columns.get(column) as number] = number === undefined ? guarded(text) : spelled;
  return inCodePageOf(bytes, writeMarksTable(table, bytes));
}
