import type { Results, SubmissionResult, TestResult } from '../model/results.ts';
import { withCauses } from './with-causes.ts';

/** What one student may see: nothing of anyone else, and of a hidden test only its name and points. */
export function studentView({ groups, ...results }: Results, given: SubmissionResult): Results {
  const submission = withCauses(given);
  const tests = submission.tests.map((test): TestResult => {
    const { name, verdict, points, maxPoints, extra, hidden, dropped, pending } = test;
    // How a hidden test failed would be a way to read its script, bit by bit.
    const told = verdict === 'pass' || verdict === 'not-run' ? verdict : 'wrong-output';
    return hidden || pending
      ? { name, verdict: told, points, maxPoints, extra, hidden, dropped, pending }
      : test;
  });
  // The cause of a grader error may quote the solution, or what a program printed in a hidden test.
  const ours = 'the grader could not do its job. This is not your fault, and it is not a zero';
  const reason =
    submission.status === 'grader-error' ? ours : submission.overridden ? undefined : submission.reason;
  return { ...results, submissions: [{ ...submission, reason, tests, causes: withoutEdits(submission) }] };
}

/** An edit that makes tests pass is often bad advice, and at best does the student's work. They get its line alone. */
export const withoutEdits = ({ causes }: SubmissionResult): SubmissionResult['causes'] =>
  causes?.map(({ edit, ...cause }) => cause);
