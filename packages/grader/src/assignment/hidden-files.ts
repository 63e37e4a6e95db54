import type { Files } from '../model/files.ts';
import { memoize } from '../model/memoize.ts';
import { scriptsOf, type Test } from './assignment.ts';
import { pathsMatching } from './read-test.ts';

/**
 * Students get a visible test's files, so its patterns must not take in those of a hidden test. A file is shared on
 * purpose when the visible test names it, or when both have it only through the very same pattern.
 */
export function* leaksIn(files: Files, tests: readonly Test[]): Generator<[index: number, message: string]> {
  const hidden = scriptsOf(tests.filter((test) => test.hidden));
  const leakThrough = memoize((pattern: string) => {
    const matched = new Set(files.has(`tests/${pattern}`) ? [] : pathsMatching(files, pattern));
    for (const { name, paths = [], files: own = [] } of hidden) {
      // `paths` has a file once for each way in which the test uses it.
      const shared = new Set(own.includes(pattern) ? matched : []);
      const leak = paths.find((path) => matched.has(path) && !shared.delete(path));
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
