import { expect, test } from 'vitest';
import { OwnCode } from './own-code.ts';
import { readValgrindLogs } from './valgrind-log.ts';

const own = new OwnCode({ files: new Map(), origins: new Map() });
const errorsIn = (title) => {
  const lines = ['BEGIN', title, '   at 0x4A: main (a.c:7)', '', 'END', 'ERROR SUMMARY: 1 errors'];
  return readValgrindLogs([lines.map((line) => `==7== ${line}\n`).join('')], own).errors;
};

// As valgrind 3.27 words them.
test.each([
  ['realloc() with size 0', 0],
  ['reallocarray() with size 0', 0],
  ['Unsafe allocation with size of zero is implementation-defined', 0],
  ['Invalid read of size 4', 1],
])('"%s" counts as %i errors', (title, count) => {
  expect(errorsIn(title)).toHaveLength(count);
});
