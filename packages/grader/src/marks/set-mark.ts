import { decimalIn, type Row } from '../model/csv/read-table.ts';
import { guarded } from '../model/csv/write-csv.ts';
import { InputError } from '../model/errors.ts';
import { memoizeLast } from '../model/memoize.ts';
import type { StudentMarks } from '../model/submission.ts';
import { inCodePageOf } from '../model/text/decode-text.ts';
import {
  FIXED_COLUMNS,
  itemLabel,
  laterLabels,
  type MarksTable,
  markLabels,
  readMarksTable,
  type Sheet,
} from './marks-table.ts';
import { type Marks, marksIn, rowReader } from './read-marks.ts';
import { idFinder } from './student-ids.ts';
import { writeMarksTable } from './write-marks-table.ts';

/** Worked out once for a class, and not for each student. */
const labelsOf = memoizeLast((items: Sheet['items']) => ({
  ofItems: items.map(({ name }) => [name, itemLabel(name)] as const),
  later: laterLabels({ items }),
}));

/** One student's marks as text, by column. Two spellings of one mark give the same text. */
export function typedCells(marks: StudentMarks | undefined, { items }: Sheet): Record<string, string> {
  const { ofItems, later } = labelsOf(items);
  return {
    ...Object.fromEntries(ofItems.map(([name, label]) => [label, `${marks?.items.get(name) ?? ''}`])),
    [FIXED_COLUMNS.override]: `${marks?.override ?? ''}`,
    [FIXED_COLUMNS.waiveLate]: marks?.waiveLate ? 'yes' : '',
    [FIXED_COLUMNS.comment]: marks?.comment ?? '',
    [later.extension]: `${marks?.extension ?? ''}`,
    [later.daysLate]: `${marks?.daysLate ?? ''}`,
    [later.adjust]: `${marks?.adjust ?? ''}`,
  };
}

/**
 * marks.csv with these students' cells in one column changed, and the marks that it then holds. The file must be valid,
 * and have its rows and columns: see `extendMarks`.
 */
export function setMarks(
  before: Buffer,
  sheet: Sheet,
  column: string,
  textById: ReadonlyMap<string, string>,
): { bytes: Buffer; marks: Marks } {
  const table = readMarksTable(before, sheet) as MarksTable;
  const cellOf = ({ cells }: Row, label: string) => cells[table.columns.get(label) ?? -1] ?? '';
  const [findIds, readRow, labels] = [idFinder(sheet.students), rowReader(sheet), markLabels(sheet)];
  const rowOf = new Map<string, Row>();
  for (const row of table.body) {
    const id = `${findIds(cellOf(row, 'id'))}`;
    // Of several rows for one student, only one may have marks.
    if (textById.has(id) && (!rowOf.has(id) || labels.some((label) => cellOf(row, label).trim())))
      rowOf.set(id, row);
  }
  for (const [id, typed] of textById) {
    const text = typed.trim();
    // Throws for what could not be read back.
    const { extension } = readRow((label) => (label === column ? text : '')) ?? {};
    const row = rowOf.get(id);
    if (!row) throw new InputError(`marks.csv has no row whose id can only be ${id}. Add one`);
    const number = column === FIXED_COLUMNS.comment ? undefined : decimalIn(text);
    // Where semicolons part the cells, a spreadsheet expects decimal commas, and takes 4.5 for a date.
    const spelled =
      number === undefined ? guarded(text) : `${number}`.replace('.', table.delimiter === ';' ? ',' : '.');
    // The apostrophe stops a spreadsheet from saving the date in an order that could be misread.
    row.cells[table.columns.get(column) as number] =
      typeof extension === 'string' ? `'${extension}` : spelled;
  }
  return { bytes: inCodePageOf(before, writeMarksTable(table, before)), marks: marksIn(table, sheet) };
}
