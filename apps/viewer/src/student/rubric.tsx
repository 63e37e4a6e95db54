import type {
  Adjustment,
  AppliedDeduction,
  Finding,
  ItemResult,
  SubmissionResult,
  TestResult,
} from '@mm/grader';
import type { ComponentChildren } from 'preact';
import { VERDICTS } from '../data/facts.ts';
import { Diff } from '../ui/diff.tsx';
import { Badge, Card, Listing } from '../ui/parts.tsx';
import { number, sentence } from '../ui/words.ts';
import { Locations } from './locations.tsx';

export function Rubric({ submission, isOwn }: { submission: SubmissionResult; isOwn: boolean }) {
  const { tests, items, adjustments, score } = submission;
  const ran = tests.filter(({ verdict, dropped }) => verdict !== 'not-run' && !dropped);
  const dropped = tests.filter((test) => test.dropped);
  const failed = ran.filter(({ verdict }) => verdict !== 'pass');
  const testRow = (test: TestResult) => <TestRow key={test.name} {...{ test, isOwn }} />;
  if (score === null || ran.length + dropped.length + items.length + adjustments.length === 0) return null;
  return (
    <Card title="Rubric" note={failed.length > 0 && 'Failures first. Open one for its script and output'}>
      <div class="rubric">
        {adjustments.map((adjustment) => (
          <AdjustmentRow key={adjustment.rule} {...adjustment} />
        ))}
        {failed.map(testRow)}
        {items.map((item) => (
          <ItemRow key={item.name} {...item} />
        ))}
        {ran.filter(({ verdict }) => verdict === 'pass').map(testRow)}
        {dropped.map((test) => (
          <DroppedRow key={test.name} {...test} />
        ))}
      </div>
    </Card>
  );
}

function TestRow({ test, isOwn }: { test: TestResult; isOwn: boolean }) {
  const { name, verdict, points, maxPoints, extra, hidden, description, reason, difference } = test;
  // A student is not told how a hidden test ended: the verdict in their copy is only a placeholder.
  const isSecret = hidden && !reason && isOwn;
  const isPartly = verdict !== 'pass' && points > 0;
  const tone = isSecret || isPartly ? 'plain' : verdict === 'pass' ? 'good' : 'bad';
  return (
    <Row
      badge={<Badge tone={tone}>{isSecret ? 'Hidden' : isPartly ? 'Partly right' : VERDICTS[verdict]}</Badge>}
      name={name}
      notes={[description, extra && 'extra credit', hidden && !isSecret && 'hidden']}
      points={`${number(points)} / ${number(maxPoints)}`}
    >
      {reason && (
        <>
          <p>{sentence(reason)}</p>
          <Listing title="The test said" text={test.message} />
          {difference && <Diff difference={difference} />}
          <Listing title="Command" text={test.command} />
          <Listing title="Script" text={test.script} />
          <Listing title="Output" text={test.stdout} />
          <Listing title="Standard error" text={test.stderr} />
          <Listing title="To run it again" text={test.reproduce} />
        </>
      )}
    </Row>
  );
}

const DroppedRow = ({ name, points, maxPoints, extra, dropped }: TestResult) => (
  <Row
    badge={<Badge tone="plain">Dropped</Badge>}
    name={name}
    notes={
      dropped === 'credit'
        ? ['everyone gets its points']
        : ['counts for nobody', !extra && 'the other tests are scaled up']
    }
    points={`${number(points)} / ${number(maxPoints)}`}
  />
);

function ItemRow({
  name,
  kind,
  points,
  maxPoints,
  extra,
  description,
  reason,
  findings = [],
  deductions = [],
  overridden,
}: ItemResult) {
  const marked = <Badge tone="plain">Marked</Badge>;
  const earned =
    Number(points) < maxPoints ? <Badge tone="plain">Partly</Badge> : <Badge tone="good">Pass</Badge>;
  const checked = points ? earned : <Badge tone="bad">Not met</Badge>;
  return (
    <Row
      badge={points === null ? <Badge tone="waiting">Pending</Badge> : kind === 'hand' ? marked : checked}
      name={name}
      notes={[
        description,
        reason,
        extra && 'extra credit',
        overridden && deductions.length > 0 && 'this mark replaces the deductions',
      ]}
      points={`${points === null ? '?' : number(points)} / ${number(maxPoints)}`}
      open
    >
      {findings.length + deductions.length > 0 && [
        ...findings.map((finding, index) => <FoundError key={index} {...finding} />),
        ...deductions.map((deduction) => <Deducted key={deduction.name} {...deduction} />),
      ]}
    </Row>
  );
}

const Deducted = ({ points, description, places }: AppliedDeduction) => (
  <>
    <p>
      <strong>{number(points)}</strong> {description}
    </p>
    {places.map(({ file, line, code, outdated }, index) => (
      <Listing
        key={index}
        title={`${file}, line ${line}${outdated ? ', in earlier work' : ''}`}
        text={code || ' '}
      />
    ))}
  </>
);

const FoundError = ({ file, line, message, fault, locations }: Finding) => (
  <>
    {fault && <p>{fault.text}</p>}
    <Locations {...{ fault, locations }} />
    <Listing title="valgrind said" text={`${file ? `${file}${line ? `:${line}` : ''}: ` : ''}${message}`} />
  </>
);

const AdjustmentRow = ({ rule, points, reason, detail }: Adjustment) => (
  <Row
    badge={points > 0 ? <Badge tone="good">Added</Badge> : <Badge tone="bad">Deduction</Badge>}
    name={rule}
    notes={[reason]}
    points={number(points)}
    open
  >
    {detail && <Listing title="The check said" text={detail} />}
  </Row>
);

interface RowProps {
  badge: ComponentChildren;
  name: string;
  notes: (string | false | undefined)[];
  points: string;
  open?: boolean;
  children?: ComponentChildren;
}

function Row({ badge, name, notes, points, open, children }: RowProps) {
  const cells = (
    <>
      <span>{badge}</span>
      <span class="what">
        <strong>{name}</strong> <span class="note">{notes.filter(Boolean).join(' · ')}</span>
      </span>
      <span class="right">{points}</span>
    </>
  );
  return children ? (
    <details open={open}>
      <summary class="row">{cells}</summary>
      <div class="stack">{children}</div>
    </details>
  ) : (
    <div class="row">{cells}</div>
  );
}
