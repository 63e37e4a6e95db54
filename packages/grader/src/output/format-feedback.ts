import type { SubmissionResult, TestResult } from '../model/results.ts';
import { hasFailed } from '../model/test-fact.ts';
import { plural } from '../model/text/excerpt.ts';
import { deepPrintable } from '../model/text/visible.ts';
import { formatCause, indent, shortList } from './format-cause.ts';
import { formatDifference, type Paint, PLAIN } from './format-difference.ts';
import { formatMeasures } from './format-measures.ts';
import { formatRubric, oneLine, scoreLine } from './format-rubric.ts';
import type { Length } from './format-script.ts';
import { prose, wrapProse } from './prose.ts';
import { withCauses } from './with-causes.ts';

/** What short feedback aims at, and how much of a build's warnings and of a script it shows. */
const SHORT_LINES = 60;
const WARNING_LINES = 5;
const SCRIPT_LINES = 20;
const MAX_FILES = 20;

/** Advice may hold tables. A line with no run of spaces is taken for a sentence. */
const SENTENCE_LINE = /(?<=^ *)(?!.* {2})\S.*/gm;

export interface FeedbackOptions {
  /** Colours, such as picocolors. */
  readonly paint?: Paint;
  /** How many failures get their script and diff. By default, all that have them. */
  readonly details?: number;
  /** Groups the tests by topic, and shows no failure that a cause explains. A typical result then fits 60 lines. */
  readonly short?: boolean;
  /** Breaks a sentence into lines, of which each follows `indent` columns. Listings and diffs are not given to it. */
  readonly wrap?: (text: string, indent: number) => string[];
}

/** One submission's result as text that is safe for a terminal: failures, the rubric, the causes, and the score last. */
export function formatFeedback(submission: SubmissionResult, options: FeedbackOptions = {}): string {
  // Names of files and tests may hold control characters too. Afterwards, those could not be told from our colours.
  const result = withCauses(deepPrintable(submission));
  const { paint = PLAIN, details = Number.POSITIVE_INFINITY, short = false } = options;
  const block = (title: string, text?: string) =>
    text ? [paint.dim(`${title}:`), ...indent(text.replace(/\n$/, '').split('\n'))] : [];
  const failures = result.tests.filter(hasFailed).sort((a, b) => Number(a.extra ?? 0) - Number(b.extra ?? 0));
  const failure = (test: TestResult) => [
    prose(paint.bold(`${test.name}: ${test.reason}`)),
    ...indent([
      ...(test.description ? [prose(test.description)] : []),
      ...block(
        'The test said',
        test.message && test.reason?.endsWith(`: ${test.message}`) ? '' : test.message,
      ),
      ...block('Command', test.command),
      ...block(
        test.scriptName ? `Script ${test.scriptName}` : 'Script',
        short ? startOf(test.script) : test.script,
      ),
      ...(test.difference
        ? [paint.dim('First difference:'), ...indent(formatDifference(test.difference, paint))]
        : []),
      ...block('Output', test.stdout),
      ...block('Standard error', test.stderr),
      ...block('To run it again', test.reproduce),
    ]),
  ];
  const { causes } = result;
  const shown = failures
    .filter(({ script, message }) => script !== undefined && (message || !(short && causes.length > 0)))
    .slice(0, short ? Math.min(1, details) : details);
  const left = failures.length - shown.length;
  const { buildLog = '', status } = result;
  const log = short && status === 'graded' ? shortLog(buildLog) : buildLog;
  const before = [
    result.files.length > 0
      ? [prose(paint.dim(`Built from ${oneLine(shortList(result.files, MAX_FILES))}`))]
      : [],
    block('The compiler said', log),
    ...shown.map(failure),
    left > 0 && shown.length > 0 && !short
      ? [prose(paint.dim(`${plural(left, 'more failure')} below; --only TEST shows one in full.`))]
      : [],
    ...result.adjustments.map(({ rule, detail }) => block(`The check ${rule} said`, detail)),
    formatMeasures(result),
    ...result.items.map(({ name, measure }) =>
      block(`Advice on ${name}`, measure?.advice?.replace(SENTENCE_LINE, prose)),
    ),
    [
      ...formatRubric(result, short, paint),
      ...(short && left > 0
        ? [prose(paint.dim('--verbose lists every test, and --only TEST shows one in full.'))]
        : []),
    ],
  ];
  const after = [
    result.notes?.length
      ? [
          paint.yellow('Needs a look:'),
          ...indent(result.notes.map(({ text }) => `- ${prose(oneLine(text))}`)),
        ]
      : [],
    ...(result.lineComments ?? []).map(({ file, line, text, source, outdated }) =>
      block(
        `Comment on ${oneLine(file)}:${line}${outdated ? ' (outdated: it is about earlier work)' : ''}`,
        `${line} | ${source.find((each) => each.line === line)?.text.trim() ?? ''}\n${text}`,
      ),
    ),
    block('Comment', result.comment),
    [
      ...(result.reason ? [prose(paint.red(`${STATUS[result.status]}${result.reason}`))] : []),
      paint.bold(scoreLine(result)),
    ],
  ];
  const lengths = causes.map((): Length => (short ? 'short' : 'full'));
  const text = () =>
    [
      ...before,
      ...causes.map((cause, index) => formatCause(cause, index + 1, lengths[index] ?? 'full', paint)),
      ...after,
    ]
      .filter((lines) => lines.length > 0)
      .map((lines) => `${lines.join('\n')}\n`)
      .join('\n');
  // The causes that cost least are the first to be shortened, and the first cause always keeps its script.
  const lastFirst = [...causes.keys()].reverse();
  const cuts = [
    ...lastFirst.map((index) => [index, 'least'] as const),
    ...lastFirst.slice(0, -1).map((index) => [index, 'heading'] as const),
  ];
  for (const [index, length] of short ? cuts : []) {
    if (text().split('\n').length <= SHORT_LINES + 1) break;
    lengths[index] = length;
  }
  return wrapProse(text(), options.wrap);
}

const STATUS = {
  graded: '',
  'build-failed': 'Not run: ',
  unreadable: 'Not readable: ',
  'grader-error': 'Not graded: ',
};

function startOf(script = ''): string {
  const lines = script.split(/(?<=\n)/);
  return lines.length > SCRIPT_LINES + 1
    ? `${lines.slice(0, SCRIPT_LINES).join('')}… and more, which --verbose shows`
    : script;
}

/** Of a long log, each message's own line, without the source that follows it. */
function shortLog(log: string): string {
  const lines = log.trimEnd().split('\n');
  if (lines.length <= WARNING_LINES + 1) return log;
  // A build may get past an error by leaving a feature out.
  const messages = ['error:', 'warning:'].flatMap((kind) => lines.filter((line) => line.includes(kind)));
  const shown = (messages.length > 0 ? [...new Set(messages)] : lines).slice(0, WARNING_LINES);
  return [...shown, '… and more, which --verbose shows'].join('\n');
}
