/// <reference path="../../sandbox/runner/text.d.ts" />
import { z } from 'zod';
import type { RawFrame } from '../../execute/faults/own-code.ts';
import type { Input } from '../../execute/launchers/launcher.ts';
import { valgrindLimits, withWallLimit } from '../../execute/limits.ts';
import type { Program } from '../../execute/program.ts';
import type { Instrumentation } from '../../execute/rebuild.ts';
import attachGdb from './attach-gdb.c';
import type { Expression } from './expressions.ts';
import readValues from './read-values.py';
import { ADDRESS_SANITIZER, SETTINGS } from './sanitizer.ts';

const BUILDS = {
  crash: { options: '-O0', library: attachGdb },
  'memory-error': {
    ...ADDRESS_SANITIZER,
    library: `#define MM_SANITIZER_SETTINGS "${SETTINGS}"\n${attachGdb}\n${ADDRESS_SANITIZER.library}`,
  },
} satisfies Record<string, Instrumentation>;

/** On top of the test's own time. gdb needs a tenth of this for a small program. */
const GDB_SECONDS = 5;

/** The program could write this file too, so it is checked like any other input. */
const ANSWER = z.object({
  path: z.string(),
  line: z.number(),
  values: z.array(z.string().max(200).nullable()),
});

/** The student's innermost frame, and there the value of each expression in turn, or null for one that has none to show. */
export interface Stopped extends RawFrame {
  readonly values: readonly (string | null)[];
}

/** Has gdb evaluate expressions at a run's first crash or memory error. Undefined if it has none, or gdb cannot attach. */
export async function evaluateAt(
  event: keyof typeof BUILDS,
  original: Program,
  input: Input,
  expressions: readonly Expression[],
): Promise<Stopped | undefined> {
  const program = await original.rebuilt(BUILDS[event]);
  if (!program) return undefined;
  const request = { files: [...original.plan.origins.keys()], expressions };
  const inputs = new Map([
    ...(input.inputs ?? []),
    ['.mm-values.py', Buffer.from(readValues)],
    ['.mm-values-request.json', Buffer.from(JSON.stringify(request))],
  ]);
  const usual = program.limits(input);
  const limits = withWallLimit({
    ...usual,
    cpuSeconds: usual.cpuSeconds + GDB_SECONDS,
    wallSeconds: undefined,
    memoryMiB: valgrindLimits(usual).memoryMiB,
    processes: usual.processes + 64,
  });
  const { files } = await program.run({ ...input, inputs }, { limits, collect: 'reports' });
  try {
    return ANSWER.parse(JSON.parse(String(files.get('.mm-values.json'))));
  } catch {
    return undefined;
  }
}
