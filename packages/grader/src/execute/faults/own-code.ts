import { posix } from 'node:path';
import { memoize } from '../../model/memoize.ts';
import type { Fault, Frame, Location } from '../../model/results.ts';
import { decodeText } from '../../model/text/decode-text.ts';
import { printable } from '../../model/text/visible.ts';
import type { Plan } from '../../select/plan.ts';

export const MAX_LOCATIONS = 3;
const MAX_FRAMES = 8;
const MAX_WIDTH = 140;

/** A place as a tool names it. It may be in the driver or a library. */
export interface RawFrame {
  readonly path: string;
  readonly line: number;
  readonly name?: string;
}

/** What a tool saw: the calls that were running, the innermost first, and those of earlier events that bear on it. */
export interface FaultReport {
  readonly kind: string;
  readonly text: string;
  readonly isOutOfBoundsRead?: boolean;
  readonly stack: readonly RawFrame[];
  readonly earlier?: readonly (readonly [note: string, stack: readonly RawFrame[]])[];
}

export interface Located {
  readonly fault: Fault;
  readonly locations: Location[];
  /** The same for faults that start at one place: where a value was left unset, or else where it first goes wrong. */
  readonly origin?: string;
  readonly isOutOfBoundsRead?: boolean;
}

/** The submitted files of a build. Only these are ever named or quoted, whatever a program or a tool reports. */
export class OwnCode {
  constructor(private readonly plan: Pick<Plan, 'files' | 'origins'>) {}

  readonly #linesOf = memoize((file: string) => {
    const [place = ''] = [...this.plan.origins].find(([, origin]) => origin === file) ?? [];
    return decodeText(this.plan.files.get(place) ?? Buffer.alloc(0))
      .replace(/\r?\n$/, '')
      .split(/\r\n?|\n/);
  });

  /** Jobs run in a folder named `work`. Java gives a file's name alone. */
  readonly #fileAt = memoize((path: string) => {
    const [plain, all] = [posix.normalize(path), [...this.plan.origins]];
    const found =
      all.find(([place]) => plain === place || plain.endsWith(`/work/${place}`)) ??
      all.find(([place]) => plain === posix.basename(place));
    return found?.[1];
  });

  frames(stack: readonly RawFrame[]): Frame[] {
    return stack.flatMap(({ path, line, name }) => {
      const file = this.#fileAt(path);
      if (file === undefined || !(line >= 1 && line <= this.#linesOf(file).length)) return [];
      return { file, line, function: name && printable(name).slice(0, 80) };
    });
  }

  /** The head of the loop whose code is on these lines. `while (1)` and `do` have no code of their own. */
  loopAround(places: readonly RawFrame[]): RawFrame | undefined {
    const heads = places.flatMap((place) => {
      const lines = this.#linesOf(this.#fileAt(place.path) ?? '');
      const isHead = (line: number) => /\b(while *\(|for *\(|do *(\{|$))/.test(lines[line - 1] ?? '');
      // A brace in the first column, or a name, starts or ends a function. Compilers put blocks of their own there.
      const isEdge = /^\w.*\(.*[^;]$|^[{}]/.test(lines[place.line - 1] ?? '') && !isHead(place.line);
      const above = isEdge ? [] : [0, 1, 2, 3, 4].map((up) => place.line - up);
      return { place, line: above.find(isHead) };
    });
    const [first] = heads.filter(({ line }) => line).sort((a, b) => a.place.line - b.place.line);
    return first?.line ? { ...first.place, line: first.line } : undefined;
  }

  location(frame: Frame, evidence: Location['evidence'], note?: string): Location {
    const first = Math.max(1, frame.line - 1);
    const source = this.#linesOf(frame.file)
      .slice(first - 1, frame.line + 1)
      .map((text, index) => ({ line: first + index, text: clipped(text) }));
    return { ...frame, file: printable(frame.file), evidence, note, source };
  }

  /** Where it happened, then the earlier events, then the callers. */
  locate(
    { kind, text, stack, isOutOfBoundsRead, earlier = [] }: FaultReport,
    method: Location['method'],
  ): Located {
    // A function that calls itself is listed once.
    const frames = distinctLines(this.frames(stack));
    const seen = (some: Frame[], note?: string) =>
      some.map((frame) => ({ ...this.location(frame, 'seen', note), method }));
    const events = [
      ...seen(frames.slice(0, 1)),
      ...earlier.flatMap(([note, calls]) => {
        const [place, caller] = this.frames(calls);
        return seen(
          place ? [place] : [],
          caller ? `${note}, for ${caller.function} at line ${caller.line}` : note,
        );
      }),
    ].slice(0, MAX_LOCATIONS);
    const callers = seen(frames.slice(1), 'called from here').map((place) => ({ ...place, isCaller: true }));
    const start = kind === 'never-set' ? events.at(-1) : events[0];
    const outer =
      frames.length > MAX_FRAMES ? frames.toSpliced(MAX_FRAMES - 1, frames.length - MAX_FRAMES) : frames;
    return {
      fault: {
        kind,
        text: printable(text),
        stack: outer.map((frame) => ({ ...frame, file: printable(frame.file) })),
      },
      locations: [...events, ...callers].slice(0, MAX_LOCATIONS),
      origin: start && `${kind} ${start.file}:${start.line}`,
      isOutOfBoundsRead,
    };
  }
}

export const distinctLines = (frames: readonly Frame[]): Frame[] =>
  frames.filter(
    (frame, index) =>
      frames.findIndex(({ file, line }) => file === frame.file && line === frame.line) === index,
  );

function clipped(line: string): string {
  const text = line.replaceAll('\t', '    ').trimEnd();
  return printable(text.length > MAX_WIDTH ? `${text.slice(0, MAX_WIDTH)}…` : text);
}
