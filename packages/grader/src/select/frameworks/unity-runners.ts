import { posix } from 'node:path';
import type { Project } from './framework.ts';
import { compiledTests, withoutComments } from './native-sources.ts';

/** A generated source file that includes a test file, and adds a `main` that runs its cases. */
export interface Runner {
  readonly testFile: string;
  readonly name: string;
  readonly text: string;
}

/** The name in a definition such as `void test_push(void) {`. The prefixes are those of Unity's own generator. */
const CASE_NAME = /(?<=\bvoid\s+)(test|spec|should)\w*(?=\s*\(\s*(void)?\s*\)\s*\{)/g;

/**
 * Ceedling and Unity's own scripts generate a `main` for each test file that has none, so courses that use them do not
 * write one. This does the same. `withMain` are the paths of the test files that do have one.
 */
export function generateRunners(project: Project, withMain: readonly string[]): Runner[] {
  const codeOf = (path: string) => withoutComments(String(project.tests.get(path)));
  const withoutMain = compiledTests(project).filter((path) => !withMain.includes(path));
  const programs = withMain.map(codeOf);
  const someProgramHas = (pattern: string) => programs.some((code) => new RegExp(pattern).test(code));
  // A program that names a case calls it, unless it defines a function of its own by that name.
  const isRunByAnotherFile = (name: string) =>
    someProgramHas(String.raw`\b${name}\b`) &&
    !someProgramHas(String.raw`\b${name}\s*\(\s*(void)?\s*\)\s*\{`);

  return project.testSources.flatMap((testFile, index) => {
    const names = codeOf(testFile).match(CASE_NAME) ?? [];
    if (!withoutMain.includes(testFile) || names.length === 0 || names.some(isRunByAnotherFile)) return [];
    const lines = [
      `#include "${testFile}"`,
      'int main(void) {',
      `  UnityBegin("${testFile}");`,
      ...names.map((name) => `  UnityDefaultTestRun(${name}, "${name}", 0);`),
      '  return UnityEnd();',
      '}',
    ];
    return { testFile, name: `runner-${index}${posix.extname(testFile)}`, text: `${lines.join('\n')}\n` };
  });
}
