import { QuoteDbError } from '../database/errors.ts';
import { insertSorted, type Text } from '../database/insert-sorted.ts';
import { HANDOUT_RULES } from '../database/rules.ts';
import { type Command, parseRecord } from '../script/parse.ts';
import { splitLines, trimDumps } from './fairness.ts';

/** The script without the given lines (from 0). Each remove keeps its target, or goes with it. */
export function without(script: string, lines: ReadonlySet<number>): string {
  return rewrite(script, (text, at) => (lines.has(at) ? '' : text));
}

/** Replaces each line (by '' to drop it), then adjusts the removes and dumps. */
export function rewrite(script: string, change: (line: string, at: number) => string): string {
  const before: Listed[] = [];
  const after: Listed[] = [];
  const adjusted = splitLines(script).map((original, at) => {
    const text = change(original, at);
    const command = commandOf(original);
    insert(before, command, at);
    insert(after, text === original ? command : commandOf(text), at);
    if (command?.kind !== 'remove' || command.number < 1) return text;

    const beyondEnd = command.number - before.length;
    const [target] = before.splice(command.number - 1, 1);
    if (text === '') return '';
    if (!target) return text.replace(/\d+/, String(after.length + beyondEnd));
    const position = after.findIndex(({ line }) => line === target.line);
    if (position < 0) return '';
    after.splice(position, 1);
    return text.replace(/\d+/, String(position + 1));
  });
  return trimDumps(adjusted.join(''));
}

/** What a line asks for, or undefined if it is an error. */
export function commandOf(line: string): Command | undefined {
  try {
    return parseRecord(line.replace(/\n$/, ''), HANDOUT_RULES);
  } catch (error) {
    if (error instanceof QuoteDbError) return undefined;
    throw error;
  }
}

type Listed = Text & { readonly line: number };

function insert(list: Listed[], command: Command | undefined, line: number): void {
  if (command?.kind !== 'add') return;
  insertSorted(list, { author: command.author, quote: command.quote, line }, HANDOUT_RULES);
}
