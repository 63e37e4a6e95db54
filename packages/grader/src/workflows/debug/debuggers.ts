import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { quote } from '../../model/command.ts';
import { ToolError } from '../../model/errors.ts';
import { findTool, installHint } from '../../sandbox/tools.ts';
import type { Stop } from './choose-stop.ts';
import type { Launch } from './record-launch.ts';

export interface Session extends Launch {
  readonly stop: Stop;
}

export interface Debugger {
  readonly name: string;
  readonly path: string;
  /** The arguments that make it run to the stop. `folder` holds the session's files, and more may be written there. */
  prepare(session: Session, folder: string): string[];
}

export async function findDebugger(): Promise<Debugger> {
  for (const [name, prepare] of Object.entries({ gdb: prepareGdb, lldb: prepareLldb })) {
    const tool = await findTool(name);
    if (tool) return { name, path: tool.path, prepare };
  }
  throw new ToolError(`neither gdb nor lldb is installed (${installHint('gdb')})`);
}

/** A driver may fork, so gdb keeps every process. It then pauses whenever one ends, which leaves no thread selected. */
const RUN_THROUGH_FORKS = `set detach-on-fork off
set schedule-multiple on
run
while $_thread == 0
  inferior 1
  if $_thread == 0
    loop_break
  end
  continue
end`;

/** Both debuggers read a word in double quotes, with a backslash before a quote. */
const quoted = (word: string) => `"${word.replace(/["\\]/g, '\\$&')}"`;

function prepareGdb({ stop, builtIn, executable, args, stdin }: Session, folder: string): string[] {
  const commands = [
    'set pagination off',
    'set print inferior-events off',
    'set print thread-events off',
    'set print symbol-loading off',
    `set substitute-path ${quoted(builtIn)} ${quoted(folder)}`,
    ...gdbCommandsFor(stop),
  ];
  const script = join(folder, '.mm-commands.gdb');
  writeFileSync(script, `${commands.join('\n')}\n`);
  // An argument may hold a line break, so this command cannot stand in the script.
  const setArgs = `set args ${args.map(quote).join(' ')} < ${quote(join(folder, stdin))}`;
  return ['-q', '-ex', setArgs, '-x', script, join(folder, executable)];
}

function gdbCommandsFor(stop: Stop): string[] {
  switch (stop.kind) {
    case 'signal':
      return [
        ...(stop.isAbort ? [] : ['handle SIGABRT nostop noprint']),
        RUN_THROUGH_FORKS,
        ...(stop.path ? [selectFrameIn(stop.path)] : []),
      ];
    case 'function':
      return [
        `tbreak ${stop.function}`,
        ...(stop.callsBefore ? [`ignore $bpnum ${stop.callsBefore}`] : []),
        RUN_THROUGH_FORKS,
      ];
    case 'line':
      return [`tbreak -source ${quoted(stop.path)} -line ${stop.line}`, RUN_THROUGH_FORKS];
  }
}

/** The signal may come inside a library. `frame function` would be simpler, but crashes gdb 13 once the program has forked. */
const selectFrameIn = (path: string) => `python
frame = gdb.newest_frame() if gdb.selected_thread() else None
while frame and not (frame.find_sal().symtab and frame.find_sal().symtab.fullname().endswith(${JSON.stringify(`/${path}`)})):
    frame = frame.older()
if frame and frame != gdb.newest_frame():
    frame.select()
    gdb.execute("frame")
end`;

function prepareLldb({ stop, builtIn, executable, args, stdin }: Session, folder: string): string[] {
  const commands = [
    `settings set target.source-map ${quoted(builtIn)} ${quoted(folder)}`,
    `settings set target.input-path ${quoted(join(folder, stdin))}`,
    ...(stop.kind === 'function' ? [`breakpoint set -n ${stop.function} -i ${stop.callsBefore}`] : []),
    ...(stop.kind === 'line' ? [`breakpoint set -f ${quoted(stop.path)} -l ${stop.line}`] : []),
    'process launch',
  ];
  return [...commands.flatMap((command) => ['-o', command]), '--', join(folder, executable), ...args];
}
