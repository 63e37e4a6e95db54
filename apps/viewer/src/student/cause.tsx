import type { ListedCause } from '../data/facts.ts';
import { Diff } from '../ui/diff.tsx';
import { Card, Listing } from '../ui/parts.tsx';
import { count, listed, sentence } from '../ui/words.ts';
import { Locations } from './locations.tsx';

export function Cause({ explanation, tests, cost, extra, link }: ListedCause & { link?: string }) {
  const { script, isWholeTest, summary, rule, reason, difference, expected, actual, fault, running } =
    explanation;
  const lead = summary ?? fault?.text ?? (reason && sentence(reason));
  const call = fault?.stack.at(-1)?.function;
  return (
    <Card
      title={summary || fault ? 'What is wrong' : 'A small script that fails'}
      note={
        link &&
        !isWholeTest && (
          <a class="button opens" href={link}>
            Step through it
          </a>
        )
      }
    >
      <div>
        {lead && <p class="lead">{lead}</p>}
        <p class="note">
          {rule && `See “${rule}” in the handout. `}
          {tests.length > 0
            ? `This accounts for ${listed(tests, 6)}: ${count(cost, 'point')}${extra > 0 ? ` and ${extra} extra` : ''}.`
            : 'No lost points are put down to this.'}
        </p>
      </div>
      {!isWholeTest && <Listing title="Script" text={script || '(empty)'} />}
      {running && (
        <p>
          It stops at {running.orLater && 'or after '}line {running.line} of the script,{' '}
          <code>{running.text}</code>
          {call && call !== 'main' && `, in ${call}`}. {summary && fault?.text}
        </p>
      )}
      {difference && <Diff difference={difference} />}
      {!difference && expected !== actual && (
        <div class="pair">
          <Listing title="Expected" text={expected} />
          <Listing title="Actual" text={actual} />
        </div>
      )}
      <Locations {...explanation} />
    </Card>
  );
}
