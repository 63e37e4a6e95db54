import { shown } from '../model/points.ts';
import type { Cause, DifferenceRow, FaultyCall } from '../model/results.ts';
import { plural } from '../model/text/excerpt.ts';
import { formatDifference, type Paint } from './format-difference.ts';
import { formatLocations } from './format-location.ts';
import { formatScript, type Length } from './format-script.ts';
import { prose } from './prose.ts';

/** How many differing lines of a state are shown. */
const STATE_LINES = { full: 20, short: 3, least: 1, heading: 0 };

export function formatCause(cause: Cause, number: number, length: Length, paint: Paint): string[] {
  const { heading, tests, rule, call, locations, isMissingFeature } = cause;
  const about = [
    tests.length > 0
      ? `${pointsOf(cause)}: ${shortList(tests, length === 'full' ? 4 : 2)}.`
      : 'No failed test is counted under this cause.',
    rule && `See "${rule}" in the handout.`,
  ].filter(Boolean);
  const isBrief = length === 'least' || length === 'heading';
  const details = () => {
    if (isBrief && isMissingFeature) return [];
    if (length === 'heading') return formatLocations({ locations: locations?.slice(0, 1) }, paint, true);
    return [
      ...formatScript(cause, length, paint),
      // A query's answer is closer to the bug than the script's output, so it is the one that a short result keeps.
      ...(call?.query && length !== 'full' ? [] : differenceOf(cause, length, paint)),
      // A call's own result is in the difference already.
      ...(call && (call.query || !cause.difference) ? stateOf(call, length, paint) : []),
      ...notInHeading(cause).map(prose),
      ...formatLocations(cause, paint, isBrief),
    ];
  };
  return [
    prose(paint.bold(`Cause ${number}: ${heading}`)),
    ...indent([prose(paint.dim(about.join(' '))), ...details()]),
  ];
}

function pointsOf({ points, extraPoints }: Cause): string {
  if (!extraPoints) return plural(shown(points), 'point');
  return points === 0
    ? plural(extraPoints, 'extra point')
    : `${plural(shown(points), 'point')} and ${extraPoints} extra`;
}

/** A heading is often the mistake's summary or the fault's text, which is then not repeated. */
const notInHeading = ({ heading, summary, fault }: Cause): string[] =>
  [summary ?? [], fault?.text ?? []].flat().filter((sentence) => !heading.includes(sentence));

function differenceOf(cause: Cause, length: Length, paint: Paint): string[] {
  const { difference, running, expected, actual } = cause;
  // When a program stops with its output right so far, the missing lines say nothing more.
  if (!difference || (running && (length === 'least' || expected.startsWith(actual)))) return [];
  if (length === 'full') return formatDifference(difference, paint);
  const rows = difference.rows.filter(({ same }) => !same).slice(0, 1);
  return formatDifference({ ...difference, rows }, paint).slice(0, 2);
}

/** The lines that differ between what the query, or the call itself, should print and did print. */
function stateOf({ query, expected, actual }: FaultyCall, length: Length, paint: Paint): string[] {
  const [wanted = [], got = []] = [expected, actual].map((text) =>
    text ? text.replace(/\n$/, '').split('\n') : [],
  );
  const side = (lines: string[], index: number) =>
    index < lines.length ? { line: index + 1, text: lines[index] ?? '' } : undefined;
  const rows = Array.from({ length: Math.max(wanted.length, got.length) }, (_, index): DifferenceRow => {
    return { same: wanted[index] === got[index], expected: side(wanted, index), actual: side(got, index) };
  }).filter(({ same }) => !same);
  if (rows.length === 0) return [];
  return [
    paint.dim(query ? `Right after that call, "${query}" prints:` : 'That call prints:'),
    ...formatDifference({ rows: rows.slice(0, STATE_LINES[length]) }, paint),
  ];
}

export const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

export const shortList = (names: readonly string[], most: number): string =>
  names.length > most + 1
    ? `${names.slice(0, most).join(', ')} and ${names.length - most} more`
    : names.join(', ');
