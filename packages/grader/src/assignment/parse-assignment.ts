import { join, resolve } from 'node:path';
import { type Files, filesUnder } from '../model/files.ts';
import { once } from '../model/memoize.ts';
import { sum } from '../model/points.ts';
import type { Assignment, LoadOptions, Test } from './assignment.ts';
import { problemsWithDrops, rescaled } from './dropped-tests.ts';
import { indexFiles } from './file-index.ts';
import { leaksIn } from './hidden-files.ts';
import { loadReference } from './load-reference.ts';
import { parseConfig } from './parse-config.ts';
import { caseReader } from './read-case.ts';
import { readTest } from './read-test.ts';
import type { Config } from './schema.ts';
import { furtherScriptsOf, type TestConfig } from './test-schema.ts';
import { generateTests } from './tests.ts';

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
    [...filesUnder(files, 'tests').keys()],
  );
  const reference = await loadReference(config, references, fail);

  for (const [index, { append }] of config.checks.entries()) {
    if (append === undefined || (append.startsWith('driver/') && files.has(append))) continue;
    throw fail({ path: ['checks', index, 'append'], message: `expected a file in driver/, got "${append}"` });
  }

  const reading = {
    files,
    index: indexFiles(files),
    blessing,
    runTakesScript: config.run?.includes('{script}') ?? true,
  };
  if (config.unitTests && config.tests.length === 0 && !blessing)
    throw fail({
      path: ['tests'],
      message: 'has no case yet: put a right program in solution/, and run mm bless',
    });
  const readCase = config.unitTests && caseReader(files, config.unitTests);
  const read = (test: TestConfig, ...path: PropertyKey[]) => {
    const problem = (message: string) => fail({ path: ['tests', ...path], message });
    return readCase && test.case ? readCase(test, problem) : readTest(test, reading, problem);
  };
  const withBaselines = (test: Test): Test => {
    const script = () => test.script.toString('latin1');
    return reference?.baselines
      ? {
          ...test,
          baselines: once(() => (reference.isFair(script()) ? reference.baselines?.(script()) : undefined)),
        }
      : test;
  };
  const tests = config.tests.map(
    (test, index): Test => ({
      ...withBaselines(read(test, index, 'name')),
      more: test.also && furtherScriptsOf(test).map((own, place) => read(own, index, 'also', place)),
    }),
  );
  for (const [index, message] of leaksIn(reading.index, tests))
    throw fail({ path: ['tests', index, 'files'], message });
  if (config.generated) {
    if (!reference) throw fail({ path: ['generated'], message: `needs the engine "${config.reference}"` });
    tests.push(...generateTests(reference, { ...config.generated, prefix: 'generated', hidden: true }));
  }
  for (const problem of problemsWithDrops(config, tests)) throw fail(problem);
  const { name, title, maxScore = totalPoints(config, tests) } = config;
  return { name, title, folder: resolve(folder), config, files, tests: rescaled(tests), maxScore, reference };
}

/** All the points that are not extra credit. */
export function totalPoints(
  { handMarked, memoryChecks, measures = [] }: Config,
  tests: readonly Test[],
): number {
  const counted = [...tests, ...handMarked].filter(({ extra }) => !extra).map(({ points }) => points);
  return sum([
    ...counted,
    ...measures.map(({ points }) => points),
    memoryChecks?.leaks ?? 0,
    memoryChecks?.errors ?? 0,
  ]);
}
