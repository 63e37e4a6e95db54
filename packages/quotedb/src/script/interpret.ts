import { writeText } from '../database/characters.ts';
import { QuoteDbError } from '../database/errors.ts';
import type { QuoteDb } from '../database/quote-db.ts';
import type { Quotation } from '../database/quote-list.ts';
import type { Rules } from '../database/rules.ts';
import { type Command, parseRecord } from './parse.ts';
import { printData, printHeapList, printQuery, printQuoteList } from './print.ts';
import { recordsOf } from './records.ts';

export interface RecordResult {
  /** Counted from 1, blank lines included. */
  readonly line: number;
  /** The record, without its line ending. */
  readonly record: string;
  /** What the record printed: its echo, then its result or its error line. */
  readonly output: string;
  readonly added?: Quotation;
  readonly removed?: Quotation;
  /** Why the script stopped here. */
  readonly error?: QuoteDbError;
}

/** Carries out one record for each result that is taken. `command` is missing if it could not be parsed. */
export function* interpret(
  script: string | Iterable<string>,
  db: QuoteDb,
  rules: Rules,
): Generator<RecordResult & { readonly command?: Command }> {
  let echo = false;
  let line = 0;
  for (const { record, ending } of recordsOf(typeof script === 'string' ? [script] : script)) {
    line++;
    if (/^[ \t]*$/.test(record)) continue;
    let echoed = '';
    let effect: Effect;
    let command: Command | undefined;
    try {
      // The biggest free block is the read buffer. NUL replaces the linefeed, and fgets adds another.
      const read = `${record}${ending && '\0'}\0`;
      writeText(db.heap.memory, db.makeRoom(read.length), read);
      if (echo) echoed = `echo >>>>[${record}${ending}]\n`;
      command = parseRecord(record, rules);
      echo ||= command.kind === 'echo';
      effect = execute(command, db, rules);
    } catch (caught) {
      if (!(caught instanceof QuoteDbError)) throw caught;
      const column = command && 'column' in command ? command.column : caught.column;
      const error = new QuoteDbError(caught.kind, caught.message, column, line);
      yield { line, record, command, error, output: `${echoed}Error in record ${line}: ${error.kind}\n` };
      return;
    }
    yield { line, record, command, ...effect, output: echoed + (effect.output ?? '') };
  }
}

type Effect = Partial<Pick<RecordResult, 'output' | 'added' | 'removed'>>;

function execute(command: Command, db: QuoteDb, rules: Rules): Effect {
  switch (command.kind) {
    case 'add':
      return { added: db.add(command.author, command.quote) };
    case 'remove':
      return { removed: db.remove(command.number) };
    case 'echo':
      return {};
    case 'query':
      return { output: printQuery(command.field, command.text, db.search(command.field, command.text)) };
    case 'quotelist':
      return { output: printQuoteList(db.quotations()) };
    case 'heaplist':
      return { output: printHeapList(db.heap) };
    case 'data':
      return { output: dump(db.heap.memory, command.number, rules) };
  }
}

function dump(memory: Uint8Array, index: number, rules: Rules): string {
  if (index < 0 || index >= memory.length) {
    const cause = `cannot print up to byte ${index}: the heap has bytes 0 to ${memory.length - 1}`;
    throw new QuoteDbError('index out of range', cause);
  }
  return printData(memory.subarray(0, rules.dumpsLastByte ? index + 1 : index));
}
