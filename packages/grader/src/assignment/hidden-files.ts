import { memoize } from '../model/memoize.ts';
import { scriptsOf, type Test } from './assignment.ts';
import type { FileIndex } from './file-index.ts';

/**
 * Students get a visible test's files, so its patterns must not take in those of a hidden test. A file is shared on
 * purpose when the visible test names it, or when both have it only through the very same pattern.
 */
export function* leaksIn(
  files: FileIndex,
  tests: readonly Test[],
): Generator<[index: number, message: string]> {
  const hidden = scriptsOf(tests.filter((test) => test.hidden));
  const leakThrough = memoize((pattern: string) => {
    const matched = new Set(files.testFilesMatching(pattern));
    if (matched.has(`tests/${pattern}`)) return undefined;
    for (const { name, paths = [], files: own = [] } of hidden) {
      // `paths` has a file once for each way in which the test uses it.
      const used = paths.filter((path) => matched.has(path));
      const shared = new Set(own.includes(pattern) ? used : []);
      const leak = used.find((path) => !shared.delete(path));
      if (leak) return `would give students ${leak}, of the hidden test ${name}. Narrow the pattern`;
    }
    return undefined;
  });
  for (const [index, test] of tests.entries()) {
    for (const message of test.hidden
      ? []
      : (test.files ?? []).flatMap((pattern) => leakThrough(pattern) ?? []))
      yield [index, message];
  }
}
