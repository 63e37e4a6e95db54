import { audit, splitLines, trimDumps } from './fairness.ts';
import { Random } from './random.ts';

/** The first and last legal characters, the ends of the alphabet, and the characters beside those and ':'. */
const CHARACTERS = [...' ~AZaz@[`{9;_%'];
/** Mostly so short that ties and fits to within a byte are common. The rest straddle a printed column. */
const AUTHOR_LENGTHS = [1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 20, 21];
const QUOTE_LENGTHS = [0, 0, 0, 1, 1, 1, 2, 2, 3, 4, 10, 11];
const COMMENTS = ['', '', '', ' 2', 'x', ':1'];

/** A valid script that aims at edges and never needs the challenge. All but a few have 10 to 40 short records. */
export function generateEdges(seed: number): string {
  const random = new Random(seed);
  const records = ordinaryRecords(random, crowd(random));
  if (random.between(1, 3) === 1) records.splice(random.between(0, records.length - 1), 0, ':echo: on');
  return fairPart(trimDumps(records.join('\n') + random.pick(['\n', '\n', ''])));
}

/** Usually nothing. Rarely, quotations that leave only a few bytes of the heap, or a few list records. */
function crowd(random: Random): string[] {
  const lot = random.between(1, 200);
  if (lot === 1) return Array.from({ length: random.between(2395, 2399) }, (_, n) => `~${9999 - n}:`);
  if (lot > 5) return [];
  return Array.from({ length: 20 }, (_, n) => `~${n}:`.padEnd(random.between(9795, 9798), 'x'));
}

function ordinaryRecords(random: Random, records: string[]): string[] {
  const text = (length: number) => Array.from({ length }, () => random.pick(CHARACTERS)).join('');
  const number = (value: number) =>
    `${random.pick(['', '', '', ' ', '+', '0'])}${value}${random.pick(COMMENTS)}`;
  const quotations: string[] = [];
  let listed = records.length;

  const add = () => {
    const quote = text(random.pick(QUOTE_LENGTHS)).replace('%', random.pick(['%', ':']));
    const fresh = `${text(random.pick(AUTHOR_LENGTHS))}:${quote}`;
    const record = random.between(1, 6) === 1 ? (random.pick(quotations) ?? fresh) : fresh;
    quotations.push(record);
    listed++;
    return record;
  };
  const remove = () => {
    if (listed === 0) return add();
    const position = random.pick([1, listed, random.between(1, listed)]);
    listed--;
    return `:remove:${number(position)}`;
  };
  const query = () => {
    const [author = '', ...rest] = (random.pick(quotations) ?? '').split(':');
    const field = random.pick([author, rest.join(':')]);
    const part = random.pick([field, field.slice(-1), field.slice(0, 2), field + text(1), text(1), '']);
    return `:query:${random.pick(['author', 'quote'])}:${random.pick([part.toLowerCase(), part.toUpperCase()])}`;
  };
  const print = () =>
    random.pick([
      `:print:quotelist${random.pick(COMMENTS)}`,
      `:print:heaplist${random.pick(COMMENTS)}`,
      `:print:data:${number(random.pick([0, 1, 99]))}`,
    ]);

  for (let n = random.between(0, 8); n > 0; n--) records.push(add());
  for (let n = random.between(9, 28); n > 0; n--) {
    records.push(random.pick([add, add, add, remove, remove, remove, query, print, print])());
  }
  records.push(':print:heaplist', random.pick([print, query])());
  if (random.between(1, 3) === 1) records.push(wrongRecord(random, listed));
  return records;
}

function wrongRecord(random: Random, listed: number): string {
  const illegal = random.pick(['\t', '\x1f', '\x7f', '\xe9']);
  return random.pick([
    random.pick([`${illegal}a:b`, `a:b${illegal}`, `a${illegal}`, `:echo:${illegal}`, `:${illegal}`]),
    random.pick(['a', '~', ' a', 'a;b']),
    random.pick([
      ':',
      '::',
      ':a:b',
      ':Echo:',
      ':echo',
      ':remove',
      ':print:data',
      ':print:heap',
      ':query:quote',
    ]),
    `:remove:${random.pick([0, -1, '', 'x', listed + 1, listed + 2, 2 ** 31 - 1])}`,
    `:print:data:${random.pick([-1, 196_000, 196_001])}`,
  ]);
}

/** The script up to its first record that depends on unspecified behaviour or on the challenge. */
function fairPart(script: string): string {
  for (const { line, open, defragments } of audit(script)) {
    if (open || defragments)
      return splitLines(script)
        .slice(0, line - 1)
        .join('');
  }
  return script;
}
