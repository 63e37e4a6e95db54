import { CommanderError } from 'commander';
import { PROGRAM_NAME } from './inputs/bundle.ts';
import { createProgram } from './program.ts';
import { withoutPasswords } from './terminal/without-passwords.ts';

/** The one exit point. Statuses: 0 done, 1 a test or the script failed, 2 wrong usage or input, 3 our fault. */
async function main(): Promise<number> {
  let status = 0;
  try {
    await createProgram((result) => (status = result)).parseAsync();
    return status;
  } catch (error) {
    const isUsage = error instanceof CommanderError;
    // Commander also throws once it has printed the help or the version.
    if (isUsage && error.exitCode === 0) return 0;
    if (isUsage && error.code === 'commander.help') return 2;
    const { InputError } = await import('@mm/grader');
    const text = error instanceof Error ? (process.env.MM_DEBUG ? error.stack : error.message) : undefined;
    const { warnInWords } = await import('./terminal/output.ts');
    await warnInWords(withoutPasswords(isUsage ? error.message : `${PROGRAM_NAME}: ${text ?? error}`));
    return isUsage || error instanceof InputError ? 2 : 3;
  }
}

// A reader that stops early, such as head, is no failure. A full disk is.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`${PROGRAM_NAME}: cannot write the output: ${error.message}\n`);
  process.exit(3);
});
process.stderr.on('error', () => {});
main().then((status) => (process.exitCode = status));
