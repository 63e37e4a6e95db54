import type { Cause, Edit, FaultyCall } from '@mm/grader';
import { Diff } from '../ui/diff.tsx';
import { Card, Listing } from '../ui/parts.tsx';
import { count, listed } from '../ui/words.ts';
import { Locations } from './locations.tsx';

/** `link` opens its script in the stepper. The grader takes the `edit` out of what a student's page carries. */
export function CauseCard({ cause, link }: { cause: Cause; link?: string }) {
  const { heading, tests, points, extraPoints, summary, rule, fault, running, call, edit } = cause;
  const { script, isWholeTest, difference, expected, actual } = cause;
  const outermost = fault?.stack.at(-1)?.function;
  // A heading is often the mistake's summary or the fault's text, which is then not repeated.
  const more = [summary, fault?.text].filter((sentence) => sentence && !heading.includes(sentence));
  return (
    <Card
      title="What is wrong"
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
        <p class="lead">{heading}</p>
        {more.length > 0 && <p>{more.join(' ')}</p>}
        <p class="note">
          {rule && `See “${rule}” in the handout. `}
          {tests.length > 0
            ? `This accounts for ${listed(tests, 6)}: ${count(points, 'point')}${extraPoints ? ` and ${extraPoints} extra` : ''}.`
            : 'No failed test is counted under this cause.'}
        </p>
      </div>
      {!isWholeTest && <Script text={script} marked={[call?.scriptLine, running?.line]} />}
      {call && <Call call={call} isResultShown={difference !== undefined} />}
      {running && (
        <p>
          It stops at {running.orLater && 'or after '}line {running.line} of the script,{' '}
          <code>{running.text}</code>
          {outermost && outermost !== 'main' && `, in ${outermost}`}.
        </p>
      )}
      {difference && <Diff difference={difference} />}
      {!difference && !call && expected !== actual && <Outputs {...{ expected, actual }} />}
      <Locations {...cause} />
      {edit && <TriedEdit {...edit} />}
    </Card>
  );
}

function Script({ text, marked }: { text: string; marked: (number | undefined)[] }) {
  if (!text || !marked.some(Boolean)) return <Listing title="Script" text={text || '(empty)'} />;
  const lines = text.replace(/\n$/, '').split('\n');
  return (
    <figure class="listing script">
      <figcaption>Script</figcaption>
      <pre>
        {lines.map((line, index) => (
          <span key={index} class={marked.includes(index + 1) ? 'line marked' : 'line'}>
            <span class="number">{index + 1}</span>
            {`${line}\n`}
          </span>
        ))}
      </pre>
    </figure>
  );
}

/** Without a query, the call's own result is what is wrong, and the cause's difference shows that if there is one. */
const Call = ({ call, isResultShown }: { call: FaultyCall; isResultShown: boolean }) => (
  <>
    <p>
      {call.query ? 'The state is first wrong after' : 'The first wrong result comes from'} line{' '}
      {call.scriptLine} of the script, <code>{call.text}</code>
      {call.function && `, in ${call.function}`}.{' '}
      {call.query && (
        <>
          Right after it, <code>{call.query}</code> prints:
        </>
      )}
    </p>
    {(call.query || !isResultShown) && <Outputs {...call} />}
  </>
);

const Outputs = ({ expected, actual }: { expected: string; actual: string }) => (
  <div class="pair">
    <Listing title="Expected" text={expected || '(nothing)'} />
    <Listing title="Actual" text={actual || '(nothing)'} />
  </div>
);

const TriedEdit = ({ file, line, from, to }: Edit) => (
  <div class="stack">
    <p>
      <strong>For staff only.</strong> This edit at <bdi>{`${file}:${line}`}</bdi> made more tests pass. It
      may not be the right fix.
    </p>
    <div class="pair">
      <Listing title="Before" text={from || '(nothing)'} />
      <Listing title="After" text={to || '(nothing)'} />
    </div>
  </div>
);
