import { BUNDLE } from '../model/bundle.ts';
import { checkCommand } from '../model/command.ts';
import type { ItemResult, Results, SubmissionResult, TestResult } from '../model/results.ts';
import { describeScale } from '../score/measures.ts';
import { withCauses } from './with-causes.ts';

/** What one student may see: nothing of anyone else, and of a hidden test only its name and points. */
export function studentView({ groups, ...results }: Results, given: SubmissionResult): Results {
  const submission = withCauses(given);
  const tests = submission.tests.map((test): TestResult => {
    const { name, verdict, points, maxPoints, extra, hidden, dropped, pending } = test;
    // How a hidden test failed would be a way to read its script, bit by bit.
    const told = verdict === 'pass' || verdict === 'not-run' ? verdict : 'wrong-output';
    if (hidden || pending) return { name, verdict: told, points, maxPoints, extra, hidden, dropped, pending };
    // Students have the checker in their bundle, and no mm.
    return test.reproduce ? { ...test, reproduce: checkCommand(`./${BUNDLE.command}`)(name) } : test;
  });
  // The cause of a grader error may quote the solution, or what a program printed in a hidden test.
  const ours = 'the grader could not do its job. This is not your fault, and it is not a zero';
  const reason =
    submission.status === 'grader-error' ? ours : submission.overridden ? undefined : submission.reason;
  const measuresHidden = submission.tests.some(({ hidden, measures }) => hidden && measures);
  const items = measuresHidden ? submission.items.map(withoutMean) : submission.items;
  return {
    ...results,
    submissions: [{ ...submission, reason, tests, items, causes: withoutEdits(submission) }],
  };
}

/** A program can report any number, such as a hidden test's input, and the mean less the visible numbers would give it away. */
function withoutMean(item: ItemResult): ItemResult {
  if (item.measure?.mean === undefined) return item;
  const { mean, ...scale } = item.measure;
  return { ...item, measure: scale, reason: `a mean that includes hidden tests, ${describeScale(scale)}` };
}

/** An edit that makes tests pass is often bad advice, and at best does the student's work. They get its line alone. */
export const withoutEdits = ({ causes }: SubmissionResult): SubmissionResult['causes'] =>
  causes?.map(({ edit, ...cause }) => cause);
