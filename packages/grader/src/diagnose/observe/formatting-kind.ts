import { tokensOf } from '../../execute/compare/tokens.ts';
import type { FormattingKind } from '../../model/results.ts';

/** Whether two outputs have this much in common. `vocabulary` holds the words of all expected outputs, in lower case. */
type Match = (expected: string, actual: string, vocabulary: Vocabulary) => boolean;

export interface Vocabulary {
  /** Words and marks in any test's expected output. */
  readonly some: ReadonlySet<string>;
  /** Words in every one. These are fixed text, while the others may be part of an answer, as `not` or `yes` is. */
  readonly all: ReadonlySet<string>;
}

const NUMBER = /^-?\d+(\.\d+)?$/;
const isWord = (token: string) => /^\p{L}/u.test(token);
const lowerTokens = (text: string) => tokensOf(text.toLowerCase());

/** From the slightest difference to the largest. Each also lets through those above it. */
const MATCHES: Record<FormattingKind, Match> = {
  'final-newline': (expected, actual) => expected.replace(/\n$/, '') === actual.replace(/\n$/, ''),
  'line-endings': (expected, actual) => expected.replace(/\r\n?/g, '\n') === actual.replace(/\r\n?/g, '\n'),
  spacing: (expected, actual) => pairUp(tokensOf(expected), tokensOf(actual), (a, b) => a === b),
  'letter-case': (expected, actual) => pairUp(lowerTokens(expected), lowerTokens(actual), (a, b) => a === b),
  digits: (expected, actual) => pairUp(lowerTokens(expected), lowerTokens(actual), isSameValue),
  'extra-text': hasOnlyExtraText,
  wording: hasSameAnswer,
};

/** How an output differs, if its values are right. */
export function formattingKindOf(
  expected: string,
  actual: string,
  vocabulary: Vocabulary,
): FormattingKind | undefined {
  if (expected === actual || tokensOf(expected).length === 0) return undefined;
  return (Object.keys(MATCHES) as FormattingKind[]).find((kind) =>
    MATCHES[kind](expected, actual, vocabulary),
  );
}

export function vocabularyOf(expectedOutputs: readonly string[]): Vocabulary {
  const each = expectedOutputs.map(
    (text) => new Set(lowerTokens(text).filter((token) => !NUMBER.test(token))),
  );
  const some = new Set(each.flatMap((words) => [...words]));
  // One output cannot show which of its words are fixed.
  const isFixed = (word: string) =>
    new Set(expectedOutputs).size > 1 && each.every((words) => words.has(word));
  return { some, all: new Set([...some].filter(isFixed)) };
}

const pairUp = (expected: string[], actual: string[], match: (a: string, b: string) => boolean) =>
  expected.length === actual.length && expected.every((token, index) => match(token, actual[index] ?? ''));

/** 2.50 matches 2.5, 2.500000 and 02.50, and 2.33 matches 2.333333. But 2 for 2.50 is what integer division gives. */
function isSameValue(expected: string, actual: string): boolean {
  if (expected === actual) return true;
  if (!NUMBER.test(expected) || !NUMBER.test(actual)) return false;
  const plain = (text: string) =>
    text
      .replace(/^(-?)0+(?=\d)/, '$1')
      .replace(/(\.\d*?)0+$/, '$1')
      .replace(/\.$/, '');
  const [wanted = 0, got = 0] = [expected, actual].map((text) => text.split('.')[1]?.length ?? 0);
  const decimals = Math.min(wanted, got, 20);
  const isRounded =
    decimals > 0 && wanted !== got && Number(expected).toFixed(decimals) === Number(actual).toFixed(decimals);
  return plain(expected) === plain(actual) || isRounded;
}

/**
 * All of the expected output is there, among prompts or labels. A prompt may hold a number, as "Enter 3 values" does,
 * but a number with no added word beside it, or a word that some answer has, may be a wrong answer.
 */
function hasOnlyExtraText(expected: string, actual: string, { some, all }: Vocabulary): boolean {
  const [wanted, tokens] = [lowerTokens(expected), lowerTokens(actual)];
  // From the end, since prompts come before the answer.
  const isExtra = tokens.map(() => true);
  for (let index = tokens.length - 1; index >= 0 && wanted.length > 0; index--)
    if (isSameValue(wanted.at(-1) ?? '', tokens[index] ?? '')) [isExtra[index]] = [false, wanted.pop()];
  const isAddedWord = (index: number) => isExtra[index] === true && isWord(tokens[index] ?? '');
  // More of the same marks, with no new word, is a wrong drawing rather than a prompt.
  const hasNewWord = tokens.some((token, index) => isAddedWord(index) && !some.has(token));
  const isHarmless = (token: string, index: number) =>
    NUMBER.test(token)
      ? isAddedWord(index - 1) && isAddedWord(index + 1)
      : !some.has(token) || (all.has(token) && hasNewWord);
  return wanted.length === 0 && tokens.every((token, index) => !isExtra[index] || isHarmless(token, index));
}

/** The numbers, and the words that vary between answers, are the same. Only fixed text and punctuation differ. */
function hasSameAnswer(expected: string, actual: string, { some, all }: Vocabulary): boolean {
  const answerIn = (text: string) =>
    lowerTokens(text).filter((token) => NUMBER.test(token) || (some.has(token) && !all.has(token)));
  const answer = answerIn(expected);
  return answer.length > 0 && pairUp(answer, answerIn(actual), isSameValue);
}
