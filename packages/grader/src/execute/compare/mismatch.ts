import { commonLength } from './difference.ts';

/** Where two texts fail to agree. A side is absent when it has nothing to set against the other. */
export type Mismatch = readonly [wanted: number | undefined, got: number | undefined] | undefined;

/** When one text stops between words, the other's next word is what is missing or extra. */
export function places(want: string, wanted: number, got: string, at: number): Mismatch {
  const stops = (text: string, index: number, other: string, next: number) =>
    index === text.length && (text === '' || /\s/.test(other.charAt(next)));
  const nextWord = (text: string, index: number) => index + Math.max(0, text.slice(index).search(/\S/));
  if (stops(want, wanted, got, at)) return [undefined, nextWord(got, at)];
  return stops(got, at, want, wanted) ? [nextWord(want, wanted), undefined] : [wanted, at];
}

export function inText(want: string, got: string): Mismatch {
  const length = commonLength(want, got);
  return want === got ? undefined : places(want, length, got, length);
}

/** The place is where the longest start of the wanted text gives out. */
export function asPart(want: string, got: string): Mismatch {
  if (got.includes(want)) return undefined;
  let [found, missing] = [0, want.length];
  while (missing - found > 1) {
    const length = (found + missing) >> 1;
    if (got.includes(want.slice(0, length))) found = length;
    else missing = length;
  }
  return [found, got.indexOf(want.slice(0, found)) + found];
}

/** The first wanted line that did not come, against the first that came and was not wanted. */
export function inAnyOrder(want: string, got: string): Mismatch {
  const firstSpare = (own: string, other: string) => {
    const counts = new Map<string, number>();
    for (const line of linesOf(other)) counts.set(line, (counts.get(line) ?? 0) + 1);
    let index = 0;
    for (const line of linesOf(own)) {
      const left = counts.get(line) ?? 0;
      if (left === 0) return { index, line };
      counts.set(line, left - 1);
      index += line.length + 1;
    }
    return undefined;
  };
  const [missing, extra] = [firstSpare(want, got), firstSpare(got, want)];
  const same = missing && extra ? commonLength(missing.line, extra.line) : 0;
  return missing || extra ? [missing && missing.index + same, extra && extra.index + same] : undefined;
}

const linesOf = (text: string) => (text === '' ? [] : text.replace(/\n$/, '').split('\n'));
