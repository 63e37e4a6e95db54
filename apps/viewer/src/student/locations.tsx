import type { Fault, Frame, Location } from '@mm/grader';

const placeOf = ({ file, line, function: name }: Frame) => `${file}:${line}${name ? ` in ${name}` : ''}`;

/** The student's own source at each place, and the calls that led to the first. */
export function Locations({ fault, locations = [] }: { fault?: Fault; locations?: Location[] }) {
  const firstSuspect = locations.find(({ evidence }) => evidence === 'suspected');
  const leadOf = (location: Location) =>
    location.evidence === 'seen'
      ? (location.note ?? 'It happens here')
      : location === firstSuspect
        ? 'Look first at'
        : 'Then at';
  return (
    <>
      {locations.map((location) => (
        <figure key={`${placeOf(location)} ${location.note}`} class={`listing source ${location.evidence}`}>
          <figcaption>
            <span class="why">{leadOf(location)}</span>: <bdi>{placeOf(location)}</bdi>
            {location.evidence === 'suspected' && ' (suspected)'}
          </figcaption>
          <pre>
            {location.source?.map(({ line, text }) => (
              <span key={line} class={line === location.line ? 'line marked' : 'line'}>
                <span class="number">{line}</span>
                {`${text}\n`}
              </span>
            ))}
          </pre>
        </figure>
      ))}
      {fault && fault.stack.length > 1 && (
        <p class="note">Calls, the innermost first: {fault.stack.map(placeOf).join(' ← ')}</p>
      )}
    </>
  );
}
