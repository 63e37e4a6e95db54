import { expect, test } from 'vitest';
import { instantOf } from '../model/dates.ts';
import { latePenalty } from './late-penalty.ts';

const due = { date: '2027-03-05 23:59', timeZone: 'America/Denver' };
const late = { percentPerDay: 10, maxPercent: 25, graceMinutes: 0 };
const student = (facts) => ({ site: 'coursys', siteId: 'sample', ...facts });

test.each([
  ['2027-03-01T00:00:00', undefined],
  ['2027-03-05T23:59:59', undefined],
  ['2027-03-06T00:00:00', 10],
  ['2027-03-06T23:59:59', 10],
  ['2027-03-07T00:00:00', 20],
  ['2027-04-01T00:00:00', 25],
  ['2027-03-06T06:59:00Z', undefined],
  ['2027-03-06T08:00:00+01:00', 10],
])('work handed in at %s loses %s percent, whatever the flag', (submittedAt, percent) => {
  expect(latePenalty(student({ submittedAt, late: true }), due, late)?.percent).toBe(percent);
  expect(latePenalty(student({ submittedAt, late: false }), due, late)?.percent).toBe(percent);
});

test('grace moves the deadline, and seconds make it exact', () => {
  const at = (submittedAt) => student({ submittedAt });
  expect(latePenalty(at('2027-03-06T00:04:59'), due, { ...late, graceMinutes: 5 })).toBeUndefined();
  expect(latePenalty(at('2027-03-06T00:05:00'), due, { ...late, graceMinutes: 5 })?.percent).toBe(10);
  expect(latePenalty(at('2027-03-05T23:59:01'), { ...due, date: '2027-03-05 23:59:00' }, late)).toEqual({
    percent: 10,
    reason: '1 day late: 10% off',
  });
});

test.each([
  ['2026-10-31 23:59', '2026-11-01T23:30:00', 0, 10],
  ['2026-10-31 23:59', '2026-11-02T04:30:00Z', 0, 10],
  ['2026-10-31 23:59', '2026-11-02T00:00:00', 0, 20],
  ['2026-10-31 23:59', '2026-11-01T23:30:00', 1440, undefined],
  ['2027-03-13 23:59', '2027-03-15T00:30:00', 0, 20],
  ['2026-11-01 01:30', '2026-11-01T01:15:00-05:00', 0, 10],
])(
  'due at %s and handed in at %s, with %i minutes of grace, as the clocks change',
  (date, submittedAt, graceMinutes, percent) => {
    const inNewYork = { date, timeZone: 'America/New_York' };
    expect(latePenalty(student({ submittedAt }), inNewYork, { ...late, graceMinutes })?.percent).toBe(
      percent,
    );
  },
);

test.each([
  [{ submittedAt: '2027-03-07T10:00:00' }, { extension: 1 }, 10],
  [{ submittedAt: '2027-03-07T10:00:00' }, { extension: 3 }, undefined],
  [{ submittedAt: '2027-03-07T10:00:00' }, { extension: '2027-03-07' }, undefined],
  [{ submittedAt: '2027-03-07T10:00:00' }, { extension: '2027-03-07 09:00' }, 10],
  [{ submittedAt: '2027-03-07T10:00:00' }, { daysLate: 0 }, undefined],
  [{ late: true }, { daysLate: 2 }, 20],
  [{ late: true }, { extension: 1 }, undefined],
  [{ late: true }, { daysLate: 3, extension: '2027-03-07' }, 10],
  [undefined, { daysLate: 9 }, 25],
])('the download says %j and marks.csv %j, which loses %s percent', (facts, marks, percent) => {
  expect(latePenalty(facts && student(facts), due, late, marks)?.percent).toBe(percent);
});

test('a bare flag is one day, and nothing is taken without evidence or a policy', () => {
  expect(latePenalty(student({ late: true }), due, late)?.percent).toBe(10);
  expect(latePenalty(student({ late: true }), undefined, late)?.percent).toBe(10);
  expect(latePenalty(student({ late: true }), due, undefined)).toBeUndefined();
  expect(latePenalty(student({}), due, late)).toBeUndefined();
  expect(latePenalty(undefined, due, late)).toBeUndefined();
});

test.each([
  ['2027-03-12 23:59', 'America/Denver', '2027-03-13T06:59:00Z'],
  ['2027-03-14 9:00', 'America/Denver', '2027-03-14T15:00:00Z'],
  ['2027-03-14 02:30', 'America/Denver', '2027-03-14T09:30:00Z'],
  ['2027-11-07 01:30', 'America/Denver', '2027-11-07T07:30:00Z'],
  ['2027-03-12', 'Asia/Kolkata', '2027-03-12T18:29:59Z'],
  ['2027-03-12T10:00:05.5-0200', 'UTC', '2027-03-12T12:00:05Z'],
])('%s in %s is %s', (date, zone, instant) => {
  expect(instantOf(date, zone)).toBe(Date.parse(instant));
});

test.each([
  ['2027-02-30 10:00', 'UTC'],
  ['2027-03-12 25:00', 'UTC'],
  ['03/12/2027 10:00', 'UTC'],
  ['2027-03-12 10:00', 'Mountain'],
])('%s in %s is no time', (date, zone) => {
  expect(instantOf(date, zone)).toBeUndefined();
});
