import { ADDRESS_SANITIZER } from '../../diagnose/trace/sanitizer.ts';
import type { Program } from '../../execute/program.ts';
import { GraderError } from '../../model/errors.ts';
import type { Location } from '../../model/results.ts';
import { printable } from '../../model/text/visible.ts';
import type { Failure } from './choose-failure.ts';
import { findInvocation } from './find-invocation.ts';

/** Where the debugger is to stop. `description` completes "to stop …". */
export type Stop = { readonly description: string } & (
  | { readonly kind: 'signal'; readonly path?: string; readonly isAbort: boolean }
  | { readonly kind: 'function'; readonly function: string; readonly callsBefore: number }
  | { readonly kind: 'line'; readonly path: string; readonly line: number }
);

const UNOPTIMISED = { options: '-O0' };
const HANGS = ['endless-loop', 'still-running', 'waiting'];
/** A driver may let a child abort as a matter of course. For these kinds, an abort is not the crash. */
const NOT_ABORTS = ['null-pointer', 'bad-pointer', 'division-by-zero'];

/** The crash, or else the faulty call, the first location or the start, with a build that can be stopped there. */
export async function chooseStop(
  program: Program,
  failure: Failure,
): Promise<{ stop: Stop; built: Program }> {
  const { fault, locations: [first] = [] } = failure.cause ?? {};
  // Only valgrind sees the use of a value that was never set.
  if (first?.method === 'memory-check' && fault?.kind !== 'never-set') {
    const built = await program.rebuilt(ADDRESS_SANITIZER);
    const description = 'at the memory error';
    if (built)
      return { stop: { kind: 'signal', path: pathOf(program, first), isAbort: true, description }, built };
  }
  const built = await program.rebuilt(UNOPTIMISED);
  if (!built) throw new GraderError('the work builds, but not with debugging information');
  return { stop: await stopInPlainBuild(program, failure), built };
}

async function stopInPlainBuild(program: Program, { input, cause }: Failure): Promise<Stop> {
  const { fault, call, locations: [first] = [] } = cause ?? {};
  if (fault && !HANGS.includes(fault.kind) && first?.method !== 'memory-check') {
    const isAbort = !NOT_ABORTS.includes(fault.kind);
    return { kind: 'signal', path: pathOf(program, first), isAbort, description: 'at the crash' };
  }
  const invocation = call && !fault && (await findInvocation(program, input, call));
  if (invocation) {
    const description = `in ${invocation.function}, for line ${call.scriptLine} of the input: ${call.text}`;
    return { kind: 'function', ...invocation, description };
  }
  const path = pathOf(program, first);
  if (first && path) {
    const description = `the first time that it reaches ${first.file}:${first.line}`;
    return { kind: 'line', path, line: first.line, description };
  }
  return { kind: 'function', function: 'main', callsBefore: 0, description: 'in main, as no place is known' };
}

/** A location names a file as it was submitted, and the debugger knows it by its path in the build. */
const pathOf = ({ plan }: Program, location?: Location) =>
  [...plan.origins].find(([, origin]) => printable(origin) === location?.file)?.[0];
