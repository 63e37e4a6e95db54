import type { Results, SubmissionResult } from '@mm/grader';
import { nameOf, pendingOf, STATUSES } from '../data/facts.ts';
import { linkTo } from '../data/route.ts';
import { Badge, Card, Notice, PartialRun } from '../ui/parts.tsx';
import { count, listed, number, sentence } from '../ui/words.ts';
import { CauseCard } from './cause.tsx';
import { LineComments } from './line-comments.tsx';
import { Measures } from './measures.tsx';
import { Rubric } from './rubric.tsx';

interface Props {
  results: Results;
  submission: SubmissionResult;
  /** Whether the reader is the student. */
  isOwn: boolean;
  canStep: boolean;
}

export function StudentPage({ results, submission, isOwn, canStep }: Props) {
  const { id, student, files, buildLog, comment, lineComments, lateWaived, extension } = submission;
  const name = nameOf(submission);
  const facts = [
    name !== id && id,
    files.length > 0 && `Built from ${listed(files, 8)}`,
    student?.submittedAt && `Submitted ${student.submittedAt.replace('T', ' ')}`,
    extension &&
      (typeof extension === 'number'
        ? `Extension of ${count(extension, 'day')}`
        : `Extension to ${extension}`),
    lateWaived && 'Late penalty waived',
  ];
  return (
    <div class="stack">
      <div class="heading">
        <div>
          <p class="kicker">{results.title ?? results.assignment}</p>
          <h1 tabIndex={-1}>
            <bdi>{name}</bdi>
          </h1>
          <p class="note">{facts.filter(Boolean).join(' · ')}</p>
        </div>
        <Total submission={submission} />
      </div>
      <PartialRun results={results} />
      <Standing submission={submission} />
      {comment && (
        <Card title="The instructor's comment">
          <p class="comment">{comment}</p>
        </Card>
      )}
      <LineComments title="Comments on the code" comments={lineComments} />
      {submission.causes?.map((cause, index) => (
        <CauseCard
          key={index}
          cause={cause}
          link={canStep && cause.tests[0] ? linkTo({ student: id, test: cause.tests[0] }) : undefined}
        />
      ))}
      <Measures submission={submission} />
      {buildLog && (
        <Card title="The compiler said">
          <pre>{buildLog}</pre>
        </Card>
      )}
      <Rubric {...{ submission, isOwn }} />
    </div>
  );
}

/** Why it was not graded, and what needs a look. */
export const Standing = ({
  submission: { status, reason, notes = [] },
}: {
  submission: SubmissionResult;
}) => (
  <>
    {status !== 'graded' && (
      <Notice tone={status === 'grader-error' ? 'alarm' : 'bad'} title={`${STATUSES[status]}.`}>
        {reason && status !== 'build-failed' ? sentence(reason) : 'No test was run.'}
      </Notice>
    )}
    {notes.map(({ text }) => (
      <Notice key={text} tone="waiting" title="Needs a look:">
        {text}
      </Notice>
    ))}
  </>
);

export function Total({ submission }: { submission: SubmissionResult }) {
  const { score, maxScore, overridden } = submission;
  const pending = pendingOf(submission);
  return (
    <div class="total">
      <p>
        <strong>{score === null ? 'No score' : number(score)}</strong>
        {score !== null && ` / ${number(maxScore)}`}
      </p>
      {pending > 0 && <Badge tone="waiting">{count(pending, 'point')} pending</Badge>}
      {overridden && <Badge tone="plain">Set by the instructor</Badge>}
    </div>
  );
}
