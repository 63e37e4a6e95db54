import { join } from 'node:path';
import { readWork } from '../../intake/work/read-work.ts';
import type { Files } from '../../model/files.ts';
import { rounded } from '../../model/points.ts';
import type { ItemResult, SubmissionResult, TestResult } from '../../model/results.ts';
import { writeAtomically } from '../../model/write-file.ts';
import { formatFeedback } from '../../output/format-feedback.ts';
import { describeDrop } from '../../output/format-rubric.ts';
import { NOT_GRADED, type Service, textFiles } from './service.ts';

/** `root` is /autograder. */
export function gradescope(root: string): Service {
  return {
    assignment: join(root, 'source/assignment'),
    secret: [root],
    publicLog: false,
    submission: (note) => readWork(join(root, 'submission'), note),
    report(result) {
      const report = { ...(result ? scored(result) : { output: NOT_GRADED }), ...AS_TEXT };
      return writeAtomically(join(root, 'results/results.json'), JSON.stringify(report));
    },
  };
}

export const gradescopeBundle = (carried: Files, setup: string, timeoutSeconds: number): Files =>
  new Map([...textFiles({ 'setup.sh': setup, run_autograder: runScript(timeoutSeconds) }), ...carried]);

const runScript = (timeoutSeconds: number) => `#!/bin/sh
# Gradescope copies this file into /autograder, beside source/, submission/ and results/.
root=$(cd "$(dirname "$0")" && pwd)
export MM_TIMEOUT=${timeoutSeconds}
exec node "$root/source/mm/hosted.js" gradescope "$root"
`;

const AS_TEXT = {
  output_format: 'text',
  test_output_format: 'text',
  test_name_format: 'text',
  stdout_visibility: 'hidden',
};

function scored(result: SubmissionResult) {
  const feedback = formatFeedback(result);
  const rows = [
    ...result.tests.map(testRow),
    ...result.items.map((item) => (item.points === null ? pending(item) : row(item))),
    ...result.adjustments.map(({ rule, points, reason }) => ({
      ...row({ name: rule, points, maxPoints: 0, reason }),
      status: 'failed',
    })),
  ];
  return {
    score: result.score,
    output: feedback.trimEnd().split('\n\n').at(-1),
    // A test's output keeps its columns, which a difference needs.
    tests: [{ name: 'Feedback', output: feedback }, ...rows],
  };
}

function testRow(test: TestResult) {
  if (test.dropped)
    return {
      ...row({ ...test, name: `${test.name} (dropped)`, reason: describeDrop(test) }),
      status: 'passed',
    };
  return {
    ...row({ ...test, reason: [test.reason, test.message].filter(Boolean).join('\n') || undefined }),
    status: test.verdict === 'pass' ? 'passed' : 'failed',
  };
}

const row = ({ name, points, maxPoints, extra, reason }: Omit<ItemResult, 'kind'>) => ({
  name: extra ? `${name} (extra credit)` : name,
  score: points && rounded(points),
  max_score: extra ? 0 : rounded(maxPoints),
  output: reason,
});

const pending = ({ name, maxPoints }: ItemResult) => ({
  name: `${name} (pending)`,
  output: `Marked by hand, out of ${maxPoints}. It is not part of this score.`,
});
