import { statSync } from 'node:fs';
import { appendFile } from 'node:fs/promises';
import { join } from 'node:path';
import * as z from 'zod';
import { GraderError, InputError, messageOf } from '../model/errors.ts';
import { checkSize, MAX_MIB, readIfThere } from '../model/read-file.ts';
import type { HistoryEntry } from '../model/review-api.ts';
import { decodeText } from '../model/text/decode-text.ts';

export const HISTORY = 'history.jsonl';
const LINE_START = '{"formatVersion":1,';

const entrySchema = z.object({
  formatVersion: z.literal(1),
  time: z.string(),
  who: z.string(),
  id: z.string(),
  field: z.string(),
  from: z.string(),
  to: z.string(),
});

/**
 * Every change to what was typed, one JSON object to a line, in a file that is only appended to. No score is read from
 * it. A change is found by comparing with the last recorded value, so an edit in a spreadsheet is recorded too, and so
 * is one whose entry was lost to a crash. Callers hold the folder's lock.
 */
export class History {
  readonly #path: string;
  #byStudent = new Map<string, HistoryEntry[]>();
  /** The file's size when it was last read or written. Another size means that another process has written to it. */
  #size = 0;
  #endsMidLine = false;

  constructor(folder: string) {
    this.#path = join(folder, HISTORY);
  }

  /** The oldest first, as of the last `record`. */
  of(id: string): readonly HistoryEntry[] {
    return this.#byStudent.get(id) ?? [];
  }

  /** Appends what has changed. `current` has every field that is not empty, for each student who may have changed. */
  async record(who: string, current: ReadonlyMap<string, ReadonlyMap<string, string>>): Promise<void> {
    this.#readIfChanged();
    const time = new Date().toISOString();
    const entries = [...current].flatMap(([id, now]) => {
      const before = new Map(this.of(id).map(({ field, to }) => [field, to]));
      return [...new Set([...before.keys(), ...now.keys()])]
        .map((field) => ({ time, who, id, field, from: before.get(field) ?? '', to: now.get(field) ?? '' }))
        .filter(({ from, to }) => from !== to);
    });
    if (entries.length === 0) return;
    const lines = entries.map((entry) => `${JSON.stringify({ formatVersion: 1, ...entry })}\n`);
    const text = (this.#endsMidLine ? '\n' : '') + lines.join('');
    await appendFile(this.#path, text, { flush: true }).catch((error) => {
      throw new GraderError(`cannot write ${this.#path}: ${messageOf(error)}`);
    });
    this.#size += Buffer.byteLength(text);
    this.#endsMidLine = false;
    for (const entry of entries) this.#add(entry);
  }

  #readIfChanged(): void {
    const size = statSync(this.#path, { throwIfNoEntry: false })?.size ?? 0;
    checkSize(HISTORY, size, MAX_MIB.edited);
    if (size === this.#size) return;
    const bytes = readIfThere(this.#path, MAX_MIB.edited) ?? Buffer.alloc(0);
    // New lines are UTF-8, and could not be read back from the end of a file in UTF-16.
    if (bytes.subarray(0, 4).includes(0))
      throw new InputError(`${HISTORY} is not UTF-8. Save it as that, or move it away`);
    const lines = decodeText(bytes).split(/\r?\n|\r/);
    const entries = lines.flatMap(parseLine);
    this.#byStudent = new Map();
    for (const entry of entries) this.#add(entry);
    this.#size = size;
    this.#endsMidLine = lines.at(-1) !== '';
  }

  #add(entry: HistoryEntry): void {
    if (!this.#byStudent.get(entry.id)?.push(entry)) this.#byStudent.set(entry.id, [entry]);
  }
}

/** Skips a line that is empty, and one that a crash cut short, which still starts as every entry does. */
function parseLine(line: string, index: number): HistoryEntry[] {
  try {
    return line.trim() ? [entrySchema.parse(JSON.parse(line))] : [];
  } catch (error) {
    const start = line.replaceAll('\0', '').slice(0, LINE_START.length);
    if (error instanceof SyntaxError && LINE_START.startsWith(start)) return [];
    throw new InputError(
      `${HISTORY}, line ${index + 1}, is not as this version of mm writes it. Move the file away to start a new one`,
    );
  }
}
