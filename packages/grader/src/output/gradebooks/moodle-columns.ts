// Moodle translates a worksheet's headings, but not their order. After the grade come the maximum grade or the scale,
// then the marking workflow's state if that is in use, then whether the grade can be changed. These functions find
// those columns by their position and their contents.

import { decimalIn, labelKey, type Row } from '../../model/csv/read-table.ts';

/** The maximum grade is the same number in every row, and has no such column after it. */
export function findMaximumColumn(rows: Row[], width: number): number | undefined {
  const isConstant = (index: number) => {
    const values = new Set(rows.map(({ cells }) => decimalIn(cells[index])));
    return values.size === 1 && !values.has(undefined);
  };
  return [...Array(width).keys()].findLast(isConstant);
}

/** A scale is the same list in every row, and the grade before it is blank or one of the list's items. */
export function findScaleColumn(rows: Row[], width: number): number | undefined {
  return [...Array(width).keys()].find((index) => {
    const scale = rows[0]?.cells[index];
    const items = scaleItems(scale);
    const fits = ({ cells }: Row) =>
      cells[index] === scale && ['', ...items].includes(cells[index - 1]?.trim() ?? '');
    return items.length > 1 && rows.every(fits);
  });
}

export const scaleItems = (cell = ''): string[] =>
  cell
    .split('\n')
    .map((item) => item.trim())
    .filter(Boolean);

const WORDS_FOR_NO = new Set(
  'no nein non não nee nej nei ei ez ne nē nie nem nu hayır tidak không нет ні не όχι לא لا خیر ไม่ いいえ 否 아니오 아니요'
    .split(' ')
    .map(labelKey),
);

/** Whether a cell says "No", in one of the commoner languages of Moodle. */
export const isNo = (cell = ''): boolean => WORDS_FOR_NO.has(labelKey(cell));
