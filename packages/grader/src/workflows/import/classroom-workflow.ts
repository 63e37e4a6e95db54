import { parse } from 'yaml';
import * as z from 'zod';
import { InputError, messageOf } from '../../model/errors.ts';
import { decodeText } from '../../model/text/decode-text.ts';
import { classroomSuite, testSchema } from './classroom.ts';
import type { Suite } from './suite.ts';

const GRADER = /\/autograding-(io|command|python)-grader(@|$)/;
/** Steps that do nothing for a test. */
const PLUMBING = /^actions\/|\/autograding-grading-reporter(@|$)/;

const stepSchema = z.object({
  name: z.coerce.string().optional(),
  uses: z.string().optional(),
  run: z.coerce.string().optional(),
  with: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()]).nullable()).nullish(),
});
const workflowSchema = z.object({
  jobs: z.record(z.string(), z.object({ steps: z.array(stepSchema).default([]) })),
});

export const hasGraderSteps = (bytes: Buffer): boolean => /\/autograding-\w+-grader/.test(decodeText(bytes));

/** Classroom's newer format: a GitHub Actions workflow in which each test is a step. */
export function importClassroomWorkflow(bytes: Buffer, file: string): Suite {
  const notes: string[] = [];
  try {
    const tests = Object.values(workflowSchema.parse(parse(decodeText(bytes))).jobs).flatMap(({ steps }) =>
      testsOfJob(steps, notes),
    );
    if (tests.length === 0)
      throw new Error("it has no step that uses one of Classroom's autograding actions");
    const suite = classroomSuite(tests);
    return { ...suite, notes: [...suite.notes, ...notes] };
  } catch (error) {
    const [issue] = error instanceof z.ZodError ? error.issues : [];
    const cause = issue ? `${issue.path.join('.') || 'the file'}: ${issue.message}` : messageOf(error);
    throw new InputError(`cannot import ${file}: ${cause}`);
  }
}

function testsOfJob(steps: readonly z.output<typeof stepSchema>[], notes: string[]) {
  // A plain step prepares the folder for all the tests after it. Here each test has a new folder, and so repeats it.
  const preparations: string[] = [];
  return steps.flatMap(({ name = '', uses = '', run, with: given }) => {
    const kind = GRADER.exec(uses)?.[1];
    if (run) preparations.push(run.trim());
    if (uses && !kind && !PLUMBING.test(uses)) notes.push(`The step that uses ${uses} is not carried over.`);
    if (!kind) return [];
    // An action gets each of its inputs as trimmed text.
    const input = (key: string) => String(given?.[key] ?? '').trim();
    const title = input('test-name') || name;
    const command = kind === 'python' ? 'python3 -m pytest' : input('command');
    if (!command) throw new Error(`"${title}" has no command`);
    if (kind === 'io' && !['exact', 'contains', 'regex'].includes(input('comparison-method')))
      throw new Error(
        `"${title}": expected exact, contains or regex as comparison-method, got "${input('comparison-method')}"`,
      );
    if (kind === 'python')
      notes.push(
        `"${title}" runs pytest for all of its points or none. For points by case, import the folder of its test files.`,
      );
    const setup = [...preparations, input('setup-command')].filter(Boolean).join(' && ');
    if (`${setup}${command}`.includes('${{'))
      notes.push(`"${title}" has an expression that only GitHub can fill in.`);
    return testSchema.parse({
      name: title,
      setup,
      run: command,
      input: input('input'),
      output: input('expected-output'),
      comparison: input('comparison-method'),
      timeout: input('timeout') || undefined,
      points: input('max-score') || undefined,
    });
  });
}
