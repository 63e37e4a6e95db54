import Papa from 'papaparse';
import { InputError } from '../errors.ts';
import { checkSize, MAX_MIB } from '../read-file.ts';
import { decodeText, isInOtherCodePage } from '../text/decode-text.ts';

export interface Table {
  delimiter: string;
  /** The title and empty rows before the header. */
  above: Row[];
  header: Row;
  /** Without the rows that have nothing in them. */
  body: Row[];
}

export interface Row {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: string[];
}

/** CSV as spreadsheets save it. The separator is the one under which a header appears; undefined if none does. */
export function readTable(
  file: string,
  bytes: Buffer,
  isHeader: (cells: string[], below: Row[]) => boolean,
): Table | undefined {
  checkSize(file, bytes.length, MAX_MIB.edited);
  const text = decodeText(bytes);
  if (/^(PK.{2}|ÐÏ.à)/s.test(text) && text.includes('\0')) {
    throw new InputError(`${file} is a spreadsheet's own file. Save it as CSV`);
  }
  if (isInOtherCodePage(bytes)) {
    throw new InputError(`${file} is in a code page that cannot be told for sure. Save it as CSV UTF-8`);
  }
  const lines = withoutEmptyEnd(text).replace(/\r*\n|\r/g, '\n');
  const readings = [',', ';', '\t', '|'].flatMap((delimiter) => {
    const { data } = Papa.parse<string[]>(lines, { ...PARSING, delimiter, preview: 4 * MAX_HEADER_ROW });
    const rows = data.map((cells, index) => ({ number: index + 1, cells }));
    const header = rows
      .slice(0, MAX_HEADER_ROW)
      .find(({ cells, number }) => isHeader(cells, rows.slice(number)));
    return header ? { delimiter, above: rows.slice(0, header.number - 1), header } : [];
  });
  const [best] = readings.sort((a, b) => b.header.cells.length - a.header.cells.length);
  if (!best) return undefined;
  const body: Row[] = [];
  let number = 0;
  Papa.parse<string[]>(lines, {
    ...PARSING,
    delimiter: best.delimiter,
    step({ data: cells, errors }) {
      const row = { number: ++number, cells };
      if (errors.length > 0) {
        const advice = 'Put the whole cell in quotes, and double each quote inside it';
        throw new InputError(`${file}, row ${number}: a quote is out of place. ${advice}`);
      }
      if (number > best.header.number && cells.some(Boolean)) body.push(row);
    },
  });
  return { ...best, body };
}

const MAX_HEADER_ROW = 50;
/** The parser's fast mode splits the whole text into lines, even for a preview. */
const PARSING = { newline: '\n', fastMode: false } as const;

/** Excel may save every row of the sheet, of which there are over a million. */
function withoutEmptyEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ',;|\t \r\n'.includes(text.charAt(end - 1))) end--;
  const restOfLine = text.slice(end).search(/[\r\n]|$/);
  return text.slice(0, end + restOfLine);
}

export const isEmpty = ({ cells }: Row): boolean => cells.every((cell) => cell.trim() === '');

/** A number with a decimal point or comma. Undefined for anything else. */
export function decimalIn(cell = ''): number | undefined {
  const plain = cell.normalize('NFKC').trim().replace(/^'/, '').replace('−', '-').replace(',', '.');
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d\d?)?$/i.test(plain) ? Number(plain) || 0 : undefined;
}

/** What is left of a label when letter case, spacing and punctuation are set aside. */
export const labelKey = (label: string): string =>
  label
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
