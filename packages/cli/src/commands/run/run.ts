import { LineError, type ScriptModel, stepScript, streamScript } from '@mm/heap';
import { stepScript as stepQuotes } from '@mm/quotedb';
import { readText } from '../../inputs/read-text.ts';
import { toJson, warn } from '../../terminal/output.ts';
import { printQuoteDb } from '../../terminal/print-quotedb.ts';
import { writeAll } from '../../terminal/write-all.ts';

export async function run(
  model: ScriptModel | 'quotedb',
  path: string,
  { json }: { json?: boolean },
): Promise<number> {
  if (model === 'quotedb' && !json) return printQuoteDb(path, {});
  const script = readText(path);
  try {
    if (model === 'quotedb') await writeAll(asJson(model, quoteSteps(script)));
    else await writeAll(json ? asJson(model, stepScript(model, script)) : transcript(model, script));
    return 0;
  } catch (error) {
    if (!(error instanceof LineError)) throw error;
    warn(`mm: ${path}: ${error.message}`);
    return 1;
  }
}

function* transcript(model: ScriptModel, script: string): Generator<string> {
  if (model !== 'checked-malloc') return yield* streamScript(model, script);
  // Its transcript says only NULL, and telling why is the point of this allocator.
  for (const { output, events } of stepScript(model, script)) {
    yield output;
    for (const event of events) if (event.type === 'fault') warn(event.message);
  }
}

function* quoteSteps(script: string): Generator<object> {
  for (const { line, record, output, events, db, error } of stepQuotes(script)) {
    yield { line, operation: record, output, events, stats: db.heap.stats() };
    if (error) throw new LineError(line, error.message);
  }
}

/** One step a line. The document is whole even when the script stops at a bad line. */
function* asJson(model: string, steps: Iterable<object>): Generator<string> {
  yield `{"model":${JSON.stringify(model)},"steps":[`;
  let separator = '\n';
  try {
    for (const step of steps) {
      yield separator + toJson(step);
      separator = ',\n';
    }
  } catch (error) {
    if (error instanceof LineError) {
      yield `\n],"error":${JSON.stringify({ line: error.line, message: error.reason })}}\n`;
    }
    throw error;
  }
  yield '\n],"error":null}\n';
}
