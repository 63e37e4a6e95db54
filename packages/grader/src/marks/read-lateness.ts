import { decimalIn } from '../model/csv/read-table.ts';
import { instantOf } from '../model/dates.ts';
import { InputError } from '../model/errors.ts';
import type { Sheet } from './marks-table.ts';

/** More is no number of days, but may be a date that a spreadsheet saved as its serial number. */
const MAX_DAYS = 999;

const daysIn = (text: string) => decimalIn(text.replace(/\s*(d|days?)$/i, ''));

export function readDays(label: string, text: string): number {
  const days = daysIn(text);
  if (days === undefined || !Number.isInteger(days) || days < 0 || days > MAX_DAYS)
    throw new InputError(`${label} is "${text}", but must be a whole number of days from 0 to ${MAX_DAYS}`);
  return days;
}

/** Whole days, or a new due date in the form that assignment.yaml uses. */
export function readExtension(label: string, text: string, { lateness }: Sheet): number | string {
  if (daysIn(text) !== undefined) return readDays(label, text);
  const { date: due, timeZone = 'UTC' } = lateness?.due ?? {};
  const dates = readingsOf(text.replace(/^'/, '')).filter((date) => instantOf(date, timeZone) !== undefined);
  const [date, other] = new Set(dates);
  if (!date)
    throw new InputError(`${label} is "${text}", but must be whole days, or a date such as 2027-03-14 23:59`);
  if (other)
    throw new InputError(
      `${label} is "${text}", which could be ${date} or ${other}. Type one of those, with ' before it`,
    );
  if (due && Number(instantOf(date, timeZone)) < Number(instantOf(due, timeZone)) - 59_000)
    throw new InputError(`${label} is ${date}, which is before the due date, ${due}`);
  return date;
}

/** A spreadsheet saves a date in its own locale's order, so `3/4/2027` has two readings. */
function readingsOf(text: string): string[] {
  const [, a = '', b = '', c = '', rest = ''] = /^(\d+)[./-](\d\d?)[./-](\d+)(.*)$/s.exec(text) ?? [];
  const time = rest
    .replace(
      /(\d\d?)(:[\d:]+)\s*([ap])m$/i,
      (_, hour, minutes, half) => `${(hour % 12) + (/p/i.test(half) ? 12 : 0)}${minutes}`,
    )
    // A spreadsheet adds seconds, which would make a due time of 23:59 end a minute sooner.
    .replace(/(\d:\d\d):00$/, '$1');
  const iso = (year: string, month: string, day: string) =>
    `${year.padStart(4, '20')}-${month.padStart(2, '0')}-${day.padStart(2, '0')}${time}`;
  if (a.length === 4) return [iso(a, b, c)];
  return text.includes(`${a}.${b}.`) ? [iso(c, b, a)] : [iso(c, a, b), iso(c, b, a)];
}
