import { constants } from 'node:os';
import { posix } from 'node:path';
import { quote } from '../../model/command.ts';
import type { Files } from '../../model/files.ts';
import type { BoxPaths } from '../../sandbox/box.ts';
import type { Outcome } from '../../sandbox/job.ts';

/** A wrapper appends a line here each time that its executable ends: the number of the signal, or 0. */
const REPORT = '.mm-endings';

/** Other signals may be the calling script's own doing, as with `timeout` or `| head`. */
const CRASH_SIGNALS = ['SIGSEGV', 'SIGBUS', 'SIGABRT', 'SIGFPE', 'SIGILL', 'SIGTRAP'] as const;

/**
 * Replaces each executable with a script that runs the real one, under `tool` if that is not empty, and records how
 * it ended. See sandbox/runner/watch.c.
 */
export function withWrapperScripts(
  files: Files,
  executables: readonly string[],
  { runner, scratch }: BoxPaths,
  tool: readonly string[],
): Files {
  const all = new Map(files);
  for (const path of executables) {
    const moved = posix.join(posix.dirname(path), `.mm-${posix.basename(path)}`);
    const real = quote(`${scratch}/work/${moved}`);
    // --watch takes the program's path and then its whole argv, so the first word comes twice.
    const start =
      tool.length > 0 ? `${[tool[0] ?? '', ...tool].map(quote).join(' ')} ${real}` : `${real} "$0"`;
    const script = `#!/bin/sh\nexec ${quote(runner)} --watch ${quote(`${scratch}/work/${REPORT}`)} ${start} "$@"\n`;
    all.set(moved, files.get(path) as Buffer);
    all.set(path, Buffer.from(script));
  }
  return all;
}

export interface WrapperReport {
  /** Whether the command started any executable. */
  readonly started: boolean;
  /** The signal of the first crash. */
  readonly crash?: (typeof CRASH_SIGNALS)[number];
}

export function readWrapperReport({ files }: Outcome): WrapperReport {
  const numbers = files.get(REPORT)?.toString().split('\n').map(Number);
  const [crash] = (numbers ?? []).flatMap((number) =>
    CRASH_SIGNALS.filter((name) => constants.signals[name] === number),
  );
  return { started: numbers !== undefined, crash };
}
