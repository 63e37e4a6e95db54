import { extname } from 'node:path';
import * as z from 'zod';
import { command, limits, name, oneOrMore, points, text } from './schema-parts.ts';

const path = z
  .string()
  .regex(/^(?!(.*\/)?\.{0,2}(\/|$))/, 'expected a path with no "..", and no "/" at either end');

/** What a test may say, and `defaults` may say for every test. */
export const testSettings = z
  .strictObject({
    points,
    description: text.describe('One line, shown beside a failure'),
    extra: z.boolean().describe('Extra credit, which is not part of maxScore'),
    dropped: z
      .enum(['rescale', 'credit'])
      .describe('Counts for nobody: the other tests are scaled up, or everyone is credited with its points'),
    hidden: z.boolean().describe('Students see only its name and points'),
    script: z
      .union([z.literal(false), path], { error: 'expected a path under tests/, or false' })
      .describe('A file under tests/ in place of NAME.txt, or false for none'),
    files: oneOrMore.describe('Patterns for files under tests/, which the program then finds under tests/'),
    setup: command.describe('A shell command that runs first, in the same folder'),
    run: command.describe("A shell command for this test, in place of the assignment's"),
    args: z.array(text).describe('Further arguments for the program'),
    stdin: z.boolean().describe('Give the script on stdin too'),
    stdinOnly: z.boolean().describe('Give the script on stdin, and not as {script}'),
    compare: z
      .array(z.enum(['stdout', 'stderr', 'exit']))
      .describe('Against tests/NAME.out, NAME.err and NAME.exit. By default [stdout]'),
    output: z.string().describe('The expected stdout, in place of tests/NAME.out'),
    exit: z.int().min(0).max(255).describe('The exit status that is wanted, in place of tests/NAME.exit'),
    writes: oneOrMore
      .pipe(z.array(path))
      .describe('Files that the program must write, as in tests/NAME.writes/'),
    match: z
      .enum(['exact', 'contains', 'regex', 'tokens'])
      .describe('How the expected files are compared. By default exact'),
    ignore: z
      .array(z.enum(['whitespace', 'trailing-space', 'outer-space', 'case', 'order']))
      .describe('Differences that do not count'),
    tolerance: z.number().min(0).describe('How far a number may be off, absolutely or relatively'),
    absoluteTolerance: z.number().min(0).describe('How far a number may be from the expected one'),
    relativeTolerance: z.number().min(0).describe('By what part of the expected number one may be off'),
    checker: name.describe('A file or folder in checkers/, which judges the output'),
    checkerProtocol: z
      .enum(['mm', 'kattis'])
      .describe('kattis for a checker that is a Kattis output validator'),
    checkerArgs: z.array(text).describe('Further arguments for the checker'),
    limits: limits.describe('Limits for this test alone'),
    explain: z.boolean().describe('Shrink the script when the test fails. By default true'),
    raw: z.boolean().describe("Keep the byte-order marks and line endings of this test's files"),
  })
  .partial();

/** A row under `tests`: one test, or a pattern for many. */
export const testEntry = z.strictObject({
  name: name.optional().describe('The script is tests/NAME.txt, and the expected output tests/NAME.out'),
  find: command
    .optional()
    .describe('In place of name: a pattern for scripts under tests/, each of which is a test'),
  case: z.string().min(1).optional().describe('A unit-test case, as mm bless lists it'),
  also: z
    .array(
      z.union([name, z.strictObject({ name, run: command })], { error: 'expected a name, or name and run' }),
    )
    .optional()
    .describe('Further scripts in tests/, by name, which must pass too'),
  ...testSettings.shape,
});

export type TestSettings = z.output<typeof testSettings>;
export type TestEntry = z.output<typeof testEntry>;

export const USUAL: Required<
  Pick<TestSettings, 'extra' | 'hidden' | 'args' | 'stdin' | 'compare' | 'limits' | 'explain' | 'raw'>
> = {
  extra: false,
  hidden: false,
  args: [],
  stdin: false,
  compare: ['stdout'],
  limits: {},
  explain: true,
  raw: false,
};

/** One test, with the defaults filled in. */
export type TestConfig = Omit<z.output<typeof testEntry>, 'find'> &
  typeof USUAL & { name: string; points: number };

/** Whether the expected files are whole outputs, which mm bless can write, and not parts or patterns. */
export const expectsWholeOutput = ({ match }: Pick<TestSettings, 'match'> = {}): boolean =>
  match !== 'contains' && match !== 'regex';

export const nameOf = (further: string | { name: string }): string =>
  typeof further === 'string' ? further : further.name;

/** The settings of each further script of a test. Its file has the extension of the test's own. */
export const furtherScriptsOf = (test: TestConfig): TestConfig[] =>
  (test.also ?? []).map((own) => ({
    ...test,
    also: undefined,
    script: test.script && `${nameOf(own)}${extname(test.script)}`,
    ...(typeof own === 'string' ? { name: own } : own),
  }));
