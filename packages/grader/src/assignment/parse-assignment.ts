import { join, resolve } from 'node:path';
import type { Files } from '../model/files.ts';
import { sum } from '../model/points.ts';
import type { Assignment, LoadOptions, Test } from './assignment.ts';
import { loadReference } from './load-reference.ts';
import { parseConfig } from './parse-config.ts';
import { type Config, furtherScriptsOf, type TestConfig } from './schema.ts';
import { EXTENSIONS, generateTests, makeTest, normalizeText } from './tests.ts';

interface ParseOptions extends LoadOptions {
  readonly folder: string;
  /** Leaves the expected files unread, for the command that is about to write them. */
  readonly blessing?: boolean;
}

export async function parseAssignment(files: Files, options: ParseOptions): Promise<Assignment> {
  const { folder, references, blessing } = options;
  const { config, fail } = parseConfig(
    files.get('assignment.yaml') ?? Buffer.alloc(0),
    join(folder, 'assignment.yaml'),
  );
  const reference = await loadReference(config, references, fail);

  for (const [index, { append }] of config.checks.entries()) {
    if (append === undefined || (append.startsWith('driver/') && files.has(append))) continue;
    throw fail({ path: ['checks', index, 'append'], message: `expected a file in driver/, got "${append}"` });
  }

  const readTest = (test: TestConfig, path: PropertyKey[]): Test => {
    const problem = (message: string) => fail({ path, message });
    const read = (extension: string, hint = '') => {
      const file = `tests/${test.name}.${extension}`;
      const bytes = files.get(file);
      if (!bytes) throw problem(`${file} does not exist${hint}`);
      return test.raw && extension !== EXTENSIONS.exit ? bytes : normalizeText(bytes);
    };
    const expected = (part: keyof typeof EXTENSIONS) =>
      test.compare.includes(part) && !blessing ? read(EXTENSIONS[part], '; mm bless writes it') : undefined;
    const script = read('txt');
    const exit = expected('exit')?.toString().trim();
    if (exit !== undefined && !(/^\d+$/.test(exit) && Number(exit) < 256))
      throw problem(`tests/${test.name}.exit must hold one number, from 0 to 255`);
    const streams = { stdout: expected('stdout'), stderr: expected('stderr') };
    return makeTest(test, script, { ...streams, exit: exit === undefined ? undefined : Number(exit) });
  };
  const tests = config.tests.map(
    (test, index): Test => ({
      ...readTest(test, ['tests', index, 'name']),
      more:
        test.also &&
        furtherScriptsOf(test).map((own, place) => readTest(own, ['tests', index, 'also', place])),
    }),
  );
  if (config.generated) {
    if (!reference) throw fail({ path: ['generated'], message: `needs the engine "${config.reference}"` });
    tests.push(...generateTests(reference, { ...config.generated, prefix: 'generated', hidden: true }));
  }
  const { name, title, maxScore = totalPoints(config, tests) } = config;
  return { name, title, folder: resolve(folder), config, files, tests, maxScore, reference };
}

/** All the points that are not extra credit. */
export function totalPoints({ handMarked, memoryChecks }: Config, tests: readonly Test[]): number {
  const counted = [...tests, ...handMarked].filter(({ extra }) => !extra).map(({ points }) => points);
  return sum([...counted, memoryChecks?.leaks ?? 0, memoryChecks?.errors ?? 0]);
}
