import { availableParallelism } from 'node:os';
import { basename, resolve } from 'node:path';
import type { Assignment } from '../../assignment/assignment.ts';
import { exploringTests, namedTests, visiblePart } from '../../assignment/narrow.ts';
import { checkCommand } from '../../model/command.ts';
import type { Results, SubmissionResult } from '../../model/results.ts';
import type { AddNote } from '../../model/submission.ts';
import { plural } from '../../model/text/excerpt.ts';
import { withoutEdits } from '../../output/student-view.ts';
import { resultsHeader } from '../../score/results-header.ts';
import { score } from '../../score/score.ts';
import { type RunOptions, withLocalExaminer } from '../examine/examiner.ts';
import { readOwnWork } from '../examine/own-work.ts';
import { examineWork } from './examine-work.ts';

export interface CheckOptions extends RunOptions {
  /** Runs these tests alone. */
  readonly only?: readonly string[];
  /** A seed: runs fresh scripts from the reference in place of the tests. */
  readonly explore?: string;
  /** What to call the assignment in the commands that reproduce failures. By default, its folder. */
  readonly calledAs?: string;
  /** The words that those commands start with, in place of `mm check`, the assignment and the path. */
  readonly command?: readonly string[];
  /** Stops after several timeouts. If that leaves tests out, the result has no score. Off by default. */
  readonly stopEarly?: boolean;
}

/** More tests at a time gain little, since each must be compared here. */
const MAX_LANES = 4;

/** Grades one file, folder or archive on the visible tests, and stores nothing. The sandbox is `preferred`. */
export async function checkWork(
  whole: Assignment,
  path: string,
  options: CheckOptions = {},
): Promise<Results> {
  const { only, explore, calledAs = whole.folder, command = ['mm', 'check', calledAs, path] } = options;
  const noted: Parameters<AddNote>[] = [];
  const { assignment: given, files, folder } = await readOwnWork(whole, path, (...note) => noted.push(note));
  const offered = explore === undefined ? visiblePart(given) : exploringTests(given, explore);
  const assignment = only ? namedTests(offered, only) : offered;
  const reproduce = checkCommand(
    ...command,
    ...(explore === undefined ? [] : ['--explore', '--seed', explore]),
  );
  return withLocalExaminer(
    assignment,
    {
      ...options,
      sandbox: options.sandbox ?? 'preferred',
      lanes: Math.min(availableParallelism(), MAX_LANES),
    },
    async (examiner) => {
      const read = async (note?: AddNote) => {
        for (const each of noted) note?.(...each);
        return files;
      };
      const { facts, notes } = await examineWork(assignment, read, examiner.examine);
      const scored = score(assignment, { id: basename(resolve(path)) }, facts, { reproduce, notes });
      const result = { ...scored, causes: withoutEdits(scored) };
      const names = assignment.tests.map(({ name }) => name);
      const reached = facts.status === 'graded' ? names.filter((name) => facts.tests[name]) : names;
      const skipped = names.length - reached.length;
      const ran = skipped > 0 ? reached : (only ?? (explore === undefined ? undefined : names));
      return {
        ...resultsHeader(assignment, examiner.sandboxed, ran),
        workFolder: folder,
        submissions: [skipped > 0 ? withoutScore(result, skipped) : result],
      };
    },
  );
}

/** A total that counted the skipped tests as 0 would look like a grade. Memory points and measures depend on them too. */
function withoutScore(result: SubmissionResult, skipped: number): SubmissionResult {
  const timeouts = result.tests.filter(({ verdict }) => verdict === 'timeout').length;
  const text = `stopped after ${plural(timeouts, 'timeout')}, with ${plural(skipped, 'test')} not run. Grading runs every test, and so does --keep-going`;
  return {
    ...result,
    score: null,
    items: result.items.filter(({ kind }) => kind !== 'memory' && kind !== 'measure'),
    notes: [...(result.notes ?? []), { kind: 'stopped-early', text }],
  };
}
