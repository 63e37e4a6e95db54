import { constants } from 'node:os';
import type { Verdict } from '../model/results.ts';
import type { Limits, Outcome } from '../sandbox/protocol.ts';

const MEANINGS: Record<string, string> = {
  SIGSEGV: 'segmentation fault: a bad pointer, or a stack overflow',
  SIGBUS: 'bus error: a bad pointer',
  SIGABRT: 'aborted: a failed assertion, an uncaught exception or a damaged heap',
  SIGFPE: 'arithmetic error, such as division by zero',
  SIGILL: 'illegal instruction',
};

const WAITING = 'was still waiting';

/** Whether the clock ended it, and not its CPU time. */
export const wasWaiting = ({ reason }: { reason?: string }): boolean => reason?.startsWith(WAITING) === true;

/** The verdict on a program that did not exit by itself. */
export function abnormalEnding(
  { ending, code }: Outcome,
  limits: Limits,
): { verdict: Verdict; reason: string } | undefined {
  if (ending === 'exited') return undefined;
  const signal =
    Object.entries(constants.signals).find(([, number]) => number === code)?.[0] ?? `signal ${code}`;
  const abnormal: Partial<Record<Outcome['ending'], [Verdict, string]>> = {
    signalled: ['crash', `killed by ${signal}${MEANINGS[signal] ? ` (${MEANINGS[signal]})` : ''}`],
    cpu: ['timeout', `passed the limit of ${limits.cpuSeconds} s of CPU time`],
    wall: ['timeout', `${WAITING} after the limit of ${limits.wallSeconds} s of wall time`],
    memory: ['memory-limit', `passed the limit of ${limits.memoryMiB} MiB of memory`],
    output: ['output-limit', `passed the limit of ${limits.outputKiB} KiB of output`],
    disk: ['output-limit', `passed the limit on files: ${limits.diskMiB} MiB, or 10,000 of them`],
    processes: ['crash', `passed the limit of ${limits.processes} processes and threads`],
  };
  const found = abnormal[ending];
  return found && { verdict: found[0], reason: found[1] };
}
