import { outputDependsOnlyOnInput } from '../../assignment/assignment.ts';
import { memoize } from '../../model/memoize.ts';
import type { Reference, ScriptCalls } from '../../model/reference.ts';
import { excerpt } from '../../model/text/excerpt.ts';
import { printable } from '../../model/text/visible.ts';
import { COSTS } from '../observe/budget.ts';
import { beforeCleanUp, type Observation } from '../observe/observation.ts';
import type { Observer } from '../observe/observer.ts';
import { bytesOf, isReadable, linesOf, textOf, withScript } from '../observe/text.ts';
import type { Evidence, Locator, Subject } from './locator.ts';

/** A wrong state can come right again, so bisection finds some call that spoils it. Up to here, each is tried in turn. */
const MAX_LINEAR = 12;

/**
 * A bug often spoils the program's state in one call, and shows only in a later one. So each prefix of the script is run,
 * followed by the reference's read-only queries, to find the first call after which anything is wrong.
 */
export function faultyCall({ observer, reference }: Subject): Locator {
  const calls = reference?.calls;
  if (!reference || !calls) return async () => undefined;
  const runnerFor = memoize((_mode: unknown) => new Map<string, Observation | undefined>());
  return async (run) => {
    const script = textOf(run.test.script);
    if (
      run.stop ||
      !run.differenceKind ||
      !run.test.explain ||
      !outputDependsOnlyOnInput(run.test) ||
      !isReadable(script)
    )
      return undefined;
    const seen = runnerFor(run.mode.tracer);
    const observe: Observe = async (lines) => {
      const text = lines.join('');
      if (!seen.has(text)) seen.set(text, await observeValid(observer, reference, run, text));
      return seen.get(text);
    };
    return findFaultyCall(linesOf(script.replace(/\n?$/, '\n')), reference, calls, observe);
  };
}

/** Runs these lines, unless they are not a valid script. Tests share their first lines, so runs are remembered. */
type Observe = (lines: readonly string[]) => Promise<Observation | undefined>;

async function observeValid(observer: Observer, reference: Reference, like: Observation, script: string) {
  observer.budget.spend(script.length * COSTS.referenceByte);
  if (!reference.isFair(script)) return undefined;
  const test = withScript(like.test, script, { stdout: bytesOf(reference.run(script)) });
  return beforeCleanUp(await observer.observe(test, like.mode));
}

async function findFaultyCall(
  lines: string[],
  reference: Reference,
  calls: ScriptCalls,
  observe: Observe,
): Promise<Evidence | undefined> {
  const isWrong = (run?: Observation) => run?.differenceKind !== undefined;
  const isValidAfter = (count: number) => (query: string) =>
    reference.isFair([...lines.slice(0, count), query].join(''));
  const queries = calls.queries.map((query) => `${query}\n`);

  // A query that is wrong even on a fresh state is itself broken, and says nothing about other calls.
  const start = Math.max(
    0,
    [0, ...lines.keys()].findIndex((_, count) => queries.some(isValidAfter(count))),
  );
  const trusted: string[] = [];
  for (const query of queries)
    if ((await observe([...lines.slice(0, start), query]))?.passes !== false) trusted.push(query);

  const count = await firstWhere(start, lines.length, async (each) =>
    isWrong(await observe([...lines.slice(0, each), ...trusted.filter(isValidAfter(each))])),
  );
  const [prefix, text = ''] = [lines.slice(0, count), lines[count - 1]];
  const call = calls.callOn(lines, count - 1);
  if (!call) return undefined;

  for (const query of [undefined, ...trusted]) {
    const run = await observe(query ? [...prefix, query] : prefix);
    if (!run || !isWrong(run)) continue;
    // Without queries to watch it, an earlier call that returns nothing may be the one that went wrong.
    const isWatched =
      query || queries.includes(text) || (queries.length > 0 && trusted.length === queries.length);
    const mayBeEarlier = prefix.some((_, index) => {
      const earlier = calls.callOn(lines, index);
      return earlier && !earlier.hasResult && earlier.name !== call.name;
    });
    if (!isWatched && mayBeEarlier) return undefined;
    const before = reference.run(lines.slice(0, query ? count : count - 1).join(''));
    const after = (output: string) =>
      excerpt(bytesOf(output.startsWith(before) ? output.slice(before.length) : output), 12, 1000);
    return {
      callKey: `${call.name}: ${run.differenceKind}`,
      call: {
        scriptLine: count,
        text: printable(text.trimEnd().slice(0, 100)),
        function: call.function,
        query: query?.trimEnd(),
        expected: after(textOf(run.test.expected.stdout)),
        actual: after(run.stdout),
      },
    };
  }
  return undefined;
}

/** The least count above `low` for which `holds`, given that it holds for `high`. */
async function firstWhere(
  low: number,
  high: number,
  holds: (count: number) => Promise<boolean>,
): Promise<number> {
  const isShort = high - low <= MAX_LINEAR;
  let [without, within] = [low, high];
  while (within - without > 1) {
    const count = isShort ? without + 1 : (without + within) >> 1;
    if (await holds(count)) within = count;
    else without = count;
  }
  return within;
}
