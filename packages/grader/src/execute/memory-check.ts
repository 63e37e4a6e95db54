import { ToolError } from '../model/errors.ts';
import { MEMORY_KINDS, type MemoryFact, type MemoryFinding } from '../model/facts.ts';
import { logSuppressed } from '../model/text/debug.ts';
import type { Input } from './launchers/launcher.ts';
import type { Program } from './program.ts';
import type { Instrumentation } from './rebuild.ts';
import { runValgrind } from './run-valgrind.ts';
import { OBSTACLES, type Obstacle, obstaclesIn } from './valgrind-obstacles.ts';

/** Every instrumented build has debugging information, so this asks for nothing more. */
const WITH_LINE_NUMBERS: Instrumentation = {};
/** valgrind can replace a program's own malloc, but not the copies of it that an optimiser has inlined. */
const VISIBLE_HEAP: Instrumentation = {
  options: '-fno-sanitize=all -O0',
  without: ['-static', '--static', '-static-pie', '-lasan', '-llsan', '-ltsan'],
};
const NO_CLIENT_REQUESTS: Instrumentation = {
  ...VISIBLE_HEAP,
  options: `${VISIBLE_HEAP.options} -DNVALGRIND`,
};

/**
 * Runs the program under valgrind, rebuilt if valgrind could not see its heap otherwise. `lastOutput` is what the run
 * is known to print last. Throws a GraderError when valgrind could not do its job, and the program is not to blame.
 */
export async function memoryCheck(original: Program, test: Input, lastOutput?: Buffer): Promise<MemoryFact> {
  const obstacles = await obstaclesIn(original, test);
  const blinding = obstacles.find((obstacle) => obstacle !== 'client-requests');
  let [program, left] = [original, obstacles];
  if (blinding) {
    const rebuilt = await original.rebuilt(VISIBLE_HEAP);
    if (!rebuilt) return unseen(blinding);
    [program, left] = [rebuilt, await obstaclesIn(rebuilt, test)];
    const remaining = left.find(
      (obstacle) => obstacle !== 'client-requests' && obstacle !== 'replaced-malloc',
    );
    if (remaining) return unseen(remaining);
  }

  const { fact, stdout, inChildren } = await runValgrind(program, test, false);
  const doubts = {
    // A driver may fork a child to see it crash, and a shell's child may exit with the parent's blocks.
    ...doubtsFrom(inChildren, 'in a forked process, where it may be harmless'),
    ...(left.includes('client-requests') && (await doubtsFromRequests(original, test))),
    ...(lastOutput?.length &&
      stdout.length === 0 &&
      !fact.unfinished &&
      doubtBoth('the program printed nothing under valgrind, so it did not do what it does in the test')),
  };
  const withDebugInfo = async () => (blinding ? program : original.rebuilt(WITH_LINE_NUMBERS));
  const lacksOutput = lastOutput && !stdout.subarray(stdout.length - lastOutput.length).equals(lastOutput);
  return { ...(await withLines(fact, program, test, withDebugInfo)), doubts, lacksOutput };
}

/** One run of the program as it is. With `origins`, it also finds where each value that was never set comes from. */
export const underValgrind = async (...how: Parameters<typeof runValgrind>): Promise<MemoryFact> =>
  (await runValgrind(...how)).fact;

const doubtBoth = (reason: string) => ({ leaks: reason, errors: reason });

const unseen = (obstacle: Obstacle): MemoryFact => ({
  leaks: [],
  errors: [],
  doubts: doubtBoth(
    `valgrind cannot see the heap of a program that ${OBSTACLES[obstacle]}, and rebuilding it did not help`,
  ),
});

/**
 * Client requests can hide real errors, and can also prevent false ones, such as those from switching stacks. So what
 * shows only when they are compiled out is left for a person to judge.
 */
async function doubtsFromRequests(original: Program, test: Input): Promise<MemoryFact['doubts']> {
  const program = await original.rebuilt(NO_CLIENT_REQUESTS);
  if (program && !(await obstaclesIn(program, test)).includes('client-requests'))
    return doubtsFrom(
      await underValgrind(program, test, false),
      "once the program's client requests are compiled out with -DNVALGRIND",
    );
  return doubtBoth(
    `the program ${OBSTACLES['client-requests']}, which can hide what it finds, and -DNVALGRIND did not remove them`,
  );
}

function doubtsFrom(found: Pick<MemoryFact, 'leaks' | 'errors'>, when: string): MemoryFact['doubts'] {
  const describe = ({ finding: { file, line, message } }: MemoryFinding) =>
    `valgrind reports this ${when}: ${file ? `${file}:${line}: ` : ''}${message}`;
  return Object.fromEntries(
    MEMORY_KINDS.flatMap((kind) => found[kind].slice(0, 1).map((first) => [kind, describe(first)])),
  );
}

/** A second, slower run only adds lines and origins to what the first found, so points never depend on it. */
async function withLines(
  fact: MemoryFact,
  program: Program,
  test: Input,
  withDebugInfo: () => Promise<Program | undefined>,
): Promise<MemoryFact> {
  const lacksLines = [...fact.errors, ...fact.leaks].some(({ finding }) => !finding.file);
  if (!lacksLines && !fact.errors.some(({ finding }) => finding.fault?.kind === 'never-set')) return fact;
  const closer = await (async () =>
    underValgrind((lacksLines && (await withDebugInfo())) || program, test, true))().catch((error) => {
    if (!(error instanceof ToolError)) logSuppressed(error);
    return fact;
  });
  const better = (kind: 'leaks' | 'errors') =>
    (fact[kind].length > 0 && closer[kind].length > 0 ? closer : fact)[kind];
  return { ...fact, leaks: better('leaks'), errors: better('errors') };
}
