import { posix } from 'node:path';
import type { Test } from '../../assignment/assignment.ts';
import { SETTINGS } from '../../diagnose/trace/sanitizer.ts';
import type { Program } from '../../execute/program.ts';
import { InputError } from '../../model/errors.ts';
import type { Files } from '../../model/files.ts';

/** How a test starts the executable. Paths are relative to the folder that holds `files`. */
export interface Launch {
  /** The sources, what the build made, and the test's own files. */
  readonly files: Files;
  /** The folder that the debugging information says the sources are in. */
  readonly builtIn: string;
  readonly workingFolder: string;
  readonly executable: string;
  readonly args: readonly string[];
  readonly stdin: string;
  readonly environment: Readonly<Record<string, string>>;
}

/** Stands in for the executable. It is given the job's folder, and then the executable's own argv. */
const RECORDER = `echo >>"$0/.mm-starts"; printf '%s\\0' "$PWD" "$@" >"$0/.mm-argv"; env >"$0/.mm-env"; cat >"$0/.mm-stdin"`;
/** These describe the sandbox or the shell, and are not the test's. */
const NOT_THE_TESTS = /^(PATH|HOME|TMPDIR|USER|LOGNAME|SHELL|TERM|LD_PRELOAD|PWD|OLDPWD|SHLVL|_)$/;

/**
 * A run command may be a pipeline or a script, and a test may have a setup, but a debugger must start the executable
 * itself. So the test is run with a wrapper script that records what the executable would have been given.
 */
export async function recordLaunch(program: Program, input: Test): Promise<Launch> {
  const builtIn = `${(await (await program.workspace()).paths(input)).scratch}/work`;
  const { files } = await program.runUnder(
    input,
    () => ['/bin/sh', '-c', RECORDER, builtIn],
    program.limits(input),
  );
  const starts = files.get('.mm-starts')?.length ?? 0;
  if (starts !== 1)
    throw new InputError(
      `${input.name} starts the program ${starts} times, and only a single run can be debugged`,
    );
  const [folder = '', executable = '', ...args] = String(files.get('.mm-argv')).split('\0').slice(0, -1);
  const settings = [...String(files.get('.mm-env')).matchAll(/^(\w+)=(.*)$/gm)]
    .map(([, name = '', value = '']) => [name, value])
    .filter(([name = '']) => !NOT_THE_TESTS.test(name));
  return {
    files: new Map([...(await program.build.files()), ...files]),
    builtIn,
    workingFolder: posix.relative(builtIn, folder),
    executable: posix.relative(builtIn, posix.resolve(folder, executable)),
    args: args.map((word) => word.replaceAll(builtIn, posix.relative(folder, builtIn) || '.')),
    stdin: '.mm-stdin',
    environment: {
      ...Object.fromEntries(settings),
      // If the build has AddressSanitizer, its finding is to raise a signal, which stops the debugger.
      ASAN_OPTIONS: `${SETTINGS}:symbolize=1:print_legend=0:abort_on_error=1`,
    },
  };
}
