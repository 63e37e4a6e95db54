import type { Difference, Explanation, FaultyCall, FormattingKind } from '../model/results.ts';

const FORMATTING: Record<Exclude<FormattingKind, 'final-newline'>, string> = {
  'line-endings': 'The answer is right, but its lines end differently.',
  spacing: 'The answer is right, but its spaces or line breaks differ.',
  'letter-case': 'The answer is right, but its upper and lower case differ.',
  digits: 'The answer is right, but a number is printed with too many or too few digits.',
  'extra-text': 'The answer is right, but the program prints extra text.',
  wording: 'The values are right, but the text around them differs.',
};

const MAX_QUOTED = 60;

/** One sentence that says what is wrong, from the strongest evidence that there is. `reason` is the judge's. */
export function headingOf(
  { summary, fault, formatting, call, difference, expected, actual }: Explanation,
  reason: string,
  isKilled: boolean,
): string {
  if (summary ?? fault) return summary ?? fault?.text ?? '';
  if (isKilled) return `The program fails: ${reason}.`;
  if (formatting === 'final-newline') {
    const hasNewline = wrongRowOf(difference)?.expected?.text.endsWith('⏎') === true;
    return `The answer is right, but ${hasNewline ? 'the final newline is missing' : 'there is an extra newline at the end'}.`;
  }
  if (formatting) return FORMATTING[formatting];
  if (call) return aboutCall(call);
  // A driver that only checks rules prints "ok", or else a sentence about the first that is broken.
  if (expected === 'ok\n' && /^line \d+: /.test(actual)) return `At ${actual.split('\n')[0]?.slice(0, 200)}.`;
  return difference
    ? aboutDifference(difference)
    : `${reason.charAt(0).toUpperCase()}${reason.slice(1).replace(/\.$/, '')}.`;
}

function aboutCall({ function: name, text, query, expected, actual }: FaultyCall): string {
  const [want, got] = [expected.split('\n'), actual.split('\n')];
  const at = Math.max(
    0,
    want.findIndex((line, index) => line !== got[index]),
  );
  // A transcript repeats the call before an arrow.
  const [right, wrong] = [want[at], got[at]].map((line = '') => quoted(line.replace(/^.* -> /, '')));
  const caller = name ?? quoted(text);
  return query
    ? `After ${caller}, the state is wrong: ${query} shows ${wrong} instead of ${right}.`
    : `${caller} gives ${wrong} instead of ${right}.`;
}

function aboutDifference(difference: Difference): string {
  const { stream, file, line } = difference;
  // The rows pair up equal lines, which may put the two versions of this one in different rows.
  const sideOf = (side: 'expected' | 'actual') =>
    difference.rows.length === 1
      ? difference.rows[0]?.[side]
      : difference.rows.find((row) => row[side]?.line === line)?.[side];
  const [expected, actual] = [sideOf('expected'), sideOf('actual')];
  const what = file ?? (stream === 'stdout' ? 'the output' : 'stderr');
  if (!actual) return `Line ${line} of ${what} is missing: it should be ${quoted(expected?.text)}.`;
  if (!expected) return `Line ${line} of ${what}, ${quoted(actual.text)}, should not be there.`;
  const [, request] = /^(.* -> )/.exec(expected.text) ?? [];
  if (request && actual.text.startsWith(request))
    return `${quoted(request.slice(0, -4))} gives ${quoted(actual.text.slice(request.length))} instead of ${quoted(expected.text.slice(request.length))}.`;
  return `Line ${line} of ${what} is ${quoted(actual.text)} instead of ${quoted(expected.text)}.`;
}

const wrongRowOf = (difference?: Difference) => difference?.rows.find(({ same }) => !same);

function quoted(line = ''): string {
  const text = line.replace(/⏎$/, '');
  if (text === '') return 'nothing';
  return `"${text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text}"`;
}
