import { labelKey, readTable, type Table } from '../model/csv/read-table.ts';
import { InputError } from '../model/errors.ts';
import { checkSize, MAX_MIB } from '../model/read-file.ts';
import type { Lateness } from '../model/submission.ts';
import { decodeText } from '../model/text/decode-text.ts';

/** What a class's marks.csv is about. */
export interface Sheet {
  students: { id: string; name?: string; team?: string }[];
  items: {
    name: string;
    points: number;
    description?: string;
    extra?: boolean;
    deductions?: { name: string; points: number; description: string }[];
  }[];
  /** The most that an override may be. */
  highestScore: number;
  /** Absent in a folder that was graded before there were extensions. */
  lateness?: Lateness;
  /** The hand-marked items that earlier runs had, and this one lacks. */
  formerItems?: string[];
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
  const later = laterLabels(sheet);
  const exempt = [later.extension, later.daysLate, later.adjust];
  // Other columns are the instructor's own, but marks under a misspelt name must not be lost in silence.
  for (const [index, cell] of table.header.cells.entries()) {
    if (labelFor(cell, labels) || !table.body.some(({ cells }) => cells[index]?.trim())) continue;
    // Older sheets lack the later columns, and may well have their own named `files`, `late` or `adjusted`.
    const meant = markLabels(sheet).find(
      (label) => !columns.has(label) && !exempt.includes(label) && isNear(cell, label, label !== later.files),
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
  ...Object.values(laterLabels({ items })),
];

/** The columns that later releases added. An item of the same name keeps its heading, since older sheets have its marks there. */
export function laterLabels({ items }: Pick<Sheet, 'items'>) {
  const taken = items.map(({ name }) => labelKey(name));
  const free = (label: string, prefix = 'student') =>
    taken.includes(labelKey(label)) ? `${prefix} ${label}` : label;
  return {
    files: free('files to grade', 'names of'),
    extension: free('extension'),
    daysLate: free('days late'),
    adjust: free('adjust'),
  };
}

export function itemLabel(name: string): string {
  const taken = ['id', 'name', ...Object.values(FIXED_COLUMNS)].map(labelKey);
  return taken.includes(labelKey(name)) ? `${name} mark` : name;
}

/** A label may be followed by a reminder, as in `style (out of 5)` or `style /5`. */
function labelFor(cell: string, labels: string[]): string | undefined {
  const like = (text: string) => labels.find((label) => labelKey(text) && labelKey(label) === labelKey(text));
  const text = cell.trim().replace(/^'/, '');
  return labels.find((label) => label === text) ?? like(text) ?? like(headingOf(text));
}

export const headingOf = (cell: string): string => cell.replace(/[([/].*/s, '');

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
