import type { Cell } from '../model/csv/write-csv.ts';
import { type MarksTable, markLabels, readMarksTable, type Sheet } from './marks-table.ts';
import { guardId, idFinder } from './student-ids.ts';
import { writeMarksTable } from './write-marks-table.ts';

/**
 * The first marks.csv, or the existing one with rows for new students and columns for new items. Every cell that
 * is there stays where it is. Undefined when nothing needs adding.
 */
export function extendMarks(existing: Buffer | undefined, sheet: Sheet): Buffer | undefined {
  const found = existing && readMarksTable(existing, sheet);
  const table = found ?? blankTable(sheet);
  const { body, columns } = table;
  const findIds = idFinder(sheet.students);
  const listed = new Set(body.flatMap(({ cells }) => findIds(cells[columns.get('id') ?? 0] ?? '')));
  const students = sheet.students.filter(({ id }) => !listed.has(id));
  const labels = markLabels(sheet).filter((label) => !columns.has(label));
  if (found && students.length === 0 && labels.length === 0) return undefined;

  const newRows = students.map(({ id, name }) => {
    const cells: Cell[] = [];
    cells[columns.get('id') ?? 0] = guardId(id);
    const nameColumn = columns.get('name');
    if (nameColumn !== undefined) cells[nameColumn] = name;
    return cells;
  });
  return writeMarksTable(table, existing, labels, newRows);
}

function blankTable({ students }: Sheet): MarksTable {
  const cells = students.some(({ name }) => name) ? ['id', 'name'] : ['id'];
  const columns = new Map(cells.map((label, index) => [label, index]));
  return { delimiter: ',', above: [], header: { number: 1, cells }, body: [], columns };
}
