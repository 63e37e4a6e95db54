import type { MemoryFact, MemoryFinding } from '../../model/facts.ts';
import { sum } from '../../model/points.ts';
import { printable } from '../../model/text/visible.ts';
import type { OwnCode } from './own-code.ts';
import { isLeak, numberIn, readValgrindReport } from './valgrind-report.ts';

const MAX_FINDINGS = 10;

/**
 * Since 3.21, valgrind reports requests for 0 bytes, which C17 and POSIX allow. A grade must not depend on valgrind's
 * version, and older ones refuse the option that turns this off, so the reports are dropped here.
 */
const ZERO_SIZE =
  /^(\w+\(\) with size 0|Unsafe allocation with size of zero|\w+\(\) invalid size value: 0$)/m;

export interface ValgrindLog extends Required<Pick<MemoryFact, 'leaks' | 'errors' | 'leaked'>> {
  /** Of the processes that were started under valgrind, without the prefix on each line. */
  readonly text: string;
  /** Whether each of those got as far as its summary. */
  readonly isWhole: boolean;
  /** What forked processes showed. A child inherits blocks that it need not free, so only those that it lost count. */
  readonly inChildren: Pick<MemoryFact, 'leaks' | 'errors'>;
}

/**
 * Reads the logs of one run, which has one for each process. A script may start the program more than once.
 * Only the reports that match `counted` are kept.
 */
export function readValgrindLogs(logs: readonly string[], own: OwnCode, counted = /^/): ValgrindLog {
  const isChild = isChildAmong(logs);
  const started = logs.filter((log) => !isChild(log));
  const text = withoutPrefixes(started);
  const [reports, ofChildren] = [reportsIn(text), reportsIn(withoutPrefixes(logs.filter(isChild)))];
  const findings = (some: string[]) =>
    distinct(some.filter((report) => counted.test(report)).map((report) => findingOf(report, own)));
  const inUse = [...text.matchAll(/in use at exit: ([\d,]+) bytes in ([\d,]+) blocks/g)];
  const [bytes = 0, blocks = 0] = [1, 2].map((part) => sum(inUse.map((match) => numberIn(match[part]))));
  return {
    text,
    isWhole: started.length > 0 && started.every((log) => log.includes('ERROR SUMMARY')),
    leaks: findings(reports.filter(isLeak)),
    leaked: { bytes, blocks },
    errors: findings(reports.filter((report) => !isLeak(report))),
    inChildren: {
      leaks: findings(ofChildren.filter((report) => / definitely lost in loss record /.test(report))),
      errors: findings(ofChildren.filter((report) => !isLeak(report))),
    },
  };
}

/** Whether a log is of a process that another of these started. */
export function isChildAmong(logs: readonly string[]): (log: string) => boolean {
  const pids = logs.map((log) => /^==(\d+)==/.exec(log)?.[1]);
  return (log) => pids.includes(/^==\d+== Parent PID: (\d+)$/m.exec(log)?.[1] ?? '');
}

const withoutPrefixes = (logs: readonly string[]) => logs.join('').replace(/^==\d+== ?/gm, '');

const reportsIn = (text: string): string[] =>
  [...text.matchAll(/^BEGIN\n([\s\S]*?)^END$/gm)]
    .map(([, report = '']) => report.replace(/^Thread \d+.*\n/, ''))
    .filter((report) => !ZERO_SIZE.test(report));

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
