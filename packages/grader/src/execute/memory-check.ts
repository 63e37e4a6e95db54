import { describeEnding } from '../model/ending.ts';
import { GraderError, ToolError } from '../model/errors.ts';
import type { MemoryFact, MemoryFinding } from '../model/facts.ts';
import { sum } from '../model/points.ts';
import { logSuppressed } from '../model/text/debug.ts';
import { printable } from '../model/text/visible.ts';
import type { OwnCode } from './faults/own-code.ts';
import { isLeak, numberIn, readValgrindReport } from './faults/valgrind-report.ts';
import type { Input } from './launchers/launcher.ts';
import { valgrindLimits } from './limits.ts';
import type { Program } from './program.ts';

const LOG = '.mm-valgrind-';
const MAX_FINDINGS = 10;
const VALGRIND = [
  'valgrind',
  '--leak-check=full',
  '--show-leak-kinds=all',
  '--errors-for-leak-kinds=all',
  '--error-markers=BEGIN,END',
  '--num-callers=30',
  '--child-silent-after-fork=yes',
  '--vgdb=no',
  '--fullpath-after=',
  // Reading the inlining tables of the C library takes a third of a short run.
  '--read-inline-info=no',
];

/** Every instrumented build has debugging information, so this asks for nothing more. */
const WITH_LINE_NUMBERS = {};

/** Throws a GraderError when valgrind could not do its job, and the program is not to blame. */
export async function memoryCheck(program: Program, test: Input): Promise<MemoryFact> {
  const fact = await underValgrind(program, test, false);
  const lacksLines = [...fact.errors, ...fact.leaks].some(({ finding }) => !finding.file);
  if (!lacksLines && !fact.errors.some(({ finding }) => finding.fault?.kind === 'never-set')) return fact;
  // A second, slower run only adds lines and origins to what the first found, so points never depend on it.
  const closer = await (async () =>
    underValgrind((lacksLines && (await program.rebuilt(WITH_LINE_NUMBERS))) || program, test, true))().catch(
    (error) => {
      if (!(error instanceof ToolError)) logSuppressed(error);
      return fact;
    },
  );
  const better = (kind: 'leaks' | 'errors') =>
    (fact[kind].length > 0 && closer[kind].length > 0 ? closer : fact)[kind];
  return { ...fact, leaks: better('leaks'), errors: better('errors') };
}

/** With `origins`, it also finds where each value that was never set comes from. */
export async function underValgrind(
  program: Program,
  test: Input,
  origins: boolean,
  limits = valgrindLimits(program.limits(test)),
): Promise<MemoryFact> {
  const outcome = await program.runUnder(
    test,
    (folder) => [...VALGRIND, `--track-origins=${origins ? 'yes' : 'no'}`, `--log-file=${folder}/${LOG}%p`],
    limits,
  );
  // A script may start the program more than once.
  const logs = [...outcome.files].filter(([path]) => path.startsWith(LOG)).map(([, bytes]) => String(bytes));
  const log = logs.join('').replace(/^==\d+== ?/gm, '');
  const own = program.ownCode;
  const reports = [...log.matchAll(/^BEGIN\n([\s\S]*?)^END$/gm)].map(([, report = '']) =>
    report.replace(/^Thread \d+.*\n/, ''),
  );
  const findings = (some: string[]) => distinct(some.map((report) => findingOf(report, own)));
  const errors = findings(reports.filter((report) => !isLeak(report)));
  const isWhole = logs.length > 0 && logs.every((text) => text.includes('ERROR SUMMARY'));
  const { ending } = outcome;
  const cause = /^.*(valgrind:|unhandled instruction).*/im.exec(
    `${outcome.stderr.subarray(0, 2000)}\n${log}`,
  )?.[0];
  const gaveUp = /unhandled instruction/.test(log) || (!isWhole && ending.kind !== 'limit');
  if (gaveUp && errors.length === 0) {
    const remedy = /dwarf|debug ?info/i.test(log)
      ? 'Add -gdwarf-4 to the build, or update valgrind'
      : 'Try mm doctor';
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
  const leaks = unfinished ? [] : findings(reports.filter(isLeak));
  const inUse = [...log.matchAll(/in use at exit: ([\d,]+) bytes in ([\d,]+) blocks/g)];
  const [bytes = 0, blocks = 0] = [1, 2].map((part) => sum(inUse.map((match) => numberIn(match[part]))));
  return { unfinished, leaks, leaked: leaks.length > 0 ? { bytes, blocks } : undefined, errors };
}

/** The place is the first in the student's files: where it happened, or else where the block was allocated. */
function findingOf(report: string, own: OwnCode): MemoryFinding {
  const [title = ''] = report.split('\n');
  const address = /^ ?Address 0x\w+ is (.*)/m.exec(report)?.[1];
  const message = printable(
    `${title.replace(/ in loss record .*/, '').replace(/(?<=overlap in )mempcpy.*/, 'memcpy: use memmove')}${address ? `: the address is ${address}` : ''}`,
  ).slice(0, 200);
  const { fault, locations, ...traits } = own.locate(readValgrindReport(report), 'memory-check');
  return {
    finding: { message, file: locations[0]?.file, line: locations[0]?.line, fault, locations },
    ...traits,
  };
}

/** One for each place and kind, whatever the sizes. A helper that allocates for two callers may leak for each. */
export function distinct(findings: readonly MemoryFinding[]): MemoryFinding[] {
  const keys = findings.map(({ finding: { fault, message }, origin }) => {
    return fault?.kind === 'leak'
      ? JSON.stringify(fault.stack.slice(0, 2))
      : (origin ?? fault?.kind ?? message);
  });
  return findings.filter((_, index) => keys.indexOf(keys[index] ?? '') === index).slice(0, MAX_FINDINGS);
}
