import { labelKey } from '../model/csv/read-table.ts';
import { plural } from '../model/text/excerpt.ts';
import { availableDeductions, DEDUCTIONS, isSameDeduction, type StoredDeductions } from './deductions.ts';
import { headingOf, itemLabel, readMarksTable, type Sheet } from './marks-table.ts';

/** A warning for all that was typed for an item or a deduction which the assignment no longer has. */
export function unusedMarkWarnings(
  csv: Buffer | undefined,
  deductions: StoredDeductions,
  sheet: Sheet,
): string[] {
  return [...(csv ? unusedColumns(csv, sheet) : []), ...unusedDeductions(deductions, sheet)];
}

function unusedColumns(csv: Buffer, sheet: Sheet): string[] {
  const former = (sheet.formerItems ?? []).map((name) => labelKey(itemLabel(name)));
  const table = former.length > 0 ? readMarksTable(csv, sheet) : undefined;
  if (!table) return [];
  const used = new Set(table.columns.values());
  return table.header.cells.flatMap((heading, index) => {
    const isFormer =
      !used.has(index) && [heading, headingOf(heading)].some((text) => former.includes(labelKey(text)));
    const count = isFormer ? table.body.filter(({ cells }) => cells[index]?.trim()).length : 0;
    if (count === 0) return [];
    return `the column "${heading}" of marks.csv has ${plural(count, 'mark')}, but the assignment no longer has that item, so it does not count. Move the marks to the item's new column, or delete this one`;
  });
}

function unusedDeductions(stored: StoredDeductions, sheet: Sheet): string[] {
  const available = availableDeductions(sheet, stored);
  const unused = stored.applied.filter((use) =>
    use.name === undefined
      ? !sheet.items.some(({ name }) => name === use.item)
      : !available.some((each) => isSameDeduction(each, use)),
  );
  const names = unused.map(
    ({ item, name }) => `${name ? `the deduction "${name}" of ` : ''}the item "${item}"`,
  );
  return [...new Set(names)].map(
    (name) =>
      `${DEDUCTIONS} uses ${name}, which the assignment no longer has, so it does not count. Rename it in that file, or remove it there`,
  );
}
