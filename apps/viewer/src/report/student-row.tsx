import type { SubmissionResult } from '@mm/grader';
import { countedTests, mistakesOf, nameOf, passedBy, pendingOf, STATUSES, VERDICTS } from '../data/facts.ts';
import { linkTo } from '../data/route.ts';
import { Badge, Meter } from '../ui/parts.tsx';
import { count, number, shortened } from '../ui/words.ts';

export function StudentRow({ submission }: { submission: SubmissionResult }) {
  const {
    id,
    score,
    maxScore,
    status,
    reason,
    tests,
    items,
    adjustments,
    overridden,
    notes = [],
  } = submission;
  const name = nameOf(submission);
  const pending = pendingOf(submission);
  const endings = new Set(tests.map(({ verdict }) => verdict));
  for (const usual of ['pass', 'wrong-output', 'not-run'] as const) endings.delete(usual);
  const remarks = [
    ...mistakesOf(submission),
    ...items.filter(({ findings }) => findings?.length).map((item) => item.name),
    ...adjustments.map(({ rule, points }) => `${rule} ${number(points)}`),
  ];
  return (
    <tr class={score === null ? 'unscored' : undefined}>
      <th scope="row">
        <a class="opens" href={linkTo({ student: id })}>
          <bdi>{name}</bdi>
        </a>{' '}
        {name !== id && <bdi class="note">{id}</bdi>}
      </th>
      <td>
        {score === null ? (
          <strong>No score</strong>
        ) : (
          <span class="score">
            <strong>{number(score)}</strong>
            <Meter share={score / (maxScore || 1)} />
          </span>
        )}
      </td>
      <td>
        {tests.some(({ verdict }) => verdict !== 'not-run')
          ? `${passedBy(submission)} / ${countedTests(submission).length}`
          : '–'}
      </td>
      <td class="notes">
        {status !== 'graded' && (
          <Badge tone={status === 'grader-error' ? 'alarm' : 'bad'}>{STATUSES[status]}</Badge>
        )}
        {notes.length > 0 && <Badge tone="waiting">Needs a look</Badge>}
        {pending > 0 && <Badge tone="waiting">{count(pending, 'point')} pending</Badge>}
        {overridden && <Badge tone="plain">Set by the instructor</Badge>}
        {[...endings].map((verdict) => (
          <Badge key={verdict} tone="bad">
            {VERDICTS[verdict]}
          </Badge>
        ))}
        {remarks.map((remark) => (
          <Badge key={remark} tone="plain">
            {remark}
          </Badge>
        ))}
        {reason && status !== 'build-failed' && <span class="note">{shortened(reason, 120)}</span>}
        {notes[0] && notes[0].kind !== 'not-graded' && (
          <p class="note">
            {shortened(notes[0].text, 120)}
            {notes.length > 1 && ` (and ${count(notes.length - 1, 'more note')})`}
          </p>
        )}
      </td>
    </tr>
  );
}
