import type { HeapEvent } from '@mm/heap';
import type { QuoteDbError } from '../database/errors.ts';
import { QuoteDb, type QuoteDbOptions } from '../database/quote-db.ts';
import { HANDOUT_RULES } from '../database/rules.ts';
import { interpret, type RecordResult } from './interpret.ts';

export interface ScriptResult {
  /** All that the script printed, the error line included. */
  readonly output: string;
  /** Why it stopped early, if it did. */
  readonly error?: QuoteDbError;
}

export interface ScriptStep extends RecordResult {
  /** What the heap did for this record. */
  readonly events: readonly HeapEvent[];
  /** The one database of the whole run: look at it before taking the next step. */
  readonly db: QuoteDb;
}

/** Runs a script to its end or its first error. */
export function runScript(script: string, options: QuoteDbOptions = {}): ScriptResult {
  let output = '';
  for (const step of interpret(script, new QuoteDb(options), HANDOUT_RULES)) {
    output += step.output;
    if (step.error) return { output, error: step.error };
  }
  return { output };
}

/** Runs a script one record at a time. A long one may come in pieces, cut anywhere. A step with an error is the last. */
export function* stepScript(
  script: string | Iterable<string>,
  options: Omit<QuoteDbOptions, 'onEvent'> = {},
): Generator<ScriptStep> {
  const events: HeapEvent[] = [];
  const db = new QuoteDb({ ...options, onEvent: (event) => events.push(event) });
  for (const { command: _, ...result } of interpret(script, db, HANDOUT_RULES)) {
    yield { ...result, events: events.splice(0), db };
  }
}
