// Scripts and outputs are handled as Latin-1, one character for each byte, so that any bytes survive.
import type { Test } from '../../assignment/assignment.ts';

export const textOf = (bytes?: Buffer): string => bytes?.toString('latin1') ?? '';

export const bytesOf = (text: string): Buffer => Buffer.from(text, 'latin1');

/** Each with its line break. */
export const linesOf = (text: string): string[] => (text === '' ? [] : text.split(/(?<=\n)/));

/** A test that is run as this one is, on another script. */
export const withScript = (test: Test, script: string, expected: Test['expected']): Test => ({
  ...test,
  script: bytesOf(script),
  expected,
});

/** A student takes in this much at a glance. */
export const isShort = (script: string): boolean => script.length <= 200 && linesOf(script).length <= 5;

/** A longer script is too long to read, and too slow to run once for each of its lines. */
export const isReadable = (script: string): boolean =>
  script.length <= 20_000 && linesOf(script).length <= 200;

export interface WrongLine {
  /** From 0. */
  readonly index: number;
  /** Empty where the output ends too soon. */
  readonly text: string;
}

export function firstWrongLine(expected: string, actual: string): WrongLine | undefined {
  if (expected === actual) return undefined;
  const [want, got] = [expected.split('\n'), actual.split('\n')];
  const differs = got.findIndex((line, index) => line !== want[index]);
  const index = differs < 0 ? got.length - 1 : differs;
  return { index, text: got[index] ?? '' };
}
