import type { Student } from '../results.ts';

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

/**
 * Each 24 hours, or part of them, after the due date and its grace is a day. A time from the site outranks its late
 * flag. A flag with no time, which is all that Canvas gives, counts as one day: the least that it can mean.
 */
export function latePenalty(
  student: Student | undefined,
  due: { date: string; timeZone: string } | undefined,
  late: { percentPerDay: number; maxPercent: number; graceMinutes: number } | undefined,
): { percent: number; reason: string } | undefined {
  if (!student || !late) return undefined;
  const penalty = (days: number, cause: string) => {
    const percent = Number(Math.min(days * late.percentPerDay, late.maxPercent, 100).toFixed(6));
    return percent > 0 ? { percent, reason: `${cause}: ${percent}% off` } : undefined;
  };
  const deadline = due && instantOf(due.date, due.timeZone);
  const submitted = due && student.submittedAt ? instantOf(student.submittedAt, due.timeZone) : undefined;
  if (!due || deadline === undefined || submitted === undefined) {
    const cause = 'marked late by the course site, which counts as 1 day';
    return student.late ? penalty(1, cause) : undefined;
  }
  // Work that is due at 23:59 is on time for as long as the clock shows 23:59.
  const restOfMinute = /^[^:]*:\d\d(?!:)/.test(due.date) ? MINUTE - 1 : 0;
  const days = Math.ceil((submitted - deadline - restOfMinute - late.graceMinutes * MINUTE) / DAY);
  return penalty(days, `${days} ${days === 1 ? 'day' : 'days'} late`);
}

const DATE = /^(\d{4}-\d\d-\d\d)(?:[T ]\s*(\d\d?:\d\d)(:\d\d)?(?:\.\d+)? ?(?:(Z)|([+-]\d\d):?(\d\d))?)?$/i;

/**
 * Milliseconds since 1970 of `2027-03-12 23:59`, with optional seconds and offset. A day alone means its last second.
 * Undefined when the date or the zone does not exist.
 */
export function instantOf(date: string, timeZone: string): number | undefined {
  const [, day, time, seconds = ':00', utc, offsetHours, offsetMinutes] = DATE.exec(date.trim()) ?? [];
  const local = `${day}T${time ? time.padStart(5, '0') + seconds : '23:59:59'}`;
  const clock = Date.parse(`${local}Z`);
  const offsetAt = offsetsOf(timeZone);
  if (!offsetAt || Number.isNaN(clock) || !new Date(clock).toISOString().startsWith(local)) return undefined;
  if (utc) return clock;
  if (offsetHours) return Date.parse(`${local}${offsetHours}:${offsetMinutes}`) || undefined;
  // When the clocks change, a time that comes twice is the first, and one that is skipped is moved forward.
  const candidates = [clock - offsetAt(clock - DAY), clock - offsetAt(clock + DAY)];
  return candidates.find((instant) => instant + offsetAt(instant) === clock) ?? candidates[0];
}

function offsetsOf(timeZone: string): ((instant: number) => number) | undefined {
  try {
    const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    return (instant) => {
      const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(format.format(instant)) ?? [];
      return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * MINUTE;
    };
  } catch {
    return undefined;
  }
}
