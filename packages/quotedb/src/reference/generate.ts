import { trimDumps } from './fairness.ts';
import { Random } from './random.ts';

const AUTHORS = [
  'Ant',
  'ant',
  'Bee',
  'Bee Eater',
  'cat',
  'Crow',
  'FOX',
  'Fox',
  'owl',
  'Yak',
  'A Flock of Grey Wild Geese',
];
const WORDS = [
  'a',
  'all',
  'Be',
  'bell',
  'day:',
  'END',
  'no',
  'now,',
  'One',
  'so',
  'the',
  'Then',
  '50%',
  'lll',
];
/** Few sizes, some the sum of others, so that ties and exact fits are common. */
const SIZES = [8, 8, 12, 12, 12, 16, 16, 20, 24, 32, 44];

/** A valid script of some 60 to 200 records of every type, which never needs the challenge. */
export function generate(seed: number): string {
  const random = new Random(seed);
  const records: string[] = [];
  const quotations: string[] = [];
  let listed = 0;
  const add = () => {
    const author = random.pick(AUTHORS);
    const fresh = `${author}:${random.text(WORDS, Math.max(0, random.pick(SIZES) - author.length - 2))}`;
    const record = quotations.length > 0 && random.between(1, 8) === 1 ? random.pick(quotations) : fresh;
    quotations.push(record);
    records.push(record);
    listed++;
  };
  const remove = () => records.push(`:remove:${random.between(1, listed--)}`);

  for (let round = random.between(3, 6); round > 0; round--) {
    for (let n = random.between(6, 12); n > 0; n--) add();
    records.push(look(random), look(random));
    for (let n = random.between(3, listed - 1); n > 0; n--) {
      remove();
      if (random.between(1, 3) === 1) add();
      records.push(random.between(1, 2) === 1 ? ':print:heaplist' : look(random));
    }
  }
  records.push(':print:quotelist', ':print:heaplist', ':print:data:9999');
  if (random.between(1, 3) === 1) records.splice(random.between(0, records.length - 1), 0, ':echo:');
  return trimDumps(`${records.join('\n')}\n`);
}

function look(random: Random): string {
  const part = (texts: readonly string[]) => {
    const text = random.pick(texts).slice(random.between(0, 1), random.between(2, 5)).trimEnd();
    return random.pick([text, text.toLowerCase(), text.toUpperCase()]);
  };
  return random.pick([
    ':print:quotelist',
    `:print:data:${random.between(0, 400)}`,
    `:query:author:${part(AUTHORS)}`,
    `:query:quote:${part(WORDS)}`,
  ]);
}
