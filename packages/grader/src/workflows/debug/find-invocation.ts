/// <reference path="../../sandbox/runner/text.d.ts" />
import type { Test } from '../../assignment/assignment.ts';
import { bytesOf, linesOf, textOf } from '../../diagnose/observe/text.ts';
import type { Program } from '../../execute/program.ts';
import type { FaultyCall } from '../../model/results.ts';
import logCalls from './log-calls.c';

/**
 * Which call of the student's function a line of the script makes. Counting the script's lines would not do, since the
 * driver and the student's own code call it too. So its calls are logged on the script with and without that line, and the
 * one that is wanted is where the two logs part.
 */
export async function findInvocation(
  program: Program,
  input: Test,
  call: FaultyCall,
): Promise<{ function: string; callsBefore: number } | undefined> {
  if (!call.function || !/^\w+$/.test(call.function)) return undefined;
  const name = behindMacro(program, call.function);
  const logging = await program.rebuilt({
    options: '-O0 -finstrument-functions',
    library: `#define MM_FUNCTION ${name}\n${logCalls}`,
  });
  if (!logging) return undefined;
  const logOf = async (lineCount: number) => {
    const script = bytesOf(linesOf(textOf(input.script)).slice(0, lineCount).join(''));
    const { files } = await logging.run({ ...input, script }, { collect: 'reports' });
    return linesOf(textOf(files.get('.mm-calls')));
  };
  const [before, after] = [await logOf(call.scriptLine - 1), await logOf(call.scriptLine)];
  const parting = after.findIndex((entry, index) => entry !== before[index]);
  const callsBefore = after.findIndex((entry, index) => index >= parting && entry.endsWith('script\n'));
  return parting < 0 || callsBefore < 0 ? undefined : { function: name, callsBefore };
}

/** A handout may fix only the name of a macro, as in `#define malloc(size) mymalloc(size, __LINE__)`. */
function behindMacro({ plan }: Program, name: string): string {
  const macro = new RegExp(String.raw`^\s*#\s*define\s+${name}\b(?:\(.*?\))?[\s(\\]*([A-Za-z_]\w*)`, 'm');
  const sources = [...plan.origins.keys()].map((path) => textOf(plan.files.get(path)));
  return macro.exec(sources.join('\n'))?.[1] ?? name;
}
