import { rounded, sum } from '../model/points.ts';
import type { SubmissionResult } from '../model/results.ts';
import type { StudentMarks } from '../model/submission.ts';

/** A result without hand marks, a late penalty or a total. It survives JSON. */
export interface Unmarked {
  readonly result: SubmissionResult;
  readonly late?: { readonly percent: number; readonly reason: string };
}

/** Adds what the instructor typed, then the late penalty, and totals it. */
export function withMarks({ result, late }: Unmarked, marks?: StudentMarks): SubmissionResult {
  const items = result.items.map((item) =>
    item.kind === 'hand' ? { ...item, points: marks?.items.get(item.name) ?? null } : item,
  );
  const adjustments = [...result.adjustments];
  const total = () =>
    Math.max(0, sum([...result.tests, ...items, ...adjustments].map(({ points }) => points ?? 0)));
  if (late && !marks?.waiveLate)
    adjustments.push({ rule: 'late', points: rounded((-total() * late.percent) / 100), reason: late.reason });

  const overridden = marks?.override !== undefined;
  const status = overridden && result.status === 'grader-error' ? 'graded' : result.status;
  const ungraded =
    status === 'unreadable' && !overridden
      ? [{ kind: 'not-graded', text: `no file was graded: ${result.reason}` }]
      : [];
  return {
    ...result,
    status,
    score: marks?.override ?? (status === 'grader-error' ? null : total()),
    notes: [...(result.notes ?? []), ...ungraded],
    adjustments,
    items,
    comment: marks?.comment,
    overridden: overridden || undefined,
    lateWaived: marks?.waiveLate || undefined,
  };
}
