/** How a process ended. Decisions read this, and sentences are made from it only for output. */
export type Ending =
  | { readonly kind: 'exit'; readonly status: number }
  /** `signal` is a name such as SIGSEGV, since the numbers differ from system to system. */
  | { readonly kind: 'signal'; readonly signal: string }
  /** `value` is the limit that was in force, in the unit of its key in assignment.yaml. */
  | { readonly kind: 'limit'; readonly limit: LimitName; readonly value: number };

export type LimitName = 'cpu' | 'wall' | 'memory' | 'output' | 'disk' | 'processes';

/** The status with which a shell, `env` or `timeout` reports a program that it cannot find. */
export const COMMAND_NOT_FOUND = 127;

export const exitedWith = (ending: Ending, status: number): boolean =>
  ending.kind === 'exit' && ending.status === status;

export const killedBy = (ending: Ending, ...signals: string[]): boolean =>
  ending.kind === 'signal' && signals.includes(ending.signal);

export const hitLimit = (ending: Ending, ...limits: LimitName[]): boolean =>
  ending.kind === 'limit' && limits.includes(ending.limit);

const SIGNAL_MEANINGS: Record<string, string> = {
  SIGSEGV: 'segmentation fault: a bad pointer, or a stack overflow',
  SIGBUS: 'bus error: a bad pointer',
  SIGABRT: 'aborted: a failed assertion, an uncaught exception or a damaged heap',
  SIGFPE: 'arithmetic error, such as division by zero',
  SIGILL: 'illegal instruction',
};

const LIMIT_PHRASES: Record<LimitName, (value: number) => string> = {
  cpu: (value) => `passed the limit of ${value} s of CPU time`,
  wall: (value) => `was still waiting after the limit of ${value} s of wall time`,
  memory: (value) => `passed the limit of ${value} MiB of memory`,
  output: (value) => `passed the limit of ${value} KiB of output`,
  disk: (value) => `passed the limit on files: ${value} MiB, or 10,000 of them`,
  processes: (value) => `passed the limit of ${value} processes and threads`,
};

/** A phrase such as "killed by SIGSEGV (…)", or with a subject, a clause: "the build was killed by SIGSEGV (…)". */
export function describeEnding(ending: Ending, subject?: string): string {
  if (subject) return `${subject} ${ending.kind === 'signal' ? 'was ' : ''}${describeEnding(ending)}`;
  switch (ending.kind) {
    case 'exit':
      return `exited with status ${ending.status}`;
    case 'signal': {
      const meaning = SIGNAL_MEANINGS[ending.signal];
      return `killed by ${ending.signal}${meaning ? ` (${meaning})` : ''}`;
    }
    case 'limit':
      return LIMIT_PHRASES[ending.limit](ending.value);
  }
}
