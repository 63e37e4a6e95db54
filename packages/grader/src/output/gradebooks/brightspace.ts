import { writeCsv } from '../../model/csv/write-csv.ts';
import { InputError, type Warn } from '../../model/errors.ts';
import { checkDistinct, type Grade } from './grades.ts';
import { loginOf } from './login.ts';
import { checkMaximum, chooseHeading, matchRows, readRoster } from './roster.ts';

const KEYS = ['OrgDefinedId', 'Username'];
const POINTS = / Points Grade( *<.*>)?$/i;
const END = 'End-of-Line Indicator';

/** What Brightspace imports on its Grades page. `title` is the grade item's name if `column` gives none. */
export function brightspaceCsv(
  grades: Grade[],
  { worksheet, column }: { worksheet?: Buffer; column?: string },
  title: string,
  warn: Warn,
): string {
  if (!worksheet) {
    if (grades.some(({ student }) => student?.site === 'brightspace'))
      throw new InputError(
        'a Brightspace download has no usernames. Export the grades there, with first and last names, and give --worksheet FILE',
      );
    const keyed = grades.map((grade) => ({ key: loginOf(grade), grade }));
    checkDistinct(keyed);
    if (!column) warn(`the grade item in Brightspace must be named "${title}": see --column`);
    const heading = `${(column ?? title).replace(POINTS, '')} Points Grade`;
    return writeCsv([
      ['Username', heading, END],
      ...keyed.map(({ key, grade }) => [`#${key}`, grade.score, '#']),
    ]);
  }
  const roster = readRoster(worksheet, KEYS);
  const headings = roster.header.filter((heading) => POINTS.test(heading));
  const heading =
    headings.length === 0 && column
      ? `${column.replace(POINTS, '')} Points Grade`
      : chooseHeading(headings, (each) => each.replace(POINTS, ''), column?.replace(POINTS, ''));
  checkMaximum(/MaxPoints:([\d.]+)/.exec(heading)?.[1], grades, warn);
  const keys = KEYS.filter((key) => roster.rows.some((row) => roster.cellOf(row, key)));
  const rows = matchRows(grades, roster, keys, warn).map(({ row, grade }) => [
    ...keys.map((key) => roster.cellOf(row, key)),
    grade.score,
    '#',
  ]);
  return writeCsv([[...keys, heading, END], ...rows]);
}
