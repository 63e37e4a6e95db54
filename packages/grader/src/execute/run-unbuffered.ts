import type { Input, JobOverrides, Run } from './launchers/launcher.ts';
import type { Program } from './program.ts';

/**
 * A crash loses what the C library had buffered, which is most of the output when stdout is a pipe. So a program that
 * crashes runs again on a terminal, where it prints line by line, and the longer output is kept.
 */
export async function runUnbuffered(program: Program, input: Input, overrides?: JobOverrides): Promise<Run> {
  const run = await program.run(input, overrides);
  if (run.ending.kind !== 'signal' || run.stage === 'setup') return run;
  const again = await program.run(input, { ...overrides, terminal: true });
  return again.ending.kind === 'signal' && again.stdout.length > run.stdout.length
    ? { ...run, stdout: again.stdout }
    : run;
}
