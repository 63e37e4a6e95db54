import type { Input, Run } from './launchers/launcher.ts';
import type { Program } from './program.ts';

export const runUnbuffered = async (program: Program, input: Input): Promise<Run> =>
  withUnbufferedOutput(program, input, await program.run(input));

/**
 * A crash loses what the C library had buffered, which is most of the output when stdout is a pipe. So a program that
 * crashed runs again on a terminal, where it prints line by line, and the longer output is kept.
 */
export async function withUnbufferedOutput(program: Program, input: Input, run: Run): Promise<Run> {
  if (run.ending.kind !== 'signal' || run.stage === 'setup') return run;
  const again = await program.run(input, { terminal: true });
  return again.ending.kind === 'signal' && again.stdout.length > run.stdout.length
    ? { ...run, stdout: again.stdout }
    : run;
}
