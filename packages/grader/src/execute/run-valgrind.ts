import { describeEnding } from '../model/ending.ts';
import { GraderError, ToolError } from '../model/errors.ts';
import type { MemoryFact } from '../model/facts.ts';
import { printable } from '../model/text/visible.ts';
import type { Limits } from '../sandbox/job.ts';
import { HARNESS } from '../select/frameworks/framework.ts';
import { isChildAmong, readValgrindLogs, type ValgrindLog } from './faults/valgrind-log.ts';
import type { Input } from './launchers/launcher.ts';
import { valgrindLimits } from './limits.ts';
import type { Program } from './program.ts';

const LOG = '.mm-valgrind-';
const VALGRIND = [
  'valgrind',
  // Otherwise a .valgrindrc among the student's files, or VALGRIND_OPTS, could turn checks off or add suppressions.
  '--command-line-only=yes',
  '--leak-check=full',
  '--show-leak-kinds=all',
  '--errors-for-leak-kinds=all',
  '--error-markers=BEGIN,END',
  '--num-callers=30',
  '--vgdb=no',
  '--fullpath-after=',
  // Reading the inlining tables of the C library takes a third of a short run.
  '--read-inline-info=no',
];

/** A frame in the student's code or in a test. A report with none is about the unit-test framework itself. */
const IN_PROJECT = new RegExp(`/work/(?!${HARNESS}/)`);

export interface ValgrindRun extends Pick<ValgrindLog, 'inChildren'> {
  readonly fact: MemoryFact;
  readonly stdout: Buffer;
}

/**
 * One run of the program as it is. With `origins`, it also finds where each value that was never set comes from.
 * Throws a GraderError when valgrind could not do its job, and the program is not to blame.
 */
export async function runValgrind(
  program: Program,
  test: Input,
  origins: boolean,
  limits = valgrindLimits(program.limits(test)),
): Promise<ValgrindRun> {
  const framework = test.expected?.unitCase?.framework;
  // Criterion starts the program a second time to run a case, so that process is the one to check.
  const runsInChild = framework === 'criterion';
  const { files, ending, stdout, stderr } = await program.runUnder(
    test,
    (folder) => [
      ...VALGRIND,
      ...stackOptions(limits),
      ...(runsInChild ? ['--trace-children=yes'] : []),
      `--track-origins=${origins ? 'yes' : 'no'}`,
      `--log-file=${folder}/${LOG}%p`,
    ],
    limits,
  );
  const logs = [...files].filter(([path]) => path.startsWith(LOG)).map(([, bytes]) => String(bytes));
  const log = readValgrindLogs(
    runsInChild ? logs.filter(isChildAmong(logs)) : logs,
    program.ownCode,
    framework && IN_PROJECT,
  );
  const { text, errors, inChildren } = log;
  const gaveUp = /unhandled instruction/.test(text) || (!log.isWhole && ending.kind !== 'limit');
  if (gaveUp && errors.length === 0) {
    const cause = /^.*(valgrind:|unhandled instruction).*/im.exec(
      `${stderr.subarray(0, 2000)}\n${text}`,
    )?.[0];
    const remedy = /dwarf|debug ?info/i.test(text)
      ? 'Add -gdwarf-4 to the build, or update valgrind'
      : 'Check that valgrind works here, with: valgrind true';
    throw new ToolError(
      `valgrind did not finish its report${cause ? ` (${printable(cause).slice(0, 200)})` : ''}. ${remedy}`,
    );
  }
  if (test.moreScripts?.length && errors.length === 0 && ending.kind === 'limit')
    throw new GraderError(
      `the scripts, run together under valgrind, ${describeEnding(ending)}. Raise the limits in assignment.yaml`,
    );
  const unfinished = gaveUp
    ? ({ kind: 'valgrind-failed' } as const)
    : ending.kind === 'exit'
      ? undefined
      : ending;
  // A program that died had no chance to free anything.
  const leaks = unfinished ? [] : log.leaks;
  const leaked = leaks.length > 0 ? log.leaked : undefined;
  return { fact: { unfinished, leaks, leaked, errors }, stdout, inChildren };
}

/** The runner puts these in VALGRIND_OPTS for a stated stack limit, but this run ignores that variable. */
const stackOptions = ({ stackMiB }: Limits): string[] =>
  stackMiB ? ['--main-stacksize', '--max-stackframe'].map((option) => `${option}=${stackMiB * 2 ** 20}`) : [];
