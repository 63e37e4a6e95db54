import type { Cause } from '../model/results.ts';
import { plural } from '../model/text/excerpt.ts';
import type { Paint } from './format-difference.ts';
import { prose } from './prose.ts';

/**
 * How much of a cause is shown. `full` has all of the difference, `short` only its first line, `least` has the script
 * on one line, and `heading` has only the heading, the points and the first place.
 */
export type Length = 'full' | 'short' | 'least' | 'heading';

const SCRIPT_LINES = { full: Number.POSITIVE_INFINITY, short: 14, least: 4, heading: 0 };
/** A script's first lines set the scene, as with the size of the heap. */
const OPENING_LINES = 2;

interface Mark {
  readonly line: number;
  readonly text: string;
  readonly note: string;
}

/** A cause's script, with a mark at the faulty call and at the line where the program stops. */
export function formatScript(cause: Cause, length: Length, paint: Paint): string[] {
  const { script, isWholeTest } = cause;
  const marks = marksOf(cause);
  const arrow = ({ note }: Mark) => `  ${prose(paint.red(`<- ${note}`))}`;
  if (isWholeTest) return marks.map((mark) => `Line ${mark.line} of the test: ${mark.text}${arrow(mark)}`);
  const lines = (script || '(empty)')
    .replace(/\n$/, '')
    .split('\n')
    .map((text, index) => [text, ...marks.filter(({ line }) => line === index + 1).map(arrow)].join(''));
  if (length === 'least' && script.length <= 200)
    return [`${paint.dim('Script:')} ${prose(lines.join(' ⏎ '))}`];
  return shortened(lines, SCRIPT_LINES[length], marks[0]?.line ?? lines.length, paint).map(
    (line, index) => `${paint.dim(index === 0 ? 'Script:' : '       ')} ${line}`,
  );
}

function marksOf({ call, running, fault }: Cause): Mark[] {
  const inFunction = (name?: string) => (name ? `, in ${name}` : '');
  const marks: Mark[] = [];
  if (call) {
    const what = call.query ? 'the state is first wrong after this call' : 'this call gives a wrong result';
    marks.push({ line: call.scriptLine, text: call.text, note: what + inFunction(call.function) });
  }
  if (running) {
    const outermost = fault?.stack.at(-1)?.function ?? '';
    const name = /^(main|<module>|Object\.<anonymous>)$/.test(outermost) ? undefined : outermost;
    marks.push({
      ...running,
      note: `stops ${running.orLater ? 'here or later' : 'here'}${inFunction(name)}`,
    });
  }
  return marks;
}

/** Keeps the opening lines, and the latest run of lines that includes the line numbered `marked`. */
function shortened(lines: string[], most: number, marked: number, paint: Paint): string[] {
  if (lines.length <= most + 1) return lines;
  const kept = most - OPENING_LINES;
  const start = Math.max(OPENING_LINES, Math.min(marked - 1, lines.length - kept));
  const gap = (left: string[]) =>
    left.length > 1 ? [paint.dim(`… ${plural(left.length, 'more line')}, which --verbose shows`)] : left;
  return [
    ...lines.slice(0, OPENING_LINES),
    ...gap(lines.slice(OPENING_LINES, start)),
    ...lines.slice(start, start + kept),
    ...gap(lines.slice(start + kept)),
  ];
}
