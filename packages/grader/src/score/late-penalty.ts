import { clockAt, DAY, instantOf, MINUTE } from '../model/dates.ts';
import type { Student } from '../model/results.ts';
import type { Lateness, StudentMarks } from '../model/submission.ts';
import { plural } from '../model/text/excerpt.ts';

type Due = NonNullable<Lateness['due']>;

/**
 * The days that were typed outrank a time from the site, which outranks its late flag. A flag with no time, which is all
 * that Canvas gives, counts as one day: the least that it can mean. An extension is taken off whichever is used.
 */
export function latePenalty(
  student: Student | undefined,
  due: Lateness['due'],
  late: Lateness['late'],
  { extension = 0, daysLate }: Pick<StudentMarks, 'extension' | 'daysLate'> = {},
): { percent: number; reason: string } | undefined {
  if (!late) return undefined;
  const penalty = (days: number, cause = `${plural(days, 'day')} late`) => {
    const percent = Number(Math.min(days * late.percentPerDay, late.maxPercent, 100).toFixed(6));
    const extended = extension ? ', after the extension' : '';
    return percent > 0 ? { percent, reason: `${cause}${extended}: ${percent}% off` } : undefined;
  };
  const daysAfter = (deadline: Due | undefined, time: string | undefined, graceMinutes: number) =>
    deadline && time ? daysPast(deadline, time, graceMinutes) : undefined;
  const extraDays = typeof extension === 'number' ? extension : (daysAfter(due, extension, 0) ?? 0);
  if (daysLate !== undefined) return penalty(daysLate - extraDays);

  const newDue = due && typeof extension === 'string' ? { ...due, date: extension } : undefined;
  const days = daysAfter(newDue ?? due, student?.submittedAt, late.graceMinutes);
  if (days !== undefined) return penalty(newDue ? days : days - extraDays);
  return student?.late
    ? penalty(1 - extraDays, 'marked late by the course site, which counts as 1 day')
    : undefined;
}

/**
 * Each day, or part of one, after the due date and its grace counts. Days go by the zone's clock, so one may have 23 or
 * 25 hours. Undefined if either date cannot be read.
 */
function daysPast({ date, timeZone }: Due, time: string, graceMinutes: number): number | undefined {
  const [deadline, submitted] = [instantOf(date, timeZone), instantOf(time, timeZone)];
  if (deadline === undefined || submitted === undefined) return undefined;
  // Work that is due at 23:59 is on time for as long as the clock shows 23:59.
  const restOfMinute = /^[^:]*:\d\d(?!:)/.test(date) ? MINUTE - 1 : 0;
  const grace = graceMinutes * MINUTE;
  const end = deadline + restOfMinute + (grace % DAY);
  if (submitted <= end) return 0;
  const onClock = clockAt(submitted, timeZone) - clockAt(end, timeZone);
  // In the hour that comes twice, a later time can read earlier.
  return Math.max(1, Math.ceil(onClock / DAY)) - Math.floor(grace / DAY);
}
