import type { StoredComment } from '../../marks/line-comments.ts';
import { itemLabel } from '../../marks/marks-table.ts';
import { hashOf } from '../../model/hash.ts';
import type { Results, SubmissionResult } from '../../model/results.ts';
import type { ReviewedClass } from '../../model/review-api.ts';
import type { GradedClass } from '../../output/graded-class.ts';

const MAX_USED_COMMENTS = 500;

export function listClass(
  { sheet }: GradedClass,
  { title, assignment, submissions }: Results,
  comments: readonly StoredComment[],
): Omit<ReviewedClass, 'isOpenElsewhere'> {
  const lots = submissions.map(({ id }) => hashOf(assignment, id));
  const numbers = new Map(lots.toSorted().map((lot, index) => [lot, index + 1]));
  const uses = new Map<string, number>();
  for (const { text } of comments) uses.set(text, (uses.get(text) ?? 0) + 1);
  return {
    title: title ?? assignment,
    items: sheet.items.map((item) => ({ ...item, column: itemLabel(item.name) })),
    students: submissions.map((result, index) => ({
      id: result.id,
      name: result.student?.name,
      number: numbers.get(lots[index] ?? '') ?? 0,
      isMarked: isMarked(result),
    })),
    usedComments: [...uses]
      .sort(([, a], [, b]) => b - a)
      .slice(0, MAX_USED_COMMENTS)
      .map(([text]) => text),
  };
}

/** Work that could not be graded needs an override, and work that has changed needs another look. */
function isMarked({ overridden, status, items, notes = [] }: SubmissionResult): boolean {
  if (notes.some(({ kind }) => kind === 'work-changed')) return false;
  const isPending = items.some(({ kind, points }) => kind === 'hand' && points === null);
  return overridden === true || !(isPending || status === 'grader-error' || status === 'unreadable');
}
