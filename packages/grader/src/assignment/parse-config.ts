import type * as z from 'zod';
import { InputError } from '../model/errors.ts';
import { crossCheck } from './cross-check.ts';
import { listTests, type Problem } from './list-tests.ts';
import { parseYaml } from './parse-yaml.ts';
import { type Config, configSchema } from './schema.ts';

const MAX_PROBLEMS = 10;

/** `testPaths` are the files under tests/. `fail` makes an error that names the file, the line and the key. */
export function parseConfig(
  bytes: Buffer,
  file: string,
  testPaths: readonly string[] = [],
): { config: Config; fail(...problems: Problem[]): InputError } {
  const { content, placeOf } = parseYaml(bytes, file);
  const describe = ({ path, message }: Problem) => `${placeOf(path)}: ${keyOf(path)}: ${message}`;
  const failure = (problems: Problem[]) =>
    new InputError([...new Set(problems.map(describe))].slice(0, MAX_PROBLEMS).join('\n'));
  const parsed = configSchema.safeParse(content, { reportInput: true });
  if (!parsed.success) throw failure(parsed.error.issues.flatMap(problemsOf));
  const { defaults = {}, ...typed } = parsed.data;
  const { tests, rows, problems: ofRows } = listTests(typed.tests, defaults, testPaths);
  if (ofRows.length > 0) throw failure(ofRows);
  const config = { ...typed, tests };
  // One row may stand for many tests.
  const atRow = ({ path, message }: Problem) => ({
    path: path.map((part, depth) =>
      depth === 1 && path[0] === 'tests' ? (rows[Number(part)] ?? part) : part,
    ),
    message,
  });
  const problems = [...crossCheck(config)];
  if (problems.length > 0) throw failure(problems.map(atRow));
  return { config, fail: (...problems) => failure(problems.map(atRow)) };
}

const KINDS: Readonly<Record<string, string>> = {
  array: 'a list, such as [a, b]',
  boolean: 'true or false',
  int: 'a whole number',
  number: 'a number',
  object: 'keys with values',
  record: 'keys with values',
  string: 'text',
};

function problemsOf(issue: z.core.$ZodIssue): Problem[] {
  const { path, input } = issue;
  if (issue.code === 'unrecognized_keys') {
    // Within { }, whatever follows a comma is read as a key with no value.
    const hint = (key: string) =>
      issue.input?.[key] === null ? '. Text with a comma needs quotes, and 2,5 is written 2.5' : '';
    return issue.keys.map((key) => ({ path: [...path, key], message: `is not a known key${hint(key)}` }));
  }
  if (input === undefined) return [{ path, message: 'is missing' }];
  const expected =
    issue.code === 'invalid_type'
      ? `expected ${KINDS[issue.expected] ?? issue.expected}`
      : issue.message.replace(/^(Invalid \w+|Too \w+): /, '');
  return [{ path, message: `${expected}, got ${shown(input)}` }];
}

function shown(input: unknown): string {
  if (input === null) return 'nothing';
  if (typeof input !== 'object')
    return (typeof input === 'string' ? JSON.stringify(input) : `${input}`).slice(0, 60);
  // An alias can make a value hold itself, so only the top is looked at.
  const inner = Object.values(input).map((value) => (value instanceof Object ? '…' : shown(value)));
  return (Array.isArray(input) ? `[${inner.join(', ')}]` : `{ ${inner.join(', ')} }`).slice(0, 60);
}

const keyOf = (path: readonly PropertyKey[]) =>
  path
    .map((part, index) => (typeof part === 'number' ? `[${part}]` : `${index ? '.' : ''}${String(part)}`))
    .join('') || 'the file';
