import { posix } from 'node:path';
import { someOf } from '../../select/paths.ts';

/** Words that divide the tests of one exercise by who sees them, by size or by difficulty. */
const KIND_OF_TEST =
  /(?<![a-z])(samples?|examples?|public|visible|secret|hidden|private|small|medium|large|big|easy|hard|basic|edge|random|(group|subtask)[-_]?\d*|tests?|cases?|data|in(put)?s?)(?![a-z])/gi;

/** Ways in which a path can name its exercise, from the surest. */
const EXERCISE_OF: readonly ((input: string) => string)[] = [
  // sum/1.in
  (input) => posix.dirname(input),
  // sum/first/input.txt
  (input) => posix.dirname(posix.dirname(input)),
  // ex01_3.in, sum3.in
  (input) => input.replace(/\d+\D*$/, ''),
  // ex01_empty.in
  (input) => /^\D+\d+(?=[-_.].*\.)/.exec(input)?.[0] ?? '',
];

/** A warning if the inputs fall into several series. Only their author can tell whether one program passes them all. */
export function severalExercisesIn(inputs: readonly string[]): string | undefined {
  for (const exerciseOf of EXERCISE_OF) {
    const sizes = new Map<string, number>();
    for (const input of inputs) {
      const words =
        exerciseOf(input)
          .replace(KIND_OF_TEST, '')
          .match(/[\p{L}\p{N}]+/gu) ?? [];
      sizes.set(words.join('-'), (sizes.get(words.join('-')) ?? 0) + 1);
    }
    const series = [...sizes].flatMap(([name, size]) => (name && size > 1 ? name : []));
    if (series.length > 1)
      return `Warning: these may be the tests of ${series.length} different exercises (${someOf(series)}), but one program must now pass them all. If so, import each from a folder of its own.`;
  }
  return undefined;
}
