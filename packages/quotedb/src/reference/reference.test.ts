import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { runScript } from '../script/run.ts';
import { quotedbReference } from './index.ts';

const { run, generate, generateEdges, isFair, without, simplify, mistakes } = quotedbReference;
const lines = (...records) => `${records.join('\n')}\n`;
/** A quotation that takes this many bytes of the heap, and needs one more to be read. */
const sized = (author, size) => `${author}:`.padEnd(size - 1, 'x');
const fragmented = [sized('a', 90_000), 'b:kept', sized('c', 90_000), ':remove:1'];
const seeds = Array.from({ length: 30 }, (_, seed) => seed);

test('a probe is fair, and its mistake shows in its signs and not in its controls', () => {
  const [{ name, signs, controls }] = quotedbReference.probes;
  for (const { script, prints } of signs) {
    const shows = (output) => output.split('\n').some((line) => prints.test(line));
    expect([isFair(script), shows(run(script)), shows(run(script, name))]).toEqual([true, false, true]);
  }
  for (const script of controls) expect([isFair(script), run(script, name)]).toEqual([true, run(script)]);
});

describe('isFair', () => {
  test.for(
    Object.entries({
      'an empty script': '',
      'no last linefeed': ':echo:\na:b',
      'a dump of stored bytes': lines('a:b', ':print:data:3'),
      'a dump of a hole': lines('a:b', 'c:d', ':remove:1', ':print:data:7'),
      'an error': lines('a:b', ':print:data:196000'),
      'a byte past ASCII': lines('a:\xe9'),
      'three bytes to spare': lines(sized('a', 195_996)),
      'three bytes too many': lines(sized('a', 196_002)),
      'a query after defragmenting': lines(...fragmented, sized('d', 100_000), ':query:author:b'),
    }),
  )('accepts %s', ([, script]) => expect(isFair(script)).toBe(true));

  test.for(
    Object.entries({
      'a dump past the stored bytes': lines('a:b', ':print:data:4'),
      'a dump of text that went back to the biggest block': lines('a:b', 'c:d', ':remove:2', ':print:data:4'),
      'a dump of a hole that was once the biggest': lines(
        sized('a', 100_000),
        'b:c',
        ':remove:1',
        sized('d', 99_000),
        ':print:data:99000',
      ),
      'two bytes to spare': lines(sized('a', 195_997)),
      'two bytes too many': lines(sized('a', 196_001)),
      'a command that barely fits': lines(sized('a', 195_991), ':echo:'),
      'a near miss of the biggest block': lines(...fragmented, sized('d', 90_001)),
      'a near miss of all free memory': lines(...fragmented, sized('d', 105_993)),
      'the list after defragmenting': lines(...fragmented, sized('d', 100_000), ':print:quotelist'),
      'the heap after defragmenting': lines(...fragmented, sized('d', 100_000), ':print:heaplist'),
      'a dump after defragmenting': lines(...fragmented, sized('d', 100_000), ':print:data:0'),
      'a number too big for an int': lines('a:b', ':remove:4294967297'),
      CRLF: 'a:b\r\n',
      'a NUL': 'a:\0\n',
      'a byte-order mark': '\xef\xbb\xbfa:b\n',
      'a blank line': 'a:b\n\n',
      'a last line of spaces': 'a:b\n ',
    }),
  )('refuses %s', ([, script]) => expect(isFair(script)).toBe(false));
});

test('generated scripts are fair, repeatable and different, and run to their end', () => {
  const scripts = seeds.map(generate);
  expect(scripts.filter((script) => !isFair(script) || run(script).includes('Error in record'))).toEqual([]);
  expect(new Set(scripts).size).toBe(seeds.length);
  expect(generate(7)).toBe(scripts[7]);
});

test('generated scripts tell every mistake from the right answer and from every other mistake', () => {
  const scripts = seeds.slice(0, 10).map(generate);
  const outputs = [undefined, ...mistakes.map(({ name }) => name)].map((name) =>
    scripts.map((script) => run(script, name)).join(''),
  );
  expect(new Set(outputs).size).toBe(mistakes.length + 1);
  expect(() => run('', 'no-such')).toThrow('no mistake named "no-such"');
});

describe('edge scripts', () => {
  const scripts = Array.from({ length: 300 }, (_, seed) => generateEdges(seed));
  const results = scripts.map((script) => runScript(script));

  test('are fair and repeatable, and never need the challenge', () => {
    expect(scripts.filter((script, at) => !isFair(script) || run(script) !== results[at].output)).toEqual([]);
    expect(generateEdges(7)).toBe(scripts[7]);
  });

  test('are nearly all tiny, yet reach all seven errors', () => {
    expect(scripts.filter(({ length }) => length > 1000).length).toBeLessThan(15);
    expect(new Set(results.flatMap(({ error }) => error?.kind ?? [])).size).toBe(7);
  });

  test.for(mistakes)('show $name', ({ name }) => {
    expect(scripts.slice(0, 50).some((script, at) => run(script, name) !== results[at].output)).toBe(true);
  });
});

// Assignments name their generated tests by seed, so a new hash changes tests that courses already use.
test('a seed gives the script that it always gave', () => {
  const scripts = [0, 1, 2, 3, 1000, 2 ** 31, 2 ** 32 - 1].map(generate);
  expect(createHash('sha256').update(scripts.join('')).digest('hex').slice(0, 16)).toBe('d1fc42a78b9cebd6');
});

test.for([
  ['first-fit', 'no-merge-left'],
  ['order-ignores-case', 'order-ignores-quote'],
  ['no-merge', 'dump-one-short'],
])('%s with %s differs from each alone, and from none', (pair) => {
  expect(new Set([undefined, ...pair, pair].map((names) => run(generate(1), names))).size).toBe(4);
});

describe('without', () => {
  const script = lines('b:1', 'a:2', 'c:3', ':remove:2 b', ':remove:2 c', ':print:data:7', ':remove:2');
  test.for([
    [[], script],
    [[1], lines('b:1', 'c:3', ':remove:1 b', ':remove:1 c', ':remove:1')],
    [[0], lines('a:2', 'c:3', ':remove:2 c', ':print:data:3', ':remove:2')],
    [[3], lines('b:1', 'a:2', 'c:3', ':remove:3 c', ':print:data:7', ':remove:3')],
  ])('lines %j keeps the meaning of the rest', ([dropped, expected]) => {
    expect(without(script, new Set(dropped))).toBe(expected);
  });
});

/** Drops single lines and simplifies for as long as the script still fails. */
function shrink(script, fails) {
  const dropping = script
    .split('\n')
    .map((_, at) => () => without(script, new Set([at])))
    .reverse();
  for (const drop of dropping) if (drop() !== script && fails(drop())) return shrink(drop(), fails);
  for (const simpler of simplify(script)) if (fails(simpler)) return shrink(simpler, fails);
  return script;
}

test('without and simplify lead to a tiny script that still shows the mistake', () => {
  const fails = (script) => isFair(script) && run(script) !== run(script, 'no-three-way-merge');
  const small = shrink(seeds.map(generate).find(fails), fails);
  expect(small.match(/\n/g).length).toBeLessThanOrEqual(10);
  expect(small.match(/^[^:\n].*/gm).filter(({ length }) => length > 6)).toEqual([]);
});
