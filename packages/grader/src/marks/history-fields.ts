import type { AppliedDeduction } from '../model/results.ts';
import type { StudentMarks } from '../model/submission.ts';
import type { StoredComment } from './line-comments.ts';
import type { Sheet } from './marks-table.ts';
import { typedCells } from './set-mark.ts';

/** All that was typed for one student, as text, under the names that the history gives it. Nothing in it is empty. */
export function historyFields(
  sheet: Sheet,
  marks: StudentMarks | undefined,
  deductions: ReadonlyMap<string, readonly AppliedDeduction[]>,
  comments: readonly StoredComment[],
): Map<string, string> {
  const fields = new Map(marks ? Object.entries(typedCells(marks, sheet)).filter(([, text]) => text) : []);
  for (const [item, applied] of deductions) {
    if (applied.length === 0) fields.set(`${item}: no deductions`, 'yes');
    for (const { name, points, description, places } of applied) {
      const where = places.map(({ file, line }) => ` (${file}:${line})`).join('');
      fields.set(`${item}: ${name}`, `${points} ${description}${where}`);
    }
  }
  for (const { file, line, text } of comments) {
    // An outdated comment and a new one can be on the same line.
    const field = `comment on ${file}:${line}`;
    fields.set(field, fields.has(field) ? `${fields.get(field)}\n${text}` : text);
  }
  return fields;
}
