import { QuoteDb } from '../database/quote-db.ts';
import { HANDOUT_RULES } from '../database/rules.ts';
import { interpret } from '../script/interpret.ts';

/** Carriage returns, NULs (as in UTF-16), byte-order marks, blank lines, and what is not a byte at all. */
const EDITOR_TRACES = /[\r\0\u0100-\uffff]|^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)|(?:^|\n)(?:[ \t]*\n|[ \t]+$)/;
const MARGIN = 2;
const INT_MAX = 2 ** 31 - 1;

/** Whether the handout determines every byte that the script prints. */
export function isFair(script: string): boolean {
  if (EDITOR_TRACES.test(script)) return false;
  for (const { open } of audit(script)) if (open) return false;
  return true;
}

export interface Finding {
  readonly line: number;
  /** Whether the record's effect depends on unspecified behaviour. */
  readonly open: boolean;
  /** Whether only a solution with the challenge can read the record. */
  readonly defragments: boolean;
  /** For a dump that goes too far: how many bytes from the start of the heap it could show. */
  readonly settled?: number;
}

/** Runs the script and judges each record. */
export function* audit(script: string): Generator<Finding> {
  const db = new QuoteDb({ defrag: true });
  // 1 for a byte that a quotation wrote, unless it has since been part of the read buffer.
  // Quotations never reach further into the heap than the script is long.
  const written = new Uint8Array(Math.min(script.length + 1, db.heap.memory.length) + 1);
  let buffer = { address: 0, size: db.heap.memory.length };
  let free = buffer.size;
  let moved = false;

  for (const { line, record, command, error, added, removed } of interpret(script, db, HANDOUT_RULES)) {
    const needed = record.length + 2;
    const isTight = (room: number) => Math.abs(room - needed) <= MARGIN;
    let open = isTight(free) || (!moved && isTight(buffer.size));
    moved ||= needed > buffer.size;
    written.fill(0, buffer.address, buffer.address + buffer.size);
    if (added) written.fill(1, added.address, added.address + added.size);

    let settled: number | undefined;
    if (command && 'number' in command) open ||= Math.abs(command.number) > INT_MAX;
    if (command?.kind === 'quotelist' || command?.kind === 'heaplist') open ||= moved;
    if (command?.kind === 'data' && !error) {
      const known = moved ? 0 : written.indexOf(0);
      if (command.number >= known) settled = known;
    }
    const defragments = needed > buffer.size && needed <= free;
    yield { line, open: open || settled !== undefined, defragments, settled };

    free += (removed?.size ?? 0) - (added?.size ?? 0);
    buffer = db.heap.biggestBlock ?? { address: 0, size: 0 };
  }
}

/** Shortens each `:print:data:` to the bytes that the handout determines, or drops it if there are none. */
export function trimDumps(script: string): string {
  if (!script.includes(':print:data:')) return script;
  const lines = splitLines(script);
  for (const { line, settled } of audit(script)) {
    if (settled === undefined) continue;
    lines[line - 1] = settled === 0 ? '' : (lines[line - 1] ?? '').replace(/\d+/, String(settled - 1));
  }
  return lines.join('');
}

/** Each line with its linefeed. */
export const splitLines = (script: string): string[] => script.match(/[^\n]*\n|[^\n]+/g) ?? [];
