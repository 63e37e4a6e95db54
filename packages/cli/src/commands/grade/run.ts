import { gradeClass, printable } from '@mm/grader';
import { openAssignment, ownFolders } from '../../inputs/assignments.ts';
import { queueAt } from '../../inputs/queue-at.ts';
import { loadPages } from '../../pages/pages.ts';
import { count, print, warn } from '../../terminal/output.ts';
import { withProgress } from '../../terminal/progress.ts';
import { summary } from './summary.ts';

interface Options {
  out: string;
  jobs?: number;
  queue?: string;
  only?: string[];
  add?: boolean;
  fresh?: boolean;
  explain: boolean;
  sandbox: boolean;
  runAs?: number;
}

export async function run(name: string, path: string, options: Options): Promise<number> {
  const assignment = await openAssignment(name);
  const sandbox = options.sandbox ? 'required' : 'off';
  const queue = options.queue === undefined ? undefined : queueAt(options.queue);
  const results = await withProgress((onProgress) =>
    gradeClass(assignment, path, {
      ...options,
      queue,
      sandbox,
      hide: ownFolders,
      pages: loadPages(),
      warn,
      onProgress,
    }),
  );
  print(...summary(results, printable(options.out)));
  const errors = results.submissions.flatMap(({ status, reason, tests, overridden }) =>
    status === 'grader-error'
      ? [reason]
      : overridden
        ? []
        : tests
            .filter(({ pending }) => pending)
            .slice(0, 1)
            .map((test) => test.reason),
  );
  if (errors.length === 0) return 0;
  warn(
    `mm: ${count(errors.length, 'submission')} could not be graded in full (${errors[0]}). Fix that, and run the same command again.`,
  );
  return 3;
}
