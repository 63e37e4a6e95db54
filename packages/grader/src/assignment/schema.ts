import * as z from 'zod';
import { instantOf } from '../model/dates.ts';

export const LANGUAGE_NAMES = ['c', 'c++', 'java', 'python', 'javascript', 'run'] as const;

/** YAML reads `1` as a number, where a person meant text. */
const text = z.union([z.string(), z.number()], { error: 'expected text' }).transform(String);
const name = text.pipe(
  z.string().regex(/^\w[\w.+-]{0,99}$/, 'expected letters, digits, ".", "-" and "_" only'),
);
const points = z.number().min(0).max(1e6);
const deduction = z.number().max(0, 'expected a deduction, such as -10').min(-1e6);
const flag = z.boolean().default(false);
const command = z.string().trim().min(1);
const list = <T extends z.ZodType>(item: T) => z.array(item).default([]);
const oneOrMore = z
  .union([command, z.array(command)], { error: 'expected text, or a list of texts' })
  .transform((value) => [value].flat());

const limits = z
  .strictObject({
    cpuSeconds: z.number().positive().max(3600),
    wallSeconds: z.number().positive().max(3600),
    memoryMiB: z.number().min(8).max(65_536),
    outputKiB: z.number().positive().max(65_536),
    diskMiB: z.number().positive().max(1024),
    processes: z.int().min(1).max(4096),
  })
  .partial()
  .default({});

const test = z.strictObject({
  name: name.describe('The script is tests/NAME.txt, and the expected output tests/NAME.out'),
  points,
  also: z
    .array(
      z.union([name, z.strictObject({ name, run: command })], { error: 'expected a name, or name and run' }),
    )
    .optional()
    .describe('Further scripts in tests/, by name, which must pass too'),
  run: command.optional().describe("A shell command for this test, in place of the assignment's"),
  description: text.optional().describe('One line, shown beside a failure'),
  extra: flag.describe('Extra credit, which is not part of maxScore'),
  hidden: flag.describe('Students see only its name and points'),
  args: list(text).describe('Further arguments for the program'),
  stdin: flag.describe('Give the script on stdin too'),
  compare: z
    .array(z.enum(['stdout', 'stderr', 'exit']))
    .min(1)
    .default(['stdout'])
    .describe('Against tests/NAME.out, NAME.err and NAME.exit'),
  limits: limits.describe('Limits for this test alone'),
  explain: z.boolean().default(true).describe('Shrink the script when the test fails'),
  raw: flag.describe("Keep the byte-order marks and line endings of this test's files"),
});

export const configSchema = z.strictObject({
  formatVersion: z
    .literal(1, 'expected the number 1, the only format that this version of mm reads')
    .default(1),
  name: name.describe('A short name, which students type after mm check'),
  title: text.optional().describe('A longer name'),
  reference: z.string().optional().describe('A built-in engine'),
  settings: z
    .record(z.string(), z.union([z.number(), z.boolean(), z.string()], { error: 'expected a single value' }))
    .optional()
    .describe('Choices that the reference offers, such as the size of its heap'),
  explore: z
    .enum(['plain', 'edges'])
    .optional()
    .describe('Which generator --explore and --mutants use. The driver must know its operations'),
  maxScore: points.optional().describe('What a grade is out of'),
  files: z
    .strictObject({
      sources: oneOrMore.default([]).describe('Patterns for the names of source files'),
      single: flag.describe('Exactly one source file is expected'),
      defines: oneOrMore.default(['main']).describe('Functions that mark the wanted code'),
      library: flag.describe('The sources are linked with a driver'),
      header: z.strictObject({ macro: z.string().regex(/^\w+$/, 'expected the name of a macro') }).optional(),
      data: oneOrMore.default([]).describe('Patterns for further files to keep'),
    })
    .prefault({}),
  build: oneOrMore.default([]).describe('Shell commands, with {sources}, {includes} and {header}'),
  run: command.optional().describe('A shell command, with {script} and {args}'),
  languages: list(z.enum(LANGUAGE_NAMES)).describe('In place of build and run'),
  tools: list(z.string()).describe('Further programs that the commands need'),
  limits: limits.describe('Limits on each test'),
  buildLimits: limits.describe('Limits on the build'),
  tests: list(test),
  generated: z
    .strictObject({
      count: z.int().min(1).max(1000),
      points,
      seed: text.pipe(z.string().min(1)),
      edges: z.boolean().optional().describe('Use the generator that aims at edges'),
    })
    .optional()
    .describe('Hidden tests from the reference and a secret seed; points are for each'),
  warnings: z.strictObject({ points: deduction }).optional().describe('For each compiler warning'),
  checks: list(
    z.strictObject({
      name,
      description: text.optional(),
      run: command.optional().describe('A shell command that must succeed'),
      append: z.string().optional().describe('A C file in driver/ that must compile after the first source'),
      points: deduction,
    }),
  ).describe('Commands run after the build; a failing one costs its points'),
  forbidden: z
    .strictObject({ calls: oneOrMore, objects: command.default('*.o'), points: deduction })
    .optional()
    .describe('Functions that the submitted code must not call'),
  memoryChecks: z
    .strictObject({
      tests: z.array(name).min(1),
      leaks: points,
      errors: points,
      allScripts: z
        .enum(['separately', 'together'])
        .optional()
        .describe('Check every visible script. With together, {script} is many files, for one valgrind'),
    })
    .optional()
    .describe('Tests that are run again under valgrind'),
  handMarked: list(z.strictObject({ name, points, description: text.optional(), extra: flag })).describe(
    'Items that are pending until marks.csv has a mark',
  ),
  due: z
    .strictObject({ date: z.string(), timeZone: z.string() })
    .refine(
      ({ date, timeZone }) => instantOf(date, timeZone) !== undefined,
      'expected a date such as 2027-03-12 23:59 and a time zone such as America/Denver',
    )
    .optional(),
  late: z
    .strictObject({
      percentPerDay: z.number().min(0).max(100),
      maxPercent: z.number().min(0).max(100).default(100),
      graceMinutes: z.number().min(0).default(0),
    })
    .optional(),
});

export type Config = z.output<typeof configSchema>;
export type Check = Config['checks'][number];
export type TestConfig = Config['tests'][number];

/** The settings of each further script of a test. */
export const furtherScriptsOf = (test: TestConfig): TestConfig[] =>
  (test.also ?? []).map((own) => ({
    ...test,
    also: undefined,
    ...(typeof own === 'string' ? { name: own } : own),
  }));
