import { shown } from '../core/errors.ts';
import { LineError } from '../core/line-error.ts';

export type TraceFormat = 'rep' | 'valgrind' | 'mtrace';

/** How much of a program's own output may come before the first line of a valgrind log. */
const MOST_LINES = 1000;

/** Tells a trace's format from its first lines, which it holds until then. */
export class Detector {
  readonly held: { readonly text: string; readonly line: number }[] = [];
  #stray: { readonly text: string; readonly line: number } | undefined;

  /** Takes the next line that is not blank. Returns the format once it is plain. */
  see(text: string, line: number): TraceFormat | undefined {
    if (/(==|--)(?:[\d:.]+ )?\d+\1(?: |$)/.test(text)) return 'valgrind';
    if (!this.#stray && /^(?:= Start$|@ .* [-+<>!] (?:0x|\(nil\))|[-+<>!] 0x)/.test(text)) return 'mtrace';
    if (!this.#stray && /^[arf]\s+-?\d/.test(text)) return 'rep';
    if (!/^\d+$/.test(text)) this.#stray ??= { text, line };
    if (this.held.push({ text, line }) > MOST_LINES) throw this.failure();
    return undefined;
  }

  failure(): LineError {
    const culprit = this.#stray ?? this.held.at(-1);
    if (!culprit) return new LineError(1, 'the trace is empty');
    const formats = 'a CMU .rep trace, a valgrind --trace-malloc=yes log or an mtrace log';
    return new LineError(culprit.line, `expected ${formats}, not ${shown(culprit.text)}`);
  }
}
