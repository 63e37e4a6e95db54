import { shown, sum } from '../model/points.ts';
import type {
  AppliedDeduction,
  Finding,
  ItemResult,
  SubmissionResult,
  TestResult,
} from '../model/results.ts';
import { plural } from '../model/text/excerpt.ts';
import { printable } from '../model/text/visible.ts';
import { shortList } from './format-cause.ts';
import type { Paint } from './format-difference.ts';
import { formatLocations } from './format-location.ts';
import { prose } from './prose.ts';

/** A short rubric has at most so many rows for tests that fail. */
const FAILING_ROWS = 12;

interface Row {
  readonly mark: 'pass' | 'partly' | 'fail' | 'pending' | 'dropped';
  readonly name: string;
  readonly points: string;
  readonly notes: readonly (string | false | undefined)[];
  readonly below?: readonly string[];
}

/** A row for each test that ran, each item and each adjustment. When `isShort`, tests share rows by topic. */
export function formatRubric(result: SubmissionResult, isShort: boolean, paint: Paint): string[] {
  const ran = result.tests.filter(({ verdict, dropped }) => verdict !== 'not-run' && !dropped);
  const causeOf = (test: TestResult) =>
    (result.causes ?? []).findIndex(({ tests }) => tests.includes(test.name)) + 1;
  const itemRow = ({
    name,
    points,
    maxPoints,
    reason,
    findings = [],
    kind,
    deductions = [],
    overridden,
  }: ItemResult): Row => ({
    mark:
      points === null
        ? 'pending'
        : points === 0
          ? 'fail'
          : kind === 'measure' && points < maxPoints
            ? 'partly'
            : 'pass',
    name,
    points: `${points ?? '?'}/${shown(maxPoints)}`,
    notes: [
      kind === 'hand' ? 'marked by hand' : reason,
      overridden && deductions.length > 0 && 'this mark replaces the deductions',
      isShort && findings.length > 1 && `--verbose shows all ${findings.length} places`,
    ],
    below: [
      ...findings
        .slice(0, isShort ? 1 : undefined)
        .flatMap((finding) => formatFinding(finding, paint, isShort)),
      ...deductions.flatMap(formatDeduction),
    ],
  });
  const rows: Row[] = [
    ...(isShort ? topicRows(ran, causeOf) : ran.map((test) => testRow(test, causeOf(test)))),
    ...result.tests.filter(({ dropped }) => dropped).map(droppedRow),
    // Where no test was run, memory checks and measures say nothing more.
    ...result.items
      .filter(({ kind }) => ran.length > 0 || (kind !== 'memory' && kind !== 'measure'))
      .map(itemRow),
    ...result.adjustments.map(
      ({ rule, points, reason }): Row => ({
        mark: points > 0 ? 'pass' : 'fail',
        name: rule,
        points: `${points}`,
        notes: [reason],
      }),
    ),
  ];
  const width = Math.max(0, ...rows.map(({ name }) => name.length));
  const marks = {
    pass: paint.green('pass   '),
    partly: paint.yellow('partly '),
    fail: paint.red('FAIL   '),
    pending: paint.yellow('pending'),
    dropped: paint.dim('dropped'),
  };
  return rows.flatMap(({ mark, name, points, notes, below = [] }) => [
    `${marks[mark]} ${name.padEnd(width)} ${points.padStart(7)}  ${prose(oneLine(notes.filter(Boolean).join('; ')))}`.trimEnd(),
    ...below.map((line) => `          ${line}`),
  ]);
}

const formatDeduction = ({ points, description, places }: AppliedDeduction): string[] => [
  `${points}  ${oneLine(description)}`,
  ...places.map(
    ({ file, line, code, outdated }) =>
      `    ${oneLine(`${file}:${line}${outdated ? ' (in earlier work)' : ''} | ${code}`)}`,
  ),
];

function formatFinding(finding: Finding, paint: Paint, isShort: boolean): string[] {
  const { file, line, message, fault, locations } = finding;
  if (!fault || !locations?.length) return [prose(`${file ? `${file}:${line}: ` : ''}${message}`)];
  return [prose(fault.text), ...formatLocations(finding, paint, isShort).map((text) => `  ${text}`)];
}

const testRow = (
  { name, verdict, points, maxPoints, extra, hidden, description, reason, message }: TestResult,
  cause: number,
): Row => ({
  mark: verdict === 'pass' ? 'pass' : points > 0 ? 'partly' : 'fail',
  name,
  points: `${shown(points)}/${shown(maxPoints)}`,
  notes: [
    extra && 'extra credit',
    hidden && 'hidden',
    verdict === 'wrong-output' ? (message?.split('\n')[0] ?? description ?? reason) : reason,
    cause > 0 && `cause ${cause}`,
  ],
});

const droppedRow = (test: TestResult): Row => ({
  ...testRow(test, 0),
  mark: 'dropped',
  notes: [describeDrop(test)],
});

export function describeDrop({ dropped, extra }: TestResult): string {
  if (dropped === 'credit') return 'everyone gets its points';
  return extra ? 'counts for nobody' : 'counts for nobody, and the other tests are scaled up';
}

/** A test's topic is the first word of its name. The topics in which all pass share one row. */
function topicRows(tests: readonly TestResult[], causeOf: (test: TestResult) => number): Row[] {
  const topics = new Map<string, TestResult[]>();
  for (const test of tests) {
    // Extra and hidden tests are not mixed with the others.
    const topic = `${/^\d+$|^.[^-_.\d]*[-_.]?/.exec(test.name)?.[0]}*${test.extra ? ' extra' : ''}${test.hidden ? ' hidden' : ''}`;
    topics.set(topic, [...(topics.get(topic) ?? []), test]);
  }
  const groups = [...topics].map(([topic, all]) => ({
    name: (all.length > 1 ? topic.split(' ')[0] : all[0]?.name) ?? '',
    all,
    failed: all.filter(({ verdict }) => verdict !== 'pass'),
  }));
  const joined = (some: typeof groups, name: string) => ({
    name,
    all: some.flatMap(({ all }) => all),
    failed: some.flatMap(({ failed }) => failed),
  });
  const passing = groups.filter(({ failed }) => failed.length === 0);
  const failing = groups.filter(({ failed }) => failed.length > 0);
  if (failing.length > FAILING_ROWS) failing.push(joined(failing.splice(FAILING_ROWS - 1), 'the rest'));
  const pointsOf = (all: readonly TestResult[]) =>
    `${shown(sum(all.map(({ points }) => points)))}/${shown(sum(all.map(({ maxPoints }) => maxPoints)))}`;

  const passed = joined(passing, '').all;
  const names = [...new Set(passing.map(({ name }) => name))];
  const passRow: Row = {
    mark: 'pass',
    name: plural(passed.length, 'test'),
    points: pointsOf(passed),
    notes: [shortList(names, 7)],
  };
  const failRow = ({ name, all, failed }: (typeof groups)[number]): Row => {
    const [only] = failed as [TestResult];
    if (all.length === 1) return testRow(only, causeOf(only));
    const numbers = [...new Set(failed.map(causeOf))].filter((number) => number > 0).sort((a, b) => a - b);
    const which =
      failed.length === all.length && all.length > 3
        ? `all ${all.length} fail`
        : shortList(
            failed.map(({ name }) => name),
            2,
          );
    const ofAll = (key: 'extra' | 'hidden') => failed.every((test) => test[key]);
    const notes = [
      ofAll('extra') && 'extra credit',
      ofAll('hidden') && 'hidden',
      which,
      numbers.length > 0 && `cause ${numbers.join(', ')}`,
    ];
    return { mark: 'fail', name, points: pointsOf(all), notes };
  };
  return [...(passed.length > 0 ? [passRow] : []), ...failing.map(failRow)];
}

export function scoreLine({ score, maxScore, items, overridden }: SubmissionResult): string {
  if (score === null) return 'No score';
  const pending = items.reduce(
    (total, { points, maxPoints }) => total + (points === null ? maxPoints : 0),
    0,
  );
  const note = overridden
    ? ', set by the instructor'
    : pending > 0
      ? `, with ${plural(shown(pending), 'point')} pending`
      : '';
  return `Score: ${score}/${maxScore}${note}`;
}

export const oneLine = (text: string): string => printable(text).replace(/\s+/g, ' ');
