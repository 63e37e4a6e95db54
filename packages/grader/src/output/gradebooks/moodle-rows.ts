import { labelKey } from '../../model/csv/read-table.ts';
import type { Grade } from './grades.ts';
import { loginOf } from './login.ts';
import type { Participant } from './moodle-worksheet.ts';

/** Gives a function from a grade to its rows: one, or one for each member of a group. */
export function rowFinder(participants: Participant[]): (grade: Grade) => Participant[] {
  const keys = new Map(participants.map((row) => [row, row.cells.flatMap(keysOf)]));
  const holding = (text: string) => {
    const key = keyOf(text);
    return participants.filter((row) => keys.get(row)?.includes(key));
  };
  return (grade) => {
    if (grade.student?.site !== 'moodle') {
      const rows = [loginOf(grade), grade.student?.name ?? ''].map(holding).find((found) => found.length > 0);
      return rows?.length === 1 ? rows : [];
    }
    const { siteId, name = '' } = grade.student;
    const numbered = participants.filter(({ number }) => number === siteId);
    const key = fileNameKey(name);
    if (numbered.some((row) => fileNameKey(row.name) === key)) return numbered;
    // A group's download bears the group's name and number, and that number may be some other participant's.
    const groupOf = (row: Participant) => row.groups.find((group) => key && fileNameKey(group) === key);
    const members = participants.filter(groupOf);
    // Two groups whose names differ only in what Moodle drops cannot be told apart.
    if (members.length > 0) return new Set(members.map(groupOf)).size === 1 ? members : [];
    return numbered.filter((row) => mayBeOnePerson(name, row));
  };
}

/** A cell, and an email address up to its `@`. A number that could be a grade identifies nobody. */
const keysOf = (cell: string) =>
  /^\s*(\d{0,3}([.,]\d+)?|-)\s*$/.test(cell) ? [] : [keyOf(cell), keyOf(cell.replace(/@.*/s, ''))];

const keyOf = (text: string) => text.normalize('NFKC').trim().toLowerCase();

/** What is left of a name once Moodle has made a file's name of it. */
const fileNameKey = (name: string) => keyOf(name.replace(/[&<>"`|':\\/]/g, '').replace(/[\s_]+/g, ' '));

/** File names lose characters, and so do code pages, so one word in common is enough. */
function mayBeOnePerson(name: string, row: Participant): boolean {
  const wordsOf = (text: string) => text.split(/\s+/).map(labelKey).filter(Boolean);
  const theirs = wordsOf(
    row.cells.filter((cell) => cell === row.name || cell.endsWith(row.number)).join(' '),
  );
  return /^$|\?/.test(row.name) || wordsOf(name).some((word) => theirs.includes(word));
}
