import { diffArrays } from 'diff';
import type { Sources } from '../../model/sources.ts';
import { nameOf } from '../../select/paths.ts';

/** A diff takes time by the square of its edits. Beyond this many, nothing is taken for the starter's. */
const MAX_EDITS = 300;

/** The lines, from 1, that come from the starter's file of that name, or else from the one of that kind which fits best. */
export function starterLines(path: string, text: string, starter: Sources): number[] {
  const extensionOf = (name: string) => nameOf(name).split('.').at(-1);
  const alike = Object.keys(starter).filter((name) => extensionOf(name) === extensionOf(path));
  const named = alike.filter((name) => nameOf(name) === nameOf(path));
  const own = linesOf(text);
  const found = (named.length > 0 ? named : alike).map((name) =>
    commonLines(linesOf(starter[name] ?? ''), own),
  );
  return found.sort((a, b) => b.length - a.length)[0] ?? [];
}

const linesOf = (code: string) => code.split('\n').map((line) => line.replace(/\s+/g, ''));

/** A brace or an empty line is the same by chance. */
const hasWord = (line: string) => /\w{2}/.test(line);

/** Matches the lines that have a word and occur in both files, which leaves few edits, then adds their equal neighbours. */
function commonLines(given: readonly string[], own: readonly string[]): number[] {
  const candidates = (lines: readonly string[], others: ReadonlySet<string>) =>
    lines.flatMap((text, at) => (others.has(text) && hasWord(text) ? { text, at } : []));
  const [left, right] = [candidates(given, new Set(own)), candidates(own, new Set(given))];
  const textsOf = (lines: typeof left) => lines.map(({ text }) => text);
  const common = new Set<number>();
  const extend = (from: number, to: number, step: number) => {
    for (
      let by = step;
      to + by in own && own[to + by] === given[from + by] && !common.has(to + by);
      by += step
    )
      common.add(to + by);
  };
  let [inLeft, inRight] = [0, 0];
  for (const { added, removed, count } of diffArrays(textsOf(left), textsOf(right), {
    maxEditLength: MAX_EDITS,
  }) ?? []) {
    for (let index = 0; !added && !removed && index < count; index++) {
      const [from = 0, to = 0] = [left[inLeft + index]?.at, right[inRight + index]?.at];
      common.add(to);
      extend(from, to, -1);
      extend(from, to, 1);
    }
    if (!added) inLeft += count;
    if (!removed) inRight += count;
  }
  return [...common].sort((a, b) => a - b).map((at) => at + 1);
}
