import { diffArrays } from 'diff';
import type { Difference, DifferenceRow } from '../../model/results.ts';
import { visiblePieces } from '../../model/text/visible.ts';
import { tokensOf } from './tokens.ts';

const CONTEXT_ROWS = 3;
const ROWS = 8;
const LOOKAHEAD_LINES = 30;
const WIDTH_BYTES = 100;

/** Where two outputs first part, in a bounded size. Undefined when they are the same. */
export function differenceOf(
  stream: Difference['stream'],
  expected: Buffer,
  actual: Buffer,
): Difference | undefined {
  if (expected.equals(actual)) return undefined;
  const [want, got] = [expected.toString('latin1'), actual.toString('latin1')];
  const offset = commonLength(want, got);
  const lineStart = offset === 0 ? 0 : want.lastIndexOf('\n', offset - 1) + 1;
  const before = want.slice(0, lineStart).split('\n').slice(0, -1);
  const line = before.length + 1;
  const column = offset - lineStart;

  const context = before.slice(-CONTEXT_ROWS).map((text, index, shown): DifferenceRow => {
    const side = { line: line - shown.length + index, text: show(text, 0).text };
    return { same: true, expected: side, actual: side };
  });
  const pairs = align(linesFrom(want, lineStart), linesFrom(got, lineStart)).slice(0, ROWS);
  const next = { expected: line, actual: line };
  const rows = pairs.map(([left, right]): DifferenceRow => {
    const at = left === right ? 0 : commonLength(left ?? '', right ?? '');
    const side = (name: keyof typeof next, text?: string) =>
      text === undefined
        ? undefined
        : { line: next[name]++, text: show(left === right ? text.replace(/\n$/, '') : text, at).text };
    return { same: left === right, expected: side('expected', left), actual: side('actual', right) };
  });
  const [left, right] = pairs[0] ?? [];
  const caret = left === undefined || right === undefined ? 0 : show(left, column).caret;
  return {
    stream,
    line,
    column: column + 1,
    only: onlyDifference(want, got),
    rows: [...context, ...rows],
    caret,
  };
}

/** For outputs whose lines need not pair up: one line of each, around these bytes. Without an offset, a side has none. */
export function differenceAt(
  stream: Difference['stream'],
  [expected, wanted]: readonly [Buffer, number?],
  [actual, got]: readonly [Buffer, number?],
): Difference {
  const sideOf = (bytes: Buffer, offset?: number) => {
    if (offset === undefined || offset >= bytes.length + Number(bytes.at(-1) !== 10 && bytes.length > 0))
      return undefined;
    const before = bytes.toString('latin1', 0, offset).split('\n');
    const column = before.at(-1)?.length ?? 0;
    const [text = ''] = linesFrom(bytes.toString('latin1'), offset - column);
    return { line: before.length, column, ...show(text, column) };
  };
  const [left, right] = [sideOf(expected, wanted), sideOf(actual, got)];
  const { line = 1, column = 0, caret = 0 } = right ?? left ?? {};
  const [want, came] = [left, right].map((side) => side && { line: side.line, text: side.text });
  return { stream, line, column: column + 1, rows: [{ same: false, expected: want, actual: came }], caret };
}

export function commonLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

function linesFrom(text: string, start: number): string[] {
  const lines: string[] = [];
  for (let at = start; at < text.length && lines.length < LOOKAHEAD_LINES; at += lines.at(-1)?.length ?? 0) {
    lines.push(text.slice(at, text.indexOf('\n', at) + 1 || undefined));
  }
  return lines;
}

/** Sets a missing or extra line against nothing, so that the lines after it still pair up. */
function align(expected: string[], actual: string[]): [string | undefined, string | undefined][] {
  const pairs: [string | undefined, string | undefined][] = [];
  let [removed, added]: string[][] = [[], []];
  for (const change of [...diffArrays(expected, actual), { value: [], added: false, removed: false }]) {
    if (change.removed) removed = change.value;
    else if (change.added) added = change.value;
    else {
      for (let i = 0; i < Math.max(removed?.length ?? 0, added?.length ?? 0); i++)
        pairs.push([removed?.[i], added?.[i]]);
      for (const text of change.value) pairs.push([text, text]);
      [removed, added] = [[], []];
    }
  }
  return pairs;
}

/** A stretch of the line around a byte, and where that byte stands in it. */
function show(line: string, at: number): { text: string; caret: number } {
  const start = at > WIDTH_BYTES * 0.8 ? at - WIDTH_BYTES / 2 : 0;
  const lead = start > 0 ? '…' : '';
  const cut = line.length > start + WIDTH_BYTES;
  let [text, caret, offset] = [lead, lead.length, start];
  for (const piece of visiblePieces(line.slice(start, start + WIDTH_BYTES))) {
    text += piece.text;
    offset += piece.bytes;
    if (offset <= at) caret = text.length;
  }
  return { text: cut ? `${text}…` : text.replace(/ +(?=⏎?$)/, (spaces) => '·'.repeat(spaces.length)), caret };
}

function onlyDifference(expected: string, actual: string): Difference['only'] {
  const same = (change: (text: string) => string) => change(expected) === change(actual);
  if (same((text) => text.replace(/\n$/, ''))) return 'final-newline';
  if (same((text) => text.replace(/\r\n?/g, '\n'))) return 'line-endings';
  // Splitting a long output into tokens is slow, so the first test spares most outputs the second.
  if (same((text) => text.replace(/\s+/g, '')) && same((text) => tokensOf(text).join(' ')))
    return 'whitespace';
  return expected.length === actual.length &&
    same((text) => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()))
    ? 'letter-case'
    : undefined;
}
