import { decimalIn, isEmpty, labelKey, type Row, readTable } from '../../model/csv/read-table.ts';
import { InputError } from '../../model/errors.ts';
import { findMaximumColumn, findScaleColumn, isNo, scaleItems } from './moodle-columns.ts';

export interface Worksheet {
  header: string[];
  participants: Participant[];
  gradeColumn: number;
  commentColumn?: number;
  /** The only grades that Moodle takes, if the assignment is graded on a scale rather than in points. */
  scale?: string[];
  /** Whether the assignment is handed in by groups. Undefined for a translated worksheet, which does not tell. */
  hasGroups?: boolean;
}

export interface Participant {
  /** The N of `Participant N`. */
  number: string;
  /** Empty when the worksheet gives none. */
  name: string;
  /** The cells that may name the participant's group. */
  groups: string[];
  maximum?: number;
  /** The grade is locked or overridden in the gradebook, so an upload does not change it. */
  isLocked: boolean;
  cells: string[];
}

export interface WorksheetLabels {
  column?: string;
  commentColumn?: string;
}

/** Moodle's offline grading worksheet. Its labels are translated, so columns are also told by what they hold. */
export function readWorksheet(bytes: Buffer, labels: WorksheetLabels): Worksheet {
  const table = readTable('the worksheet', bytes, isHeader);
  if (!table) throw new InputError(`the worksheet has no rows such as "Participant 123". ${DOWNLOAD}`);
  const header = table.header.cells.map((cell) => cell.trim());
  const labelled = (label: string) => orNone(header.findIndex((cell) => labelKey(cell) === labelKey(label)));
  const required = (label: string) => {
    const index = labelled(label);
    if (index !== undefined) return index;
    throw new InputError(`the worksheet has no column "${label}". It has: ${header.join(', ')}`);
  };
  const idColumn = labelled('Identifier') ?? 0;
  const translated = labelled('Identifier') === undefined;
  const nameColumn = translated ? 1 : labelled('Full name');
  const rows = table.body.filter((row) => !isEmpty(row));
  for (const row of rows) checkRow(row, header.length, idColumn);
  const scaleColumn = labelled('Scale') ?? (translated ? findScaleColumn(rows, header.length) : undefined);
  const maximumColumn =
    scaleColumn === undefined
      ? (labelled('Maximum grade') ?? findMaximumColumn(rows, header.length))
      : undefined;
  const rangeColumn = scaleColumn ?? maximumColumn;
  const gradeColumn = labels.column
    ? required(labels.column)
    : (labelled('Grade') ?? (translated && rangeColumn ? rangeColumn - 1 : undefined));
  if (gradeColumn === undefined) {
    throw new InputError(`name the worksheet's grade column with --column. It has: ${header.join(', ')}`);
  }
  const known = [idColumn, nameColumn, gradeColumn, rangeColumn];
  const groupColumn = labelled('Group');
  // Where its heading is in another language, it may be any column that is not something else.
  const mayBeGroup = (index: number) =>
    groupColumn === undefined ? !known.includes(index) : index === groupColumn;
  const lockColumns = translated
    ? [gradeColumn + 2, gradeColumn + 3]
    : [labelled('Grade can be changed') ?? -1];
  const participants = rows.map(({ cells }) => ({
    number: numberIn(cells[idColumn]) ?? '',
    name: cells[nameColumn ?? -1]?.trim() ?? '',
    groups: cells.filter((_, index) => mayBeGroup(index)),
    maximum: decimalIn(cells[maximumColumn ?? -1]),
    isLocked: lockColumns.some((index) => isNo(cells[index])),
    cells: header.map((_, index) => cells[index]?.trim() ?? ''),
  }));
  const commentColumn = labels.commentColumn ? required(labels.commentColumn) : labelled('Feedback comments');
  const scale = scaleColumn === undefined ? undefined : scaleItems(rows[0]?.cells[scaleColumn]);
  const hasGroups = translated ? undefined : groupColumn !== undefined;
  return { header, participants, gradeColumn, commentColumn, scale, hasGroups };
}

const DOWNLOAD = 'Use "Download grading worksheet" on the assignment\'s page';

function isHeader(cells: string[], below: Row[]): boolean {
  if (cells.filter((cell) => cell.trim()).length < 3 || numberIn(cells[0])) return false;
  const next = below.find((row) => !isEmpty(row));
  return cells.some((cell) => labelKey(cell) === 'identifier') || numberIn(next?.cells[0]) !== undefined;
}

function checkRow({ number, cells }: Row, width: number, idColumn: number) {
  const where = `the worksheet, row ${number}`;
  if (cells.slice(width).some((cell) => cell.trim())) {
    throw new InputError(`${where}: ${cells.length} cells, but the header has ${width}. ${DOWNLOAD}`);
  }
  if (!numberIn(cells[idColumn])) {
    throw new InputError(`${where}: "${cells[idColumn] ?? ''}" is not like "Participant 123". ${DOWNLOAD}`);
  }
}

const numberIn = (identifier = '') => /^[^\d,;\t]+(\d+)$/.exec(identifier.trim())?.[1];
const orNone = (index: number) => (index < 0 ? undefined : index);
