import { forExcel, writeCsv } from '../../model/csv/write-csv.ts';
import { InputError, type Warn } from '../../model/errors.ts';
import type { Grade } from './grades.ts';
import { checkMaximum, chooseHeading, matchRows, readRoster } from './roster.ts';

const KEYS = ['Username'];
/** As in `Lab 3 [Total Pts: 100 Score] |2730988`. */
const AFTER_TITLE = / *(\[.*\] *)?\|\d+$/;
const ABOUT_PEOPLE = ['Last Name', 'First Name', 'Username', 'Student ID'];

/** The downloaded gradebook with one column filled in. The others are left out, as they may be older than the site's. */
export function blackboardCsv(
  grades: Grade[],
  { worksheet, column }: { worksheet?: Buffer; column?: string },
  warn: Warn,
): string {
  if (!worksheet)
    throw new InputError(
      'Blackboard knows a column by the number in its heading: download the gradebook, and give --worksheet FILE',
    );
  const roster = readRoster(worksheet, KEYS);
  const titleOf = (heading: string) => heading.replace(AFTER_TITLE, '');
  const headings = roster.header.filter(
    (heading) => AFTER_TITLE.test(heading) && !/^(Weighted )?Total$|^Overall Grade$/.test(titleOf(heading)),
  );
  const heading = chooseHeading(headings, titleOf, column);
  checkMaximum(/\[Total Pts: *([\d.]+)/.exec(heading)?.[1], grades, warn);
  const kept = ABOUT_PEOPLE.filter((label) => roster.rows.some((row) => roster.cellOf(row, label)));
  const rows = matchRows(grades, roster, KEYS, warn).map(({ row, grade }) => [
    ...kept.map((label) => roster.cellOf(row, label)),
    grade.score,
  ]);
  return forExcel(writeCsv([[...kept, heading], ...rows]));
}
