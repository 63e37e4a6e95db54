import type { Run } from './run.ts';

const MAX_PLACES = 40;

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

export const textOf = (bytes?: Buffer): string => bytes?.toString('latin1') ?? '';

export const wrongLineOf = ({ test, stdout }: Run): WrongLine | undefined =>
  firstWrongLine(textOf(test.expected.stdout), stdout);

/**
 * What the wrong lines look like, the first one first, without the script's own names and numbers. So a symptom stays
 * the same while its script shrinks, and a script is never cut down to some other bug that is easier to show.
 */
export function symptomsOf(script: string, expected: string, actual: string): string[] {
  const first = firstWrongLine(expected, actual);
  if (!first) return [];
  const [want, got] = [expected.split('\n'), actual.split('\n')];
  const wanted = new Set(want);
  const isExtra = (index: number) => index < got.length && !wanted.has(got[index] ?? '');
  const isMissing = got.length < want.length && !isExtra(first.index);
  const lines = [isMissing ? (want[first.index] ?? '') : first.text];
  // Of wrong lines in a row, the later ones mostly follow from the first.
  for (let index = first.index + 1; index < got.length && lines.length < MAX_PLACES; index++)
    if (isExtra(index) && !isExtra(index - 1)) lines.push(got[index] ?? '');
  const data = dataIn(script);
  return [...new Set(lines.map((line) => shapeOf(line.slice(0, 200), data)))];
}

/** What the line looks like that should have stood where the output first goes wrong. */
export function wantedOf(run: Run): string {
  const line = textOf(run.test.expected.stdout).split('\n')[wrongLineOf(run)?.index ?? -1] ?? '';
  return shapeOf(line.slice(0, 200), dataIn(textOf(run.test.script)));
}

/** Comments and the names of operations come and go as a script shrinks. */
const dataIn = (script: string) => script.replace(/^#.*| #.*|^[a-z-]+( |$)/gm, '');

function shapeOf(line: string, script: string): string {
  // A transcript repeats the operation before an arrow.
  const operation = /^(\S+).* ->/.exec(line)?.[1] ?? '';
  const leadingNumbers = /^[\s\d-]*/.exec(line)?.[0].match(/\d+/g) ?? [];
  const words = (line.match(/[A-Za-z]{3,}/g) ?? []).filter((word) => !script.includes(word));
  return [operation, leadingNumbers.length, ...words].join(' ');
}

/** The operation on a run's first wrong line, as `shapeOf` puts it. Empty where the output is no transcript. */
export const failingCallOf = ({ symptoms: [first = ''] }: { symptoms: readonly string[] }): string =>
  first.split(' ')[0] ?? '';
