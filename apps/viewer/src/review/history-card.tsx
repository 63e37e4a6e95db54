import type { HistoryEntry } from '@mm/grader/review-api';
import { count } from '../ui/words.ts';

const TIME = new Intl.DateTimeFormat('en', {
  month: 'short',
  day: 'numeric',
  hour: '2-digit',
  minute: '2-digit',
  hourCycle: 'h23',
});

/** Every change to one student's marks, the latest first. */
export function HistoryCard({ entries }: { entries: readonly HistoryEntry[] }) {
  if (entries.length === 0) return null;
  return (
    <details class="card history">
      <summary>
        <strong>History</strong> <span class="note">· {count(entries.length, 'change')}</span>
      </summary>
      <ol>
        {entries.toReversed().map(({ time, who, field, from, to }, index) => (
          <li key={index}>
            <span class="note">
              {Number.isNaN(Date.parse(time)) ? time : TIME.format(new Date(time))} · <bdi>{who}</bdi>
            </span>
            <p>
              {/* The name of a deduction that was made while marking is random, and its sentence follows. */}
              <strong>{field.replace(/: made-[\da-f]+$/, ': deduction')}</strong> {from && <del>{from}</del>}
              {from && ' → '}
              {to || <em>removed</em>}
            </p>
          </li>
        ))}
      </ol>
    </details>
  );
}
