import { rounded, sum } from '../model/points.ts';
import type { AppliedDeduction, ItemResult, SubmissionResult } from '../model/results.ts';
import type { StudentMarks } from '../model/submission.ts';

/** A result without hand marks, a late penalty or a total. It survives JSON. */
export interface Unmarked {
  readonly result: SubmissionResult;
  readonly late?: { readonly percent: number; readonly reason: string };
}

/** Adds what the instructor typed, then the late penalty, then `adjust`, and totals it. `deductions` are by item. */
export function withMarks(
  { result, late }: Unmarked,
  marks?: StudentMarks,
  deductions?: ReadonlyMap<string, AppliedDeduction[]>,
): SubmissionResult {
  const items = result.items.map((item) =>
    item.kind === 'hand' ? markItem(item, marks?.items.get(item.name), deductions?.get(item.name)) : item,
  );
  const adjustments = [...result.adjustments];
  const total = () =>
    Math.max(0, sum([...result.tests, ...items, ...adjustments].map(({ points }) => points ?? 0)));
  if (late && !marks?.waiveLate)
    adjustments.push({ rule: 'late', points: rounded((-total() * late.percent) / 100), reason: late.reason });
  const adjusted = Math.max(0, sum([total(), marks?.adjust ?? 0]));
  if (marks?.adjust)
    adjustments.push({ rule: 'adjust', points: marks.adjust, reason: 'set by the instructor' });

  const overridden = marks?.override !== undefined;
  const status = overridden && result.status === 'grader-error' ? 'graded' : result.status;
  const ungraded =
    status === 'unreadable' && !overridden
      ? [{ kind: 'not-graded', text: `no file was graded: ${result.reason}` }]
      : [];
  return {
    ...result,
    status,
    score: marks?.override ?? (status === 'grader-error' ? null : adjusted),
    notes: [...(result.notes ?? []), ...ungraded],
    adjustments,
    items,
    comment: marks?.comment,
    overridden: overridden || undefined,
    lateWaived: marks?.waiveLate || undefined,
    extension: marks?.extension,
    daysLate: marks?.daysLate,
    adjust: marks?.adjust,
  };
}

/** A typed mark wins over deductions, which cannot take an item below 0. With neither, the item is pending. */
function markItem(item: ItemResult, typed?: number, deductions?: AppliedDeduction[]): ItemResult {
  if (!deductions) return { ...item, points: typed ?? null };
  if (typed !== undefined) return { ...item, points: typed, deductions, overridden: true };
  const left = sum([item.maxPoints, ...deductions.map(({ points }) => points)]);
  return { ...item, points: Math.max(0, left), deductions };
}
