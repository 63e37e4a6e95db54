import { memoize } from './memoize.ts';

export const MINUTE = 60_000;
export const DAY = 24 * 60 * MINUTE;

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

/** What the zone's clocks show at an instant, as the milliseconds since 1970 of that same reading in UTC. */
export const clockAt = (instant: number, timeZone: string): number =>
  instant + (offsetsOf(timeZone)?.(instant) ?? 0);

/** Making a formatter is slow, and a class has one zone. */
const offsetsOf = memoize(findOffsets);

function findOffsets(timeZone: string): ((instant: number) => number) | undefined {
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
