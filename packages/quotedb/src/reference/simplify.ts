import { splitLines } from './fairness.ts';
import { commandOf, rewrite } from './without.ts';

/** Shorter scripts with the same records, the boldest first. */
export function* simplify(script: string): Generator<string> {
  const seen = new Set<string>();
  for (const change of changes(splitLines(script).map((line) => line.replace(/\n$/, '')))) {
    const candidate = rewrite(script, (line, at) => line.replace(/^[^\n]*/, (record) => change(record, at)));
    if (candidate.length >= script.length || seen.has(candidate)) continue;
    seen.add(candidate);
    yield candidate;
  }
}

type Change = (record: string, at: number) => string;

function* changes(records: readonly string[]): Generator<Change> {
  const quotations = records.filter((record) => commandOf(record)?.kind === 'add');
  const order = [...new Set(quotations)].sort();
  const lengths = [...new Set(quotations.map((record) => record.length))].sort((a, b) => a - b);
  const lettered = (length: (record: string) => number) => (record: string) => {
    const rank = order.indexOf(record);
    return rank < 0 ? record : `${String.fromCharCode(97 + (rank % 26))}:`.padEnd(length(record), 'x');
  };
  yield lettered(() => 3);
  // Keeping the order of the sizes keeps exact fits and ties.
  yield lettered((record) => 3 + lengths.indexOf(record.length));
  yield lettered((record) => Math.max(3, Math.ceil((record.length + 1) / 2) - 1));

  for (const cut of CUTS) {
    for (const part of ['quote', 'author'] as const) {
      yield (record) => shorten(record, part, cut);
      for (const only of records.keys()) {
        yield (record, at) => (at === only ? shorten(record, part, cut) : record);
      }
    }
  }
}

/** None of these empties a text that had something in it. */
const CUTS: readonly ((text: string) => string)[] = [
  (text) => text.slice(0, 1),
  (text) => text.slice(0, Math.ceil(text.length / 2)),
  (text) => text.slice(Math.floor(text.length / 2)),
  (text) => text.slice(0, -1) || text,
  (text) => text.slice(1) || text,
];

function shorten(record: string, part: 'author' | 'quote', cut: (text: string) => string): string {
  const command = commandOf(record);
  switch (command?.kind) {
    case undefined:
      return part === 'quote' && !record.startsWith(':') ? cut(record) : record;
    case 'add':
      return part === 'author'
        ? `${cut(command.author)}:${command.quote}`
        : `${command.author}:${cut(command.quote)}`;
    case 'query':
      return command.field === part ? `:query:${part}:${cut(command.text)}` : record;
    case 'remove':
      return `:remove:${command.number}`;
    case 'data':
      return `:print:data:${part === 'quote' ? command.number : Math.trunc(command.number / 10)}`;
    case 'echo':
      return ':echo:';
    default:
      return `:print:${command?.kind}`;
  }
}
