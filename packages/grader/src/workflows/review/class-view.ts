import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { availableDeductions, isSameDeduction } from '../../marks/deductions.ts';
import type { StoredComment } from '../../marks/line-comments.ts';
import { itemLabel, laterLabels } from '../../marks/marks-table.ts';
import { unusedMarkWarnings } from '../../marks/unused-marks.ts';
import { hashOf } from '../../model/hash.ts';
import { memoizeLast } from '../../model/memoize.ts';
import type { ReviewedClass } from '../../model/review-api.ts';
import type { GradedClass } from '../../output/graded-class.ts';
import { markedStudents } from './progress.ts';
import { shareClass } from './shares.ts';
import type { Snapshot } from './snapshot.ts';

const MAX_USED_COMMENTS = 500;
/** What LibreOffice and Excel put beside a file while they have it open. */
const SPREADSHEET_LOCKS = ['.~lock.marks.csv#', '~$marks.csv'];

/** Gives the function that lists the class for one of the `markers`. Without markers, nobody has a share. */
export function classView(folder: string, markers: readonly string[]) {
  let dealt: { graded: GradedClass; markerOf: Promise<Map<string, string>> } | undefined;
  const numbersOf = memoizeLast(anonymousNumbers);

  return async (snapshot: Snapshot, who: string): Promise<ReviewedClass> => {
    const { graded, typed } = snapshot;
    const { sheet, header } = graded;
    const marked = markedStudents(snapshot);
    if (markers.length > 0 && dealt?.graded !== graded) {
      // Those who are left come first, so that the remaining work is what gets shared evenly.
      const students = sheet.students.toSorted((a, b) => Number(marked.has(a.id)) - Number(marked.has(b.id)));
      dealt = { graded, markerOf: shareClass(folder, markers, students) };
    }
    const markerOf = await dealt?.markerOf;
    const numbers = numbersOf(graded);
    return {
      title: header.title ?? header.assignment,
      marker: markers.length > 0 ? who : undefined,
      markers: [...markers],
      items: sheet.items.map(({ deductions, ...item }) => ({ ...item, column: itemLabel(item.name) })),
      columns: laterLabels(sheet),
      hasLatePolicy: sheet.lateness?.late !== undefined,
      deductions: availableDeductions(sheet, typed.deductions).map((deduction) => {
        const uses = typed.deductions.applied.filter((use) => isSameDeduction(use, deduction));
        return { ...deduction, students: new Set(uses.map(({ id }) => id)).size };
      }),
      students: sheet.students.map((student) => ({
        ...student,
        number: numbers.get(student.id) ?? 0,
        isMarked: marked.has(student.id),
        marker: markerOf?.get(student.id),
      })),
      usedComments: commonestFirst(typed.comments),
      warnings: unusedMarkWarnings(typed.bytes.marks, typed.deductions, sheet),
      isOpenElsewhere: SPREADSHEET_LOCKS.some((name) => existsSync(join(folder, name))),
    };
  };
}

function anonymousNumbers({ header, sheet }: GradedClass): Map<string, number> {
  const lots = sheet.students.map(({ id }) => ({ id, lot: hashOf(header.assignment, id) }));
  return new Map(lots.sort((a, b) => (a.lot < b.lot ? -1 : 1)).map(({ id }, index) => [id, index + 1]));
}

function commonestFirst(comments: readonly StoredComment[]): string[] {
  const uses = new Map<string, number>();
  for (const { text } of comments) uses.set(text, (uses.get(text) ?? 0) + 1);
  return [...uses]
    .sort(([, a], [, b]) => b - a)
    .slice(0, MAX_USED_COMMENTS)
    .map(([text]) => text);
}
