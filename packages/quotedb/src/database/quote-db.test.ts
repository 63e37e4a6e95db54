import { expect, test } from 'vitest';
import { QuoteDb } from './quote-db.ts';

function fragmented(options) {
  const db = new QuoteDb({ heapSize: 20, ...options });
  for (const author of ['d', 'c', 'b', 'a']) db.add(author, author.repeat(2));
  db.remove(4);
  db.remove(2);
  return db;
}

test.for([
  ['illegal character', (db) => db.add('a:b', 'c')],
  ['illegal character', (db) => db.add('', 'c')],
  ['illegal character', (db) => db.add('a', 'é')],
  ['no such quotation', (db) => db.remove(0)],
  ['no such quotation', (db) => db.remove(1.5)],
  ['no such quotation', (db) => db.remove(3)],
  ['out of memory', (db) => db.add('e', 'too long')],
])('%s changes nothing', ([kind, misuse]) => {
  const db = fragmented({ defrag: true });
  const before = [db.layout(), db.heap.memory.slice()];
  expect(() => misuse(db)).toThrow(expect.objectContaining({ name: 'QuoteDbError', kind }));
  expect([db.layout(), db.heap.memory]).toEqual(before);
});

test('defragments only when asked to, and keeps the text with its record', () => {
  expect(() => fragmented().add('e', 'seven..')).toThrow(
    '10 bytes are needed, and the biggest free block has 5',
  );
  const db = fragmented({ defrag: true });
  db.add('e', 'seven..');
  expect(String.fromCharCode(...db.heap.memory)).toBe('c\0cc\0a\0aa\0e\0seven..\0');
  expect(db.quotations().map(({ address }) => address)).toEqual([5, 0, 10]);
  db.heap.check();
});
