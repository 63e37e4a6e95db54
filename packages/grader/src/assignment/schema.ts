import * as z from 'zod';
import { instantOf } from '../model/dates.ts';
import { command, limits, name, oneOrMore, points, text } from './schema-parts.ts';
import { type TestConfig, testEntry, testSettings } from './test-schema.ts';
import { unitTestsSchema } from './unit-tests.ts';

export const LANGUAGE_NAMES = ['c', 'c++', 'java', 'python', 'javascript', 'run'] as const;

const deduction = z.number().max(0, 'expected a deduction, such as -10').min(-1e6);
const single = z.union([z.number(), z.boolean(), z.string()]);
const flag = z.boolean().default(false);
const list = <T extends z.ZodType>(item: T) => z.array(item).default([]);

const deductions = z
  .array(z.strictObject({ name, points: deduction, description: text }))
  .refine(
    (all) => new Set(all.map((each) => each.name)).size === all.length,
    'two deductions have the same name',
  )
  .optional()
  .describe('What markers can take off this item with one key');

export const configSchema = z.strictObject({
  formatVersion: z
    .literal(1, 'expected the number 1, the only format that this version of mm reads')
    .default(1),
  name: name.describe('A short name, which students type after mm check'),
  title: text.optional().describe('A longer name'),
  reference: z.string().optional().describe('A built-in engine'),
  settings: z
    .record(
      z.string(),
      z.union([single, z.record(z.string(), single)], {
        error: 'expected a single value',
      }),
    )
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
      project: z
        .boolean()
        .optional()
        .describe('Take the whole project as it is laid out, as for its Makefile'),
    })
    .prefault({}),
  prebuild: command
    .optional()
    .describe('A shell command, run once on driver/ alone. Every build gets what it makes'),
  build: oneOrMore
    .default([])
    .describe('Shell commands, with {sources}, {includes}, {header} and {settings}'),
  run: command.optional().describe('A shell command, with {script} and {args}'),
  languages: list(z.enum(LANGUAGE_NAMES)).describe('In place of build and run'),
  optimize: z.boolean().optional().describe('With languages: compile C and C++ with -O2'),
  unitTests: unitTestsSchema
    .optional()
    .describe('The framework of the test files in tests/visible/ and tests/hidden/'),
  tools: list(z.string()).describe('Further programs that the commands need'),
  limits: limits.default({}).describe('Limits on each test'),
  afterTimeouts: z
    .strictObject({ count: z.int().min(1), cpuSeconds: z.number().positive().max(3600) })
    .optional()
    .describe('A shorter limit for the remaining tests, once this many have timed out'),
  buildLimits: limits.default({}).describe('Limits on the build'),
  defaults: testSettings.optional().describe('Settings for every test that does not have its own'),
  tests: list(testEntry),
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
  measures: z
    .array(
      z.strictObject({
        name,
        points,
        zero: z.number().describe('A mean this bad earns nothing'),
        full: z.number().describe('A mean this good earns all the points'),
        scale: z
          .enum(['linear', 'logarithmic'])
          .optional()
          .describe('On a logarithmic scale, each halving or doubling is worth the same'),
        unit: text.optional(),
        description: text.optional(),
        run: command
          .optional()
          .describe('Prints a number for each {script}. Without it, each test writes measures.txt'),
        tools: z
          .array(z.string())
          .optional()
          .describe('Programs that run needs. Without one, the points are pending'),
        needs: name.optional().describe('A check that must pass, or the points are lost'),
        scaledBy: z
          .strictObject({ measure: name, until: z.number().positive().max(1) })
          .optional()
          .describe('Scales the points down until an earlier measure earns this share of its own'),
        columns: z
          .record(z.string(), text)
          .optional()
          .describe('Headings for further numbers of measures.txt, which are shown in the same unit'),
        advice: command.optional().describe('Prints advice for the student, when a test has passed'),
      }),
    )
    .optional()
    .describe('Points for the mean of a number that each test gives'),
  handMarked: list(
    z.strictObject({ name, points, description: text.optional(), extra: flag, deductions }),
  ).describe('Items that are pending until marks.csv has a mark'),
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

/** With every test listed by name, and complete. */
export type Config = Omit<z.output<typeof configSchema>, 'tests' | 'defaults'> & { tests: TestConfig[] };
export type Check = Config['checks'][number];
export type Measure = NonNullable<Config['measures']>[number];
