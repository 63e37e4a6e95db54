import { InputError, printable } from '@mm/grader';
import { type QuoteDbError, stepScript } from '@mm/quotedb';
import { readPieces } from '../inputs/read-text.ts';
import { warn } from './output.ts';
import { writeAll } from './write-all.ts';

/** stdout and the exit status are those of a right solution. The cause of an error goes to stderr. */
export async function printQuoteDb(path: string, { defrag }: { defrag?: boolean }): Promise<number> {
  let refused: QuoteDbError | undefined;
  function* outputs() {
    for (const { output, error } of stepScript(readPieces(path), { defrag })) {
      refused = error;
      // Only a refused record can hold control characters, and its echo must not drive the terminal.
      if (output) yield error && process.stdout.isTTY ? printable(output) : output;
    }
  }
  try {
    await writeAll(outputs());
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    await writeAll(['Error: cannot open file\n']);
    warn(`mm: ${error.message}`);
    return 1;
  }
  if (refused) warn(`mm: ${path}: line ${refused.line}, column ${refused.column}: ${refused.message}`);
  return refused ? 1 : 0;
}
