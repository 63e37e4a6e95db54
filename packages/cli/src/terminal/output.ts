import { printable } from '@mm/grader';
import colors from 'picocolors';
import { withoutWorkflowCommands } from './workflow-commands.ts';
import { wrapperFor } from './wrap.ts';

const { NO_COLOR, FORCE_COLOR, TERM } = process.env;

export const paint = colors.createColors(
  !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY === true && TERM !== 'dumb'),
);

/** Results go to stdout. The lines may be coloured, so the caller must make other people's text `printable`. */
export function print(...lines: string[]): void {
  process.stdout.write(withoutWorkflowCommands(lines.map((line) => `${line}\n`).join('')));
}

/** JSON that cannot act on a terminal. JSON.stringify escapes only the ASCII controls; this escapes the rest, with the same meaning. */
export const toJson = (value: unknown, indent?: number): string =>
  JSON.stringify(value, null, indent).replace(/[^\P{C}\n]|[\u2028\u2029]/gu, (character) =>
    character.replace(/[\s\S]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );

/** Progress and warnings go to stderr. */
export function warn(message: string): void {
  process.stderr.write(
    `${process.stderr.isTTY ? '\r\x1b[K' : ''}${withoutWorkflowCommands(printable(message))}\n`,
  );
}

/** The same, wrapped at words on a terminal. */
export async function warnInWords(message: string): Promise<void> {
  const wrap = process.stderr.isTTY ? await wrapperFor(process.stderr) : undefined;
  warn(wrap?.(printable(message), 0).join('\n') ?? message);
}

/** Cells are made printable, so they may hold anyone's text. The first row is the heading. */
export function table(rows: readonly (readonly string[])[], rightAligned: readonly number[] = []): string[] {
  const cells = rows.map((row) => row.map((cell) => printable(cell).replace(/[\n\t]/g, ' ')));
  const widths =
    cells[0]?.map((_, column) => cells.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0)) ??
    [];
  const pad = (cell: string, column: number) =>
    cell[rightAligned.includes(column) ? 'padStart' : 'padEnd'](widths[column] ?? 0);
  return cells
    .map((row) => row.map(pad).join('  ').trimEnd())
    .map((line, index) => (index === 0 ? paint.bold(line) : line));
}

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;
