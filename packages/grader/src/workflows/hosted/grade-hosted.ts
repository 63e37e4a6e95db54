import { chmodSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Assignment, type LoadOptions, scriptsOf } from '../../assignment/assignment.ts';
import { loadAssignment } from '../../assignment/load-assignment.ts';
import { checkCommand } from '../../model/command.ts';
import { GraderError } from '../../model/errors.ts';
import type { Facts } from '../../model/facts.ts';
import type { Files } from '../../model/files.ts';
import { studentView } from '../../output/student-view.ts';
import { withMachine } from '../../sandbox/machine.ts';
import { resultsHeader } from '../../score/results-header.ts';
import { score } from '../../score/score.ts';
import { allToolsOf } from '../../select/plan.ts';
import { examinerFor } from '../examine/examiner.ts';
import { examineWork } from '../grade/examine-work.ts';
import { autolab } from './autolab.ts';
import { Deadline } from './deadline.ts';
import { gradescope } from './gradescope.ts';
import { TIMEOUTS } from './needs.ts';

const SERVICES = { gradescope, autolab };
/** Just below the users that sandboxes take. */
const STUDENT = 60_577;

/**
 * Grades the submission in a hosted grader's job, from a bundle that `packAssignment` made, and reports as that
 * service expects. It needs root, and keeps within the seconds in MM_TIMEOUT, counted from the start of this process.
 * After a fault of the grader it reports no score, and throws.
 */
export async function gradeHosted(
  name: 'gradescope' | 'autolab',
  root: string,
  options: LoadOptions = {},
): Promise<void> {
  const service = SERVICES[name](resolve(root));
  try {
    closeToOthers(service.secret);
    const assignment = await loadAssignment(service.assignment, options);
    const reproduce = checkCommand('mm', 'check', assignment.name);
    const deadline = new Deadline(
      scriptsOf(assignment.tests),
      Number(process.env.MM_TIMEOUT) || TIMEOUTS[name].usual,
    );
    const { facts, notes } = await examineWork(assignment, service.submission, (files) =>
      deadline.settle(examine(assignment, files, deadline)),
    );
    const result = score(assignment, { id: 'submission' }, facts, { reproduce, notes });
    // There is no second run here to settle a check that was left pending.
    const pending = result.items.find(({ kind, points }) => kind !== 'hand' && points === null);
    if (result.status === 'grader-error' || pending) {
      throw new GraderError(
        service.publicLog
          ? 'run mm grade on this submission to see the cause'
          : (result.reason ?? pending?.reason),
      );
    }
    const results = { ...resultsHeader(assignment, false), submissions: [] };
    await service.report(studentView(results, result).submissions[0]);
  } catch (error) {
    await service.report();
    throw error;
  }
}

function closeToOthers(folders: readonly string[]): void {
  if (process.getuid?.() !== 0) throw new GraderError('only root can keep the expected files from a program');
  for (const folder of folders) {
    chmodSync(folder, 0o700);
    // Some mounted folders ignore the change.
    if (statSync(folder).mode & 0o077) throw new GraderError(`cannot close ${folder} to other users`);
  }
}

function examine(assignment: Assignment, files: Files, { interceptor }: Deadline): Promise<Facts> {
  return withMachine({ sandbox: 'off', runAs: STUDENT }, async (machine) => {
    machine.interceptor = interceptor;
    await machine.require(allToolsOf(assignment));
    return examinerFor(machine, assignment, {})(files);
  });
}
