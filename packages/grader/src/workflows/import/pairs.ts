import { basename, resolve } from 'node:path';
import { buildOf } from './build-of.ts';
import { findPairs, stemAllocator } from './find-pairs.ts';
import { severalExercisesIn } from './several-exercises.ts';
import type { Source } from './source.ts';
import type { Suite } from './suite.ts';

const SECRET = /secret|hidden|private/i;
/** The data/ folder of a Kattis problem keeps its validators' own tests here. They are often copies of secret cases. */
const VALIDATOR_TESTS = /(^|\/)(invalid_\w+|valid_outputs?)\//;

/** Inputs for stdin, each with its expected output. */
export function importPairs(source: Source): Suite | undefined {
  const pairs = findPairs(source.paths.filter((path) => !VALIDATOR_TESTS.test(path)));
  if (pairs.length === 0) return undefined;

  const tests = new Map<string, Buffer>();
  const stemFor = stemAllocator();
  const isSecret = (input: string) => SECRET.test(`${basename(resolve(source.folder))}/${input}`);
  for (const { input, output } of pairs) {
    const stem = stemFor(input, isSecret(input) ? 'secret/' : '');
    tests.set(`${stem}.in`, source.read(input)).set(`${stem}.out`, source.read(output));
  }
  const inputs = pairs.map(({ input }) => input);
  const hidden = inputs.filter(isSecret).length;
  const rows = [
    ...(hidden < pairs.length ? [{ find: '*.in' }] : []),
    ...(hidden > 0 ? [{ find: 'secret/*.in', hidden: true }] : []),
  ];
  const building = buildOf(source);
  const ambiguous = pairs.find(({ rival }) => rival);
  return {
    layout: 'pairs',
    config: { ...building.keys, defaults: { points: 1, stdinOnly: true }, tests: rows },
    tests,
    notes: [
      severalExercisesIn(inputs),
      building.note,
      `Each test is worth 1 point, and its input comes on stdin. Hidden tests: ${hidden}.`,
      ambiguous &&
        `Where there are two outputs, one is taken: ${ambiguous.output}, and not ${ambiguous.rival}.`,
      'Output is compared byte for byte. To allow for white space, add ignore: [whitespace] under defaults.',
    ].filter((note) => note !== undefined),
  };
}
