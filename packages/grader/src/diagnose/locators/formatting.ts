import type { Expected } from '../../assignment/assignment.ts';
import { expectsWholeOutput } from '../../assignment/test-schema.ts';
import { compare } from '../../execute/compare/compare.ts';
import { formattingKindOf } from '../observe/formatting-kind.ts';
import { bytesOf } from '../observe/text.ts';
import type { Locator, Subject } from './locator.ts';

/** Comparison settings that an instructor could choose, as written in assignment.yaml, the narrowest first. */
const SETTINGS: Record<string, Expected['rules']> = {
  'ignore: [trailing-space]': { ignore: ['trailing-space'] },
  'ignore: [whitespace]': { ignore: ['whitespace'] },
  'ignore: [case]': { ignore: ['case'] },
  'ignore: [whitespace, case]': { ignore: ['whitespace', 'case'] },
  'tolerance: 0': { tolerance: 0 },
  'tolerance: 0.01': { tolerance: 0.01 },
  'match: contains': { match: 'contains' },
};

const MAX_BYTES = 1 << 20;

/** Says when the values in an output are right, and only its form is wrong. */
export function formatting({ observer, vocabulary }: Subject): Locator {
  // A library's output is the driver's report on it, in which other words mean another verdict.
  if (observer.program.assignment.config.files.library) return async () => undefined;
  return async (run) => {
    const { stdout: expected, rules } = run.test.expected;
    if (run.stop || run.stopped === 'midway' || run.difference?.stream !== 'stdout' || !expected)
      return undefined;
    // With a pattern or a part to find, the expected file is not the whole output.
    if (!expectsWholeOutput(rules) || expected.length + run.stdout.length > MAX_BYTES) return undefined;
    const actual = bytesOf(run.stdout);
    const kind = formattingKindOf(String(expected), String(actual), vocabulary);
    if (!kind) return undefined;
    const forgives = ([, setting]: [string, Expected['rules']]) =>
      !compare({ stream: 'stdout' }, expected, actual, { ...rules, ...setting });
    return {
      formatting: kind,
      forgivenBy: Object.entries(SETTINGS)
        .filter(forgives)
        .map(([text]) => text),
    };
  };
}
