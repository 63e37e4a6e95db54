import type { Fault, Frame, Location } from '../model/results.ts';
import type { Paint } from './format-difference.ts';
import { prose } from './prose.ts';

/** The first place with its source and its callers, then a line for each other place. `isShort` quotes only one line. */
export function formatLocations(
  { fault, locations = [] }: { fault?: Fault; locations?: Location[] },
  paint: Paint,
  isShort = false,
): string[] {
  // The callers share one line, which is made from the stack.
  const places = locations.filter(({ isCaller }) => !isCaller);
  const innermost = fault?.stack[0];
  const caughtAt = places.findIndex(({ file, line }) => file === innermost?.file && line === innermost.line);
  return places.flatMap((place, index) => [
    ...(index > 0 || isShort
      ? [prose(`${titleOf(place)}:  ${paint.dim(textOf(place))}`)]
      : [prose(titleOf(place)), ...quoted(place, paint)]),
    ...valuesOf(place, isShort),
    ...(index === Math.max(0, caughtAt) ? callersOf(fault) : []),
  ]);
}

const placeOf = ({ file, line, function: name }: Frame): string =>
  `${file}:${line}${name ? ` in ${name}` : ''}`;

/** A suspected place without a note comes from an older result, where it was inferred from coverage. */
function titleOf(place: Location): string {
  const note = place.note ?? (place.evidence === 'suspected' ? 'a guess' : undefined);
  return `${note ? `${capitalised(note)}:` : 'At'} ${placeOf(place)}`;
}

const textOf = ({ source, line }: Location) => source?.find((each) => each.line === line)?.text.trim() ?? '';

function valuesOf({ values = [] }: Location, isShort: boolean): string[] {
  const lines = values.map(({ name, value }) => `${name} = ${value}`.replaceAll('\n', ' '));
  if (lines.length === 0) return [];
  const title = 'Values when it stopped:';
  return isShort ? [prose(`${title} ${lines.join(', ')}`)] : [title, ...lines.map((line) => `  ${line}`)];
}

function callersOf(fault: Fault | undefined): string[] {
  const callers = (fault?.stack ?? [])
    .slice(1, 4)
    .map(({ function: name = '?', file, line }) => `${name} (${file}:${line})`);
  return callers.length > 0 ? [prose(`Called from ${callers.join(', from ')}`)] : [];
}

function quoted({ source = [], line: marked }: Location, paint: Paint): string[] {
  const margin = Math.min(...source.map(({ text }) => (text ? text.search(/\S/) : Number.POSITIVE_INFINITY)));
  const width = `${source.at(-1)?.line}`.length;
  return source.map(({ line, text }) => {
    const row = `${`${line}`.padStart(width)} | ${text.slice(margin)}`.trimEnd();
    return line === marked ? paint.red(`> ${row}`) : paint.dim(`  ${row}`);
  });
}

const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
