import { Parser, type Result } from 'tap-parser';
import type { Entry } from './report-entry.ts';

/** The cases in a report in the Test Anything Protocol. */
export const readTap = (text: string): Entry[] => fromTap(Parser.parse(text), []);

type TapEvents = ReturnType<typeof Parser.parse>;

/** Subtests come before the line that sums them up, and are named after it. */
function fromTap(events: TapEvents, parents: readonly string[]): Entry[] {
  const entries: Entry[] = [];
  let subtests: TapEvents = [];
  let last: Entry | undefined;
  for (const [kind, value] of events) {
    if (kind === 'child') subtests = value;
    // Without a YAML block, the comments after a failure are its message.
    if (kind === 'comment' && last?.status === 'failed') last.message += String(value).replace(/^# ?/, '');
    if (kind !== 'assert') continue;
    const { ok, name, id, skip, todo, diag }: Result = value;
    const path = [...parents, name || String(id)];
    const inner = fromTap(subtests, path);
    const message = diag ? String(diag.message ?? diag.error ?? JSON.stringify(diag)) : '';
    const status = skip || todo ? 'skipped' : ok ? 'passed' : 'failed';
    const entry: Entry = { case: path.join(' > '), status, message };
    entries.push(...(inner.length > 0 ? inner : [entry]));
    [subtests, last] = [[], diag ? undefined : entry];
  }
  return entries;
}
