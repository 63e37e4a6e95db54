import type { Fault, Frame, Location } from '@mm/grader';
import { Listing } from '../ui/parts.tsx';

const placeOf = ({ file, line, function: name }: Frame) => `${file}:${line}${name ? ` in ${name}` : ''}`;

/** A suspected place without a note comes from an older result, where it was inferred from coverage. */
const leadOf = ({ note, evidence }: Location) =>
  note ?? (evidence === 'seen' ? 'It happens here' : 'A guess');

/** The student's own source at each place, and the calls that led to the first. */
export function Locations({ fault, locations = [] }: { fault?: Fault; locations?: Location[] }) {
  return (
    <>
      {locations.map((location) => (
        <figure key={`${placeOf(location)} ${location.note}`} class={`listing source ${location.evidence}`}>
          <figcaption>
            <span class="why">{leadOf(location)}</span>: <bdi>{placeOf(location)}</bdi>
          </figcaption>
          <pre>
            {location.source?.map(({ line, text }) => (
              <span key={line} class={line === location.line ? 'line marked' : 'line'}>
                <span class="number">{line}</span>
                {`${text}\n`}
              </span>
            ))}
          </pre>
          <Listing
            title="Values when it stopped"
            text={location.values?.map(({ name, value }) => `${name} = ${value}`).join('\n')}
          />
        </figure>
      ))}
      {fault && fault.stack.length > 1 && (
        <p class="note">Calls, the innermost first: {fault.stack.map(placeOf).join(' ← ')}</p>
      )}
    </>
  );
}
