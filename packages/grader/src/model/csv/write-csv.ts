import Papa from 'papaparse';

/** A string is someone else's text, and is guarded. `verbatim` is for what the instructor typed. */
export type Cell = string | number | null | undefined | { verbatim: string };

/** CSV in which no text can become a formula. */
export function writeCsv(rows: Cell[][], delimiter = ','): string {
  // A spreadsheet may split on another separator than ours, and so start a new cell in unquoted text.
  const quotes = (text: string) => /[;\t]/.test(text);
  const texts = rows.map((row) => row.map(textOf));
  return `${Papa.unparse(texts, { delimiter, newline: '\n', quotes })}\n`;
}

/** Excel takes a file for UTF-8 only if it has a byte-order mark, which other programs are better off without. */
export const forExcel = (csv: string): string => (/\P{ASCII}/u.test(csv) ? `\ufeff${csv}` : csv);

/** With an apostrophe before what a spreadsheet would take for a formula. */
export const guarded = (text: string): string =>
  /^(\s*[=+@-]|[\t\r])/.test(text) && text !== '-' ? `'${text}` : text;

export const unguarded = (text: string): string => text.replace(/^'(?=[=+@-])/, '');

function textOf(cell: Cell): string {
  if (typeof cell === 'number') return String(Number(cell.toFixed(6)));
  if (typeof cell === 'string') return guarded(cell);
  return cell?.verbatim ?? '';
}
