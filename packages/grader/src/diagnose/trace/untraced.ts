import type { Input } from '../../execute/launchers/launcher.ts';
import type { Program } from '../../execute/program.ts';
import { describeEnding, hitLimit } from '../../model/ending.ts';
import type { Outcome } from '../../sandbox/job.ts';
import type { CrashOrHang } from './crash-or-hang.ts';
import { exceptionIn, interrupt } from './interpreters.ts';

/** What can be told without a tracer: from how a run ended, and from the stack trace that an interpreter printed. */
export function untracedCrashOrHang(
  program: Program,
  input: Input,
  { ending, stderr }: Outcome,
): CrashOrHang | undefined {
  if (ending.kind === 'signal' || hitLimit(ending, 'processes'))
    return {
      signature: `signal ${JSON.stringify(ending)}`,
      isHang: false,
      isLayoutDependent: true,
      report: async () => undefined,
    };
  if (ending.kind === 'limit')
    return {
      signature: 'hang',
      isHang: true,
      reason: hitLimit(ending, 'cpu', 'wall') ? undefined : describeEnding(ending),
      report: () => interrupt(program, input),
    };
  // A unit-test harness prints a case's exception, and goes on.
  const exception = ending.status === 0 && !input.expected?.unitCase ? undefined : exceptionIn(stderr);
  const [place] = program.ownCode.frames(exception?.stack ?? []);
  if (!exception || !place) return undefined;
  // A recursion runs out of stack at any of its lines.
  const where = exception.kind === 'endless-recursion' ? '' : `${place.file}:${place.line}`;
  return { signature: `${exception.kind} ${where}`, isHang: false, report: async () => exception };
}
