import { type Cell, forExcel, writeCsv } from '../model/csv/write-csv.ts';
import type { MarksTable } from './marks-table.ts';

/** A longer run of empty rows is no layout of the instructor's, and is cut to this. */
const MAX_EMPTY_ROWS = 1000;

/** marks.csv with every cell where it was, and these columns and rows after them. `before` is the file as it was read. */
export function writeMarksTable(
  { delimiter, above, header, body }: MarksTable,
  before: Buffer | undefined,
  newLabels: readonly string[] = [],
  newRows: readonly Cell[][] = [],
): Buffer {
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), header.cells.length);
  const padded = (cells: Cell[], length: number) => Array.from({ length }, (_, index) => cells[index]);
  const oldRows = body.flatMap((row, index) => {
    const gap = row.number - (body[index - 1] ?? header).number - 1;
    return [...Array<Cell[]>(Math.min(gap, MAX_EMPTY_ROWS)).fill([]), kept(row)];
  });
  const rows = [
    ...above.map(kept),
    [...padded(kept(header), width), ...newLabels],
    ...[...oldRows, ...newRows].map((cells) => padded(cells, width + newLabels.length)),
  ];
  const csv = writeCsv(rows, delimiter);
  // Excel splits on tabs only in UTF-16.
  const utf16 = delimiter === '\t' && before?.includes(0);
  return utf16 ? Buffer.from(`\ufeff${csv}`, 'utf16le') : Buffer.from(forExcel(csv));
}

const kept = ({ cells }: { cells: string[] }): Cell[] => Array.from(cells, (verbatim = '') => ({ verbatim }));
