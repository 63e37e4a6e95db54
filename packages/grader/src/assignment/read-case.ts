import type { Files } from '../model/files.ts';
import type { Test } from './assignment.ts';
import type { TestConfig } from './test-schema.ts';
import { withHash } from './tests.ts';
import {
  HIDDEN_SOURCES,
  isFrameworkName,
  splitCase,
  testSourcesInPlace,
  type UnitTests,
  VISIBLE_SOURCES,
} from './unit-tests.ts';

/** A unit-test case as an ordinary test: the test program gets the case as its argument, and must report a pass. */
export function caseReader(files: Files, { framework }: UnitTests) {
  const [visible, all] = [testSourcesInPlace(files, false), testSourcesInPlace(files, true)];
  return (config: TestConfig, problem: (message: string) => Error): Test => {
    const { case: id = '', hidden } = config;
    const { file, name } = splitCase(id, framework);
    const sources = hidden ? all : visible;
    if (isFrameworkName(framework)) {
      if (!file) throw problem(`expected its case as FILE::NAME, got "${id}"`);
      const places = [VISIBLE_SOURCES, HIDDEN_SOURCES].map((folder) => `${folder}/${file}`);
      if (!places.some((path) => all.has(path))) throw problem(`${places[0]} does not exist`);
      if (!places.some((path) => sources.has(path)))
        throw problem(`its case is in ${places[1]}, so it needs hidden: true`);
    }
    return withHash({
      ...config,
      script: Buffer.alloc(0),
      hasNoScript: true,
      // GoogleTest reads its own command line, and knows a case by its name alone.
      args: [framework === 'googletest' ? `--gtest_filter=${name}` : id],
      expected: { unitCase: { id, framework } },
      paths: [...sources.keys()],
    });
  };
}
