import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runScript, stepScript } from './run.ts';

const example = (ending) =>
  readFileSync(new URL(`../../../../fixtures/quotedb/tests/quoteDB-0.${ending}`, import.meta.url), 'utf8');

test.for([
  ['as it is', (text) => text],
  ['with CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['with CR', (text) => text.replaceAll('\n', '\r')],
  ['with a byte-order mark', (text) => `\uFEFF${text}`],
  ['with blank lines', (text) => text.replaceAll('\n', '\n\n \t\n')],
])('prints the worked example, saved %s', ([, save]) => {
  expect(runScript(save(example('txt')))).toEqual({ output: example('out') });
});

test.for([
  ['a:b\tc', 'illegal character', 4],
  [':echo: é', 'illegal character', 8],
  ['abc', "missing ':'", 4],
  [':print:lists', 'unknown command', 8],
  [':echo', 'unknown command', 6],
  [':remove:x', 'no such quotation', 9],
  [':print:data:-1', 'index out of range', 13],
  [':print:data:40', 'index out of range', 13],
  ['c:d', 'too many quotations', 1],
])('%j is echoed, and then is the error %s', ([record, kind, column]) => {
  const { output, error } = runScript(`a:b\n\n:echo:\n${record}\n:echo:\n`, { heapSize: 40, maxQuotes: 1 });
  expect(output).toBe(`echo >>>>[${record}\n]\nError in record 4: ${kind}\n`);
  expect(error).toMatchObject({ kind, line: 4, column });
});

test('a record must fit with its linefeed and a NUL, and is not echoed if it does not', () => {
  expect(runScript(':echo:\na:345678\n', { heapSize: 10 }).error).toBeUndefined();
  expect(runScript(':echo:\na:3456789\n', { heapSize: 10 }).output).toBe(
    'Error in record 2: out of memory\n',
  );
});

test('reads numbers as atoi does, and into the biggest block', () => {
  expect(runScript('a:b\n:print:data: +9th\n').output).toContain('\na_b_:print\n');
});

test('each step shows the database as that record left it', () => {
  const seen = [];
  for (const { line, db } of stepScript('b:1\n\na:2\n:remove:2\n')) {
    seen.push([
      line,
      db
        .layout()
        .map(({ quotation }) => quotation?.author ?? '-')
        .join(''),
    ]);
  }
  expect(seen).toEqual([
    [1, 'b-'],
    [3, 'ba-'],
    [4, '-a-'],
  ]);
});

test('a script gives the same steps wherever it is cut into pieces', () => {
  const script = '\uFEFF:echo:\r\na:x\r\rb:y\n\r\n:print:quotelist\r\nlast';
  const stepsOf = (pieces) => [...stepScript(pieces)].map(({ line, output }) => [line, output]);
  expect(stepsOf(script).map(([line]) => line)).toEqual([1, 2, 4, 6, 7]);
  for (let cut = 0; cut <= script.length; cut++)
    expect(stepsOf([script.slice(0, cut), '', script.slice(cut)])).toEqual(stepsOf(script));
});
