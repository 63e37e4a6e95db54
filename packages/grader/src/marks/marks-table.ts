import { labelKey, readTable, type Table } from '../model/csv/read-table.ts';
import { InputError } from '../model/errors.ts';
import { checkSize, MAX_MIB } from '../model/read-file.ts';
import { decodeText } from '../model/text/decode-text.ts';

/** What a class's marks.csv is about. */
export interface Sheet {
  students: { id: string; name?: string }[];
  items: { name: string; points: number; description?: string; extra?: boolean }[];
  /** The most that an override may be. */
  highestScore: number;
}

export const FIXED_COLUMNS = { override: 'override', waiveLate: 'waive late', comment: 'comment' } as const;

export interface MarksTable extends Table {
  /** Where each column that was found stands, by the label that we give it. */
  columns: Map<string, number>;
}

/** Finds the header and the columns. Undefined for a file with nothing in it. */
export function readMarksTable(bytes: Buffer, sheet: Sheet): MarksTable | undefined {
  checkSize('marks.csv', bytes.length, MAX_MIB.edited);
  if (decodeText(bytes).trim() === '') return undefined;
  const table = readTable('marks.csv', bytes, (cells) => cells.some((cell) => labelKey(cell) === 'id'));
  if (!table) throw new InputError('marks.csv has no header row with a column named id');
  const labels = ['id', 'name', ...markLabels(sheet)];
  const columns = new Map<string, number>();
  const where = `marks.csv, row ${table.header.number}`;
  for (const [index, cell] of table.header.cells.entries()) {
    const label = labelFor(cell, labels);
    if (label && columns.has(label)) throw new InputError(`${where}: two columns are named ${label}`);
    if (label) columns.set(label, index);
  }
  // Other columns are the instructor's own, but marks under a misspelt name must not be lost in silence.
  for (const [index, cell] of table.header.cells.entries()) {
    if (labelFor(cell, labels) || !table.body.some(({ cells }) => cells[index]?.trim())) continue;
    // A column of their own may well be called `files` or `grade`, which are parts of our last heading.
    const meant = markLabels(sheet).find(
      (label) => !columns.has(label) && isNear(cell, label, label !== filesLabel(sheet)),
    );
    if (meant) {
      throw new InputError(`${where}: is "${cell}" meant as "${meant}"? Rename it, or add that column`);
    }
  }
  return { ...table, columns };
}

/** The columns that are typed into, in the order of a new file. */
export const markLabels = ({ items }: Sheet): string[] => [
  ...items.map(({ name }) => itemLabel(name)),
  ...Object.values(FIXED_COLUMNS),
  filesLabel({ items }),
];

/** An item of this name keeps its heading, since older sheets have its marks there. */
export function filesLabel({ items }: Pick<Sheet, 'items'>): string {
  const label = 'files to grade';
  return items.some(({ name }) => labelKey(name) === labelKey(label)) ? `names of ${label}` : label;
}

export function itemLabel(name: string): string {
  const taken = ['id', 'name', ...Object.values(FIXED_COLUMNS)].map(labelKey);
  return taken.includes(labelKey(name)) ? `${name} mark` : name;
}

/** A label may be followed by a reminder, as in `style (out of 5)` or `style /5`. */
function labelFor(cell: string, labels: string[]): string | undefined {
  const like = (text: string) => labels.find((label) => labelKey(text) && labelKey(label) === labelKey(text));
  const text = cell.trim().replace(/^'/, '');
  return labels.find((label) => label === text) ?? like(text) ?? like(text.replace(/[([/].*/s, ''));
}

/** True when the two differ in one short stretch, or, with `orPart`, when one starts or ends the other. */
function isNear(cell: string, label: string, orPart: boolean): boolean {
  const [a, b] = [labelKey(cell), labelKey(label)];
  const shorter = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < shorter && a[start] === b[start]) start++;
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++;
  const same = start + end;
  return same >= 3 && ((orPart && same === shorter) || Math.max(a.length, b.length) - same <= 2);
}
