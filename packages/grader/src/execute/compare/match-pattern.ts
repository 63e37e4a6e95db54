// JavaScript's regular expressions backtrack, so even `.*Total` takes quadratic time on a long line. A match blocks
// the grader and has to be bounded, but a limit on wall time would make a verdict depend on the machine's load.
// Here wall time only decides which method gives the answer, and every method gives the same one.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { GraderError } from '../../model/errors.ts';
import { once } from '../../model/memoize.ts';
import { printable } from '../../model/text/visible.ts';

const FIRST_TRY_MS = 100;

type Answer = boolean | 'timeout' | 'overflow';

/** Whether the pattern matches somewhere. It throws if that cannot be decided, which is neither a pass nor a failure. */
export function matchesPattern(pattern: RegExp, text: string, cpuSeconds = 2): boolean {
  const first = backtrack(pattern, text, FIRST_TRY_MS);
  if (typeof first === 'boolean') return first;
  const answer = linearVersionOf(pattern)?.test(text) ?? backtrackWithinCpuTime(pattern, text, cpuSeconds);
  if (typeof answer === 'boolean') return answer;
  throw new GraderError(
    `the pattern ${printable(pattern.source.slice(0, 60))} needs more than ${cpuSeconds} s of CPU, or too much memory, on this output: simplify it`,
  );
}

function backtrack(pattern: RegExp, text: string, wallMs: number): Answer {
  try {
    return runInNewContext('pattern.test(text)', { pattern, text }, { timeout: Math.ceil(wallMs) });
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? 'timeout' : 'overflow';
  }
}

/** This V8 option makes the flag `l` (linear time) legal, and changes no pattern that lacks the flag. */
const enableLinearEngine = once(() => setFlagsFromString('--enable-experimental-regexp-engine'));

/** V8's linear engine refuses what it cannot do, such as backreferences, lookahead and ignoring case. */
function linearVersionOf({ source, flags }: RegExp): RegExp | undefined {
  enableLinearEngine();
  try {
    return new RegExp(source, `${flags}l`);
  } catch {
    return undefined;
  }
}

/** A match can only be interrupted by wall time. So one that got less than its share of CPU starts again, with longer. */
function backtrackWithinCpuTime(pattern: RegExp, text: string, cpuSeconds: number): Answer {
  for (let wallMs = cpuSeconds * 1250; ; wallMs *= 2) {
    const before = process.cpuUsage();
    const answer = backtrack(pattern, text, wallMs);
    const { user, system } = process.cpuUsage(before);
    if (answer !== 'timeout' || user + system >= cpuSeconds * 1e6) return answer;
  }
}
