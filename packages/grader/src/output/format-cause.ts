import { sum } from '../model/points.ts';
import type { Explanation, SubmissionResult, TestResult } from '../model/results.ts';
import { plural } from '../model/text/excerpt.ts';
import { printable } from '../model/text/visible.ts';
import { formatDifference, type Paint } from './format-difference.ts';
import { formatLocations } from './format-location.ts';

const costOf = (tests: readonly TestResult[]) =>
  sum(tests.map(({ maxPoints, extra }) => (extra ? 0 : maxPoints)));

export interface ListedCause {
  readonly explanation: Explanation;
  /** The tests whose `explanation` it is. */
  readonly tests: readonly TestResult[];
}

/** `full` has all of the difference, `short` only its first line, and `least` has the script on one line. */
export type Length = 'full' | 'short' | 'least';

/** Each distinct explanation, the one that costs most first. Missing features come after bugs. */
export function causesOf({ tests }: SubmissionResult): ListedCause[] {
  const causes = new Map<string, { explanation: Explanation; tests: TestResult[] }>();
  for (const test of tests) {
    for (const explanation of [test.explanation ?? [], test.moreExplanations ?? []].flat()) {
      const key = `${explanation.mistake} ${explanation.fault?.text} ${explanation.script}`;
      causes.set(key, causes.get(key) ?? { explanation, tests: [] });
      if (explanation === test.explanation) causes.get(key)?.tests.push(test);
    }
  }
  const isMissing = ({ explanation }: ListedCause) => Number(explanation.isMissingFeature ?? 0);
  return [...causes.values()].sort(
    (a, b) => isMissing(a) - isMissing(b) || costOf(b.tests) - costOf(a.tests),
  );
}

export function formatCause(cause: ListedCause, number: number, length: Length, paint: Paint): string[] {
  const { explanation, tests } = cause;
  const { summary, rule, fault, reason, difference } = explanation;
  const title = summary ?? fault?.text ?? (reason ? `The program fails: ${reason}.` : 'The output is wrong.');
  const names = tests.map(({ name }) => name);
  const about = [
    tests.length > 0
      ? `${pointsOf(tests)}: ${shortList(names, length === 'full' ? 4 : 2)}.`
      : 'No lost points are put down to this.',
    rule && `See "${rule}" in the handout.`,
  ].filter(Boolean);
  const isCutOff = explanation.running && (length === 'least' || isUnfinished(explanation));
  const rows =
    length === 'full' ? difference?.rows : difference?.rows.filter(({ same }) => !same).slice(0, 1);
  const differs = difference && rows && !isCutOff ? formatDifference({ ...difference, rows }, paint) : [];
  if (length === 'least' && explanation.isMissingFeature)
    return [paint.bold(`Cause ${number}: ${title}`), ...indent([paint.dim(about.join(' '))])];
  return [
    paint.bold(`Cause ${number}: ${title}`),
    ...indent([
      paint.dim(about.join(' ')),
      ...scriptOf(explanation, length, paint),
      ...(length === 'full' ? differs : differs.slice(0, 2)),
      ...(summary && fault ? [fault.text] : []),
      ...formatLocations(explanation, paint, length === 'least'),
    ]),
  ];
}

function pointsOf(tests: readonly TestResult[]): string {
  const [lost, extra] = [costOf(tests), sum(tests.map(({ maxPoints, extra }) => (extra ? maxPoints : 0)))];
  if (extra === 0) return plural(lost, 'point');
  return lost === 0 ? plural(extra, 'extra point') : `${plural(lost, 'point')} and ${extra} extra`;
}

/** The output is right as far as it goes. */
const isUnfinished = ({ expected, actual }: Explanation) => expected.startsWith(actual);

function scriptOf(
  { script, isWholeTest, running, fault }: Explanation,
  length: Length,
  paint: Paint,
): string[] {
  const call = fault?.stack.at(-1)?.function;
  const inCall = call && !/^(main|<module>|Object\.<anonymous>)$/.test(call) ? `, in ${call}` : '';
  const stops = `stops ${running?.orLater ? 'here or later' : 'here'}${inCall}`;
  if (isWholeTest)
    return running ? [`Line ${running.line} of the test: ${running.text}  ${paint.red(`<- ${stops}`)}`] : [];
  const lines = printable(script).replace(/\n$/, '').split('\n');
  const marked = lines.map((line, index) =>
    index + 1 === running?.line ? `${line}  ${paint.red(`<- ${stops}`)}` : line,
  );
  if (length === 'least' && script.length <= 200) return [`${paint.dim('Script:')} ${marked.join(' ⏎ ')}`];
  const left = length === 'full' ? 0 : marked.length - (length === 'short' ? 14 : 4);
  const shown =
    left > 1
      ? marked.toSpliced(2, left, paint.dim(`… ${plural(left, 'more line')}, which --verbose shows`))
      : marked;
  return (script ? shown : ['(empty)']).map(
    (line, index) => `${paint.dim(index === 0 ? 'Script:' : '       ')} ${line}`,
  );
}

export const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

export const shortList = (names: readonly string[], most: number): string =>
  names.length > most + 1
    ? `${names.slice(0, most).join(', ')} and ${names.length - most} more`
    : names.join(', ');
