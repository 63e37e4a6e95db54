import { expect, test } from 'vitest';
import { formattingKindOf, vocabularyOf } from './formatting-kind.ts';

test.each([
  ['13\n', '13', 'final-newline'],
  ['13\n', '13\n\n', 'spacing'],
  ['a\nb\n', 'a\r\nb\r\n', 'line-endings'],
  ['a = 1\n', 'a=1\n', 'spacing'],
  ['1\n2\n', '1 2', 'spacing'],
  ['yes\n', 'Yes\n', 'letter-case'],
  ['2.33\n', '2.333333\n', 'digits'],
  ['01:05:00\n', '1:5:0\n', 'digits'],
  ['13\n', 'Enter 2 numbers: 13\n', 'extra-text'],
  ['min: 1, max: 2\n', '1 2\n', 'wording', 'min: 3, max: 4\n'],
])('%j printed as %j is %s', (expected, actual, kind, ...others) => {
  expect(formattingKindOf(expected, actual, vocabularyOf([expected, ...others]))).toBe(kind);
});

test.each([
  ['1 23\n', '12 3\n'],
  ['2.50\n', '2\n'],
  ['2.33\n', '2.34\n'],
  ['5\n', '-5\n'],
  ['9\n', '4 9 2\n'],
  ['9\n', ''],
  ['prime\n', 'not prime\n', 'not prime\n'],
  ['yes\n', 'no\n', 'no\n'],
  ['7 is odd\n', '7 is even\n', '8 is even\n'],
  ['*\n**\n', '**\n***\n'],
  ['1 + 2\n', '1 - 2\n', '3 - 4\n'],
])('%j printed as %j is a wrong answer', (expected, actual, ...others) => {
  expect(formattingKindOf(expected, actual, vocabularyOf([expected, ...others]))).toBeUndefined();
});
