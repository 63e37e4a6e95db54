import { InputError, type Warn } from '../../model/errors.ts';
import type { Results, Student, SubmissionResult } from '../../model/results.ts';

/** What a gradebook is told of one submission. */
export interface Grade {
  id: string;
  student?: Student;
  login?: string;
  /** Null when no grade should be entered. */
  score: number | null;
  maxScore: number;
  comment?: string;
}

/** The scores that are fit for a gradebook. Work that was never judged has none. */
export function gradesOf({ submissions }: Results, warn: Warn): Grade[] {
  const grades = submissions.map((submission) => {
    const { id, student, login, score, maxScore, comment } = submission;
    return { id, student, login, score: isJudged(submission) ? score : null, maxScore, comment };
  });
  for (const submission of submissions) {
    const { id, status, reason, items, overridden, notes = [] } = submission;
    const pending = items.filter(({ points }) => points === null).map(({ name }) => name);
    if (!isJudged(submission)) {
      const cause = reason ? `${status}: ${reason}` : status;
      warn(`${id} is left blank (${cause}). Grade again, or type an override in marks.csv`);
    } else if (pending.length > 0 && !overridden) {
      warn(`${id} has marks pending (${pending.join(', ')}), which the exported score leaves out`);
    }
    for (const { text } of notes) warn(`${id} needs a look: ${text}`);
  }
  return grades;
}

const isJudged = ({ status, score, overridden }: SubmissionResult) =>
  score !== null && (overridden || status === 'graded' || status === 'build-failed');

/** Two grades for one person would leave the site to pick one. */
export function checkDistinct(keyed: { key: string; grade: Grade }[], advice = 'Remove one and grade again') {
  const seen = new Map<string, Grade>();
  for (const { key, grade } of keyed) {
    const other = seen.get(key);
    if (other) throw new InputError(`${other.id} and ${grade.id} are both ${key}. ${advice}`);
    seen.set(key, grade);
  }
}
