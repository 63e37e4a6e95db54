import * as z from 'zod';
import { nameLike } from '../../assignment/list-tests.ts';
import { InputError, messageOf } from '../../model/errors.ts';
import { decodeText } from '../../model/text/decode-text.ts';
import { portCommands } from './classroom-commands.ts';
import type { Row, Suite } from './suite.ts';

/** Classroom's usual timeout is ten minutes, which a class of looping programs would use in full. */
const MAX_CPU_SECONDS = 20;

const text = z
  .union([z.string(), z.number()])
  .nullish()
  .transform((value) => String(value ?? ''));
const amount = z.coerce.number().min(0).nullish();
export const testSchema = z.looseObject({
  name: text,
  setup: text,
  run: text,
  input: text,
  output: text,
  comparison: text,
  timeout: amount,
  points: amount,
});

/** Classroom's older format, autograding.json. */
export const importClassroom = (bytes: Buffer, file: string): Suite =>
  classroomSuite(parseTests(bytes, file));

/** GitHub Classroom wants exit status 0, and compares after trimming both texts and turning CRLF into linefeeds. */
export function classroomSuite(given: readonly z.output<typeof testSchema>[]): Suite {
  const { build, commands, notes } = portCommands(given);
  const hasPoints = given.some(({ points }) => points);
  const [tests, taken] = [new Map<string, Buffer>(), new Set<string>()];
  const secondsOf = ({ timeout }: (typeof given)[number]) => Math.min(MAX_CPU_SECONDS, 60 * (timeout || 1));
  const cpuSeconds = Math.max(...given.map(secondsOf));
  const [first] = commands;
  const run = commands.every((each) => each.run === first?.run) ? first?.run : undefined;

  const rows = given.map((test, index): Row => {
    const stem = nameLike(test.name.toLowerCase()).slice(0, 60) || `test-${index + 1}`;
    let name = stem;
    for (let copy = 2; taken.has(name); copy++) name = `${stem}-${copy}`;
    taken.add(name);
    const match =
      test.comparison === 'exact' ? undefined : test.comparison === 'regex' ? 'regex' : 'contains';
    const isCompared = test.output.trim() !== '' || (!match && test.input !== '');
    if (test.input) tests.set(`${name}.txt`, Buffer.from(test.input.replaceAll('\r\n', '\n')));
    if (isCompared) tests.set(`${name}.out`, Buffer.from(`${test.output.replace(/\r\n?/g, '\n')}\n`));
    const unknown = Object.keys(test).filter((key) => !(key in testSchema.shape));
    if (unknown.length > 0)
      notes.push(
        `"${test.name}" has ${unknown.join(' and ')}, which Classroom itself does not read, and is not carried over.`,
      );
    return {
      name,
      points: hasPoints ? (test.points ?? 0) : 1,
      description:
        test.name.toLowerCase() === name ? undefined : test.name.trim().replace(/\s+/g, ' ') || undefined,
      setup: commands[index]?.setup || undefined,
      run: run ? undefined : commands[index]?.run,
      stdin: test.input ? true : undefined,
      ...(isCompared ? { match } : { compare: ['exit'] }),
      limits: secondsOf(test) < cpuSeconds ? { cpuSeconds: secondsOf(test) } : undefined,
    };
  });
  return {
    layout: 'classroom',
    config: {
      files: { project: true },
      build,
      run,
      limits: { cpuSeconds, memoryMiB: 1024, processes: 256 },
      buildLimits: { cpuSeconds: 60, processes: 256 },
      defaults: { exit: 0, ignore: ['outer-space'] },
      tests: rows,
    },
    tests,
    notes: [
      "As in Classroom, the commands run in each student's whole repository, so a student can change any Makefile or test code in it.",
      `Each test gets a new folder, and at most ${MAX_CPU_SECONDS} s of CPU whatever its timeout was.`,
      ...(hasPoints ? [] : ['No test has points, so each is worth 1.']),
      ...notes,
    ],
  };
}

function parseTests(bytes: Buffer, file: string) {
  try {
    return z.object({ tests: z.array(testSchema).min(1) }).parse(JSON.parse(decodeText(bytes))).tests;
  } catch (error) {
    const [issue] = error instanceof z.ZodError ? error.issues : [];
    throw new InputError(
      `cannot import ${file}: ${issue ? `${issue.path.join('.') || 'the file'}: ${issue.message}` : messageOf(error)}`,
    );
  }
}
