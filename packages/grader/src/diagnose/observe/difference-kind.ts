import { firstWrongLine } from './text.ts';

/**
 * What the first wrong line looks like, and what the right one does, without the script's own names and numbers. It
 * stays the same while a script shrinks, so a script is never shrunk to some other bug that is easier to show.
 */
export function differenceKindOf(script: string, expected: string, actual: string): string | undefined {
  const wrong = firstWrongLine(expected, actual);
  if (!wrong) return undefined;
  // Comments and the names of operations come and go as a script shrinks, so only its arguments count as its own.
  const data = script.replace(/^#.*| #.*|^[a-z-]+( |$)/gm, '');
  const [want, got] = [expected.split('\n'), actual.split('\n')];
  // After a line that is missing or extra, the other side shows whatever comes next, which says nothing of the bug.
  const isMissing = got.length < want.length && (wrong.text === '' || want.includes(wrong.text, wrong.index));
  const isExtra = got.length > want.length && got.includes(want[wrong.index] ?? '', wrong.index);
  const shape = (line = '') => shapeOf(line.slice(0, 200), data);
  return `${isExtra ? '' : shape(want[wrong.index])} | ${isMissing ? '' : shape(wrong.text)}`;
}

function shapeOf(line: string, data: string): string {
  // A transcript repeats the operation before an arrow.
  const operation = /^(\S+).* ->/.exec(line)?.[1] ?? '';
  const leadingNumbers = /^[\s\d-]*/.exec(line)?.[0].match(/\d+/g) ?? [];
  const words = (line.match(/[A-Za-z]{3,}/g) ?? []).filter((word) => !data.includes(word));
  return [operation, leadingNumbers.length, ...words].join(' ');
}
