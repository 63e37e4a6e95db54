import { type Cause, type Difference, formatDifference } from '@mm/grader';
import { count } from '../../terminal/output.ts';

/** A cause in a few lines without colour, for a reader who sees it apart from the rest of the feedback. */
export function causeLines({
  heading,
  tests,
  rule,
  locations = [],
  script,
  isWholeTest,
  difference,
}: Cause): string[] {
  return [
    heading,
    ...(tests.length > 0 ? [`It fails ${count(tests.length, 'test')}, such as ${tests[0]}.`] : []),
    ...(rule ? [`See "${rule}" in the handout.`] : []),
    ...locations.map(({ file, line, note }) => `${file}:${line}${note ? `: ${note}` : ''}`),
    ...(isWholeTest ? [] : ['Script:', script.trimEnd().replace(/^/gm, '  ')]),
    ...differenceLines(difference),
  ];
}

export const differenceLines = (difference?: Difference): string[] =>
  difference ? formatDifference(difference) : [];
