import type { Reference } from '../../model/reference.ts';
import { linesOf } from '../observe/text.ts';

/** Whether a candidate still fails. Undefined when the budget of runs is spent. */
export type Fails = (script: string) => Promise<boolean | undefined>;

const MAX_CANDIDATES = 4000;

/**
 * Delta debugging (Zeller and Hildebrandt, "Simplifying and Isolating Failure-Inducing Input", 2002) on
 * lines, in turn with simpler lines, until neither helps. It is the same on every run.
 */
export async function shrink(
  original: string,
  fails: Fails,
  edits: Pick<Reference, 'without' | 'simplify'> = {},
): Promise<string> {
  let script = original;
  let spent = false;
  const tried = new Set([original]);
  const adopt = async (candidate: string) => {
    if (spent || tried.has(candidate)) return false;
    tried.add(candidate);
    const failed = await fails(candidate);
    spent = failed === undefined || tried.size > MAX_CANDIDATES;
    if (failed) script = candidate;
    return failed;
  };
  const count = () => linesOf(script).length;
  const drop = (indexes: number[]) => {
    const dropped = new Set(indexes);
    const rest = () => linesOf(script).filter((_, index) => !dropped.has(index));
    return adopt(edits.without?.(script, dropped) ?? rest().join(''));
  };
  const range = (start: number, end: number) =>
    Array.from({ length: end - start }, (_, index) => start + index);

  const dropRuns = async () => {
    for (let size = 2 ** Math.floor(Math.log2(Math.max(1, count() - 1))); size >= 1; size /= 2) {
      // From the end, since later lines depend on earlier ones.
      for (let end = count(); end > 0 && !spent; end = Math.min(end - size, count()))
        await drop(range(Math.max(0, end - size), end));
    }
  };
  const simplifyOnce = async () => {
    // Making a candidate of a long script is slow, even if it is never tried.
    for (const candidate of spent ? [] : (edits.simplify?.(script) ?? simpler(script))) {
      if (await adopt(candidate)) return true;
      if (spent) break;
    }
    return false;
  };
  const dropPair = async () => {
    for (let second = count() <= 24 ? count() - 1 : 0; second > 0; second--) {
      for (let first = 0; first < second; first++) if (await drop([first, second])) return;
    }
  };

  for (let before = ''; before !== script && !spent; ) {
    before = script;
    await dropRuns();
    while (await simplifyOnce());
    if (before === script) await dropPair();
  }
  return script;
}

/** For scripts whose language we do not know: smaller numbers, and halves of lines. */
export function* simpler(script: string): Generator<string> {
  const replaced = (index: number, length: number, text: string) =>
    script.slice(0, index) + text + script.slice(index + length);
  for (const { 0: digits, index } of script.matchAll(/\d{1,15}/g)) {
    for (const number of [1, Math.floor(Number(digits) / 2), Number(digits) - 1])
      if (number > 0 && number < Number(digits)) yield replaced(index, digits.length, `${number}`);
  }
  for (const { 0: line, index } of script.matchAll(/[^\n]{2,}/g)) {
    for (let size = line.length >> 1; size >= Math.max(1, line.length >> 4); size >>= 1) {
      for (let start = 0; start < line.length; start += size)
        yield replaced(index + start, Math.min(size, line.length - start), '');
    }
  }
}
