import { isEmpty, labelKey, readTable } from '../../model/csv/read-table.ts';
import { InputError, type Warn } from '../../model/errors.ts';
import { checkDistinct, type Grade } from './grades.ts';
import { loginOf } from './login.ts';

/** A gradebook as Brightspace or Blackboard exports it. */
export interface Roster {
  readonly header: string[];
  readonly rows: string[][];
  /** The cell under a heading, whatever its spacing and letter case. Empty if there is none. */
  cellOf(row: string[], heading: string): string;
}

/** It must have a column with one of the `keys` as its heading. */
export function readRoster(bytes: Buffer, keys: readonly string[]): Roster {
  const table = readTable('the worksheet', bytes, (cells) =>
    cells.some((cell) => keys.map(labelKey).includes(labelKey(cell))),
  );
  if (!table)
    throw new InputError(
      `the worksheet has no column ${keys.join(' or ')}. Give the file that the site's gradebook exports`,
    );
  const header = table.header.cells.map((cell) => cell.trim());
  const rows = table.body.filter((row) => !isEmpty(row));
  const wide = rows.find(({ cells }) => cells.slice(header.length).some((cell) => cell.trim()));
  if (wide)
    throw new InputError(
      `the worksheet, row ${wide.number}: ${wide.cells.length} cells, but the header has ${header.length}`,
    );
  const labels = header.map(labelKey);
  return {
    header,
    rows: rows.map(({ cells }) => header.map((_, index) => cells[index]?.trim() ?? '')),
    cellOf: (row, heading) => row[labels.indexOf(labelKey(heading))] ?? '',
  };
}

/** The row of each grade that has one: by a login under one of the `keys`, or else by the whole name. */
export function matchRows(
  grades: Grade[],
  { rows, cellOf }: Roster,
  keys: readonly string[],
  warn: Warn,
): { row: string[]; grade: Grade }[] {
  const loginKey = (text: string) => text.replace(/^#/, '').normalize('NFKC').toLowerCase();
  // A site puts all its names in one order, and two people may have each other's names in reverse.
  const names = new Set(grades.map(({ student }) => nameKey(student?.name ?? '')));
  const [firstFirst, lastFirst] = [
    ['First Name', 'Last Name'],
    ['Last Name', 'First Name'],
  ].map((order) => (row: string[]) => nameKey(order.map((label) => cellOf(row, label)).join(' '))) as [
    NameOf,
    NameOf,
  ];
  const found = (nameOf: NameOf) => rows.filter((row) => nameOf(row) && names.has(nameOf(row))).length;
  const nameOf = found(lastFirst) > found(firstFirst) ? lastFirst : firstFirst;
  if (nameOf === lastFirst) warn('the names in the download were read with the last name first');
  const people = rows.map((row) => ({
    row,
    logins: keys.map((key) => loginKey(cellOf(row, key))).filter(Boolean),
    name: nameOf(row),
  }));
  const matches = grades.flatMap((grade) => {
    const [login, name] = [loginKey(loginOf(grade)), nameKey(grade.student?.name ?? '')];
    const byLogin = people.filter(({ logins }) => logins.includes(login));
    // Someone whose login is known, and is not there, is not a namesake who is.
    const mayGoByName = byLogin.length === 0 && name && grade.student?.site !== 'blackboard';
    const [person, other] = mayGoByName ? people.filter((each) => each.name === name) : byLogin;
    if (person && other)
      throw new InputError(`${grade.id} could be ${person.logins[0]} or ${other.logins[0]}. ${BY_HAND}`);
    if (!person) warn(`${grade.id} matches no row of the worksheet, and is not exported`);
    return person ? { row: person.row, key: person.logins[0] ?? '', grade } : [];
  });
  if (matches.length === 0)
    throw new InputError(
      'no graded student is in the worksheet. Does it have their usernames, and their first and last names?',
    );
  checkDistinct(matches, BY_HAND);
  return matches;
}

const BY_HAND = 'Remove these rows from the worksheet, and enter their grades on the site';

type NameOf = (row: string[]) => string;

/** A download loses punctuation. */
const nameKey = (name: string) =>
  name
    .split(/[\s,]+/)
    .map(labelKey)
    .filter(Boolean)
    .join(' ');

/** Punctuation stays, or Lab 1.1 would be Lab 11. */
const titleKey = (title: string) => title.trim().replace(/\s+/g, ' ').toLowerCase();

/** Of the headings of grade columns, the one that is `wanted`, or has that title. Without `wanted`, the only one. */
export function chooseHeading(
  headings: string[],
  titleOf: (heading: string) => string,
  wanted?: string,
): string {
  const fitting = headings.filter(
    (heading) => !wanted || heading === wanted || titleKey(titleOf(heading)) === titleKey(wanted),
  );
  if (fitting[0] && fitting.length === 1) return fitting[0];
  const problem = !wanted
    ? 'name the grade column with --column'
    : fitting.length > 1
      ? `several columns are titled "${wanted}": give the whole heading`
      : `the worksheet has no column "${wanted}"`;
  throw new InputError(
    `${problem}. Its grade columns are: ${(fitting.length > 1 ? fitting : headings).join(', ') || 'none'}`,
  );
}

export function checkMaximum(maximum: string | undefined, [grade]: Grade[], warn: Warn): void {
  if (maximum && grade && Number(maximum) !== grade.maxScore)
    warn(`the column is out of ${maximum}, but scores are out of ${grade.maxScore}. They are not scaled`);
}
