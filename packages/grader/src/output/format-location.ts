import { CALLS } from '../execute/faults/own-code.ts';
import type { Fault, Frame, Location } from '../model/results.ts';
import type { Paint } from './format-difference.ts';

export const placeOf = ({ file, line, function: name }: Frame): string =>
  `${file}:${line}${name ? ` in ${name}` : ''}`;

const textOf = ({ source, line }: Location) => source?.find((each) => each.line === line)?.text.trim() ?? '';

/** Where it was caught, then where to look first. `isShort` leaves out the lines around the first place, and a third suspect. */
export function formatLocations(
  { fault, locations = [] }: { fault?: Fault; locations?: Location[] },
  paint: Paint,
  isShort = false,
): string[] {
  const [first, ...related] = locations.filter(({ evidence }) => evidence === 'seen');
  const suspected = locations
    .filter(({ evidence }) => evidence === 'suspected')
    .slice(0, isShort ? 2 : undefined);
  const oneLine = (location: Location) => `${placeOf(location)}:  ${paint.dim(textOf(location))}`;
  const callers =
    fault?.stack
      .slice(1, 4)
      .map(
        ({ function: name, file, line }) =>
          `${name ?? '?'} (${file === first?.file ? 'line ' : `${file}:`}${line})`,
      ) ?? [];
  const heading = first && `${capitalised(first.note ?? 'at')}${first.note ? ':' : ''} `;
  return [
    ...(first
      ? isShort
        ? [heading + oneLine(first)]
        : [`${heading}${placeOf(first)}`, ...quoted(first, paint)]
      : []),
    ...(callers.length > 0 ? [`Called from ${callers.join(', from ')}`] : []),
    ...related
      .filter(({ note }) => note !== CALLS)
      .map((location) => `${capitalised(location.note ?? 'also')}: ${oneLine(location)}`),
    ...suspected.map(
      (location, index) => `${index === 0 ? 'Look first at' : '      then at'} ${oneLine(location)}`,
    ),
  ];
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
