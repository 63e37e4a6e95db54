// Feedback mixes sentences, which may be wrapped, with scripts, output and source, which must stay as they are. A line's
// indent is known only once the whole text is put together, so formatters mark where a sentence starts, and it is wrapped
// last. The mark is a control character, and feedback spells those out in everything that it quotes, so none can be faked.
import { stripVTControlCharacters } from 'node:util';

const MARK = '\x1f';

/** Marks the rest of a line as a sentence. */
export const prose = (text: string): string => (text ? MARK + text : '');

/** Wraps each marked sentence under its own first word, and removes the marks. */
export function wrapProse(text: string, wrap = (sentence: string, _indent: number) => [sentence]): string {
  const wrapLine = (line: string) => {
    const [start = '', ...rest] = line.split(MARK);
    if (rest.length === 0) return line;
    const indent = stripVTControlCharacters(start).length;
    return start + wrap(rest.join(''), indent).join(`\n${' '.repeat(indent)}`);
  };
  return text.split('\n').map(wrapLine).join('\n');
}
