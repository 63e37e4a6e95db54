import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onExit } from 'signal-exit';
import type { Assignment } from '../../assignment/assignment.ts';
import { isCOrCPlusPlus } from '../../execute/rebuild.ts';
import { withProgram } from '../../execute/with-program.ts';
import { GraderError, InputError } from '../../model/errors.ts';
import { printable } from '../../model/text/visible.ts';
import { withMachine } from '../../sandbox/machine.ts';
import { readOwnWork } from '../examine/own-work.ts';
import type { CheckOptions } from '../grade/check-work.ts';
import { chooseFailure } from './choose-failure.ts';
import { chooseStop } from './choose-stop.ts';
import { type Debugger, findDebugger, type Session } from './debuggers.ts';
import { recordLaunch } from './record-launch.ts';

/**
 * Checks the work, and opens gdb or lldb on this process's terminal, stopped where the first cause shows. The debugger and
 * the program in it run without the sandbox, so this is only for one's own work. It resolves when the debugger has quit.
 */
export async function debugWork(whole: Assignment, path: string, options: CheckOptions = {}): Promise<void> {
  const tool = await findDebugger();
  const failure = await chooseFailure(whole, path, options);
  const { assignment, files } = await readOwnWork(whole, path, () => {});
  const session = await withMachine({ sandbox: options.sandbox ?? 'preferred' }, (machine) =>
    withProgram(machine, assignment, files, async ({ program }): Promise<Session> => {
      if (!isCOrCPlusPlus(program.plan))
        throw new InputError(`only C and C++ can be debugged, and ${path} is not built as either`);
      const { stop, built } = await chooseStop(program, failure);
      return { stop, ...(await recordLaunch(built, failure.input)) };
    }),
  );
  const { name, cause } = failure;
  options.warn?.(printable(cause ? `${name}: ${cause.heading}` : `${name} fails.`));
  options.warn?.(
    printable(`Starting ${tool.name}, to stop ${session.stop.description}. Type quit to leave.`),
  );
  await open(tool, session);
}

async function open(tool: Debugger, session: Session): Promise<void> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'mm-debug-')));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  const forget = onExit(remove);
  // Ctrl-C reaches this process too, and is meant for the debugger.
  const ignore = () => {};
  process.on('SIGINT', ignore);
  try {
    for (const [path, bytes] of session.files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), bytes, { mode: 0o700 });
    }
    const { execa } = await import('execa');
    const { exitCode, signal, originalMessage } = await execa(tool.path, tool.prepare(session, folder), {
      cwd: join(folder, session.workingFolder),
      // gdb starts the program through SHELL, and the arguments are quoted for this one.
      env: { ...session.environment, SHELL: '/bin/sh' },
      stdio: 'inherit',
      reject: false,
    });
    if (exitCode !== 0)
      throw new GraderError(`${tool.name} failed: ${originalMessage || signal || `exit status ${exitCode}`}`);
  } finally {
    process.off('SIGINT', ignore);
    forget();
    remove();
  }
}
