/// <reference path="../../sandbox/runner/text.d.ts" />
import { posix } from 'node:path';
import { quote } from '../../model/command.ts';
import { type Framework, HARNESS } from './framework.ts';
import adapter from './harness/unity.c';
import { NATIVE_TOOLS } from './native-build.ts';
import {
  compiledTests,
  definesMain,
  includesHeader,
  NATIVE_SOURCES,
  withoutComments,
} from './native-sources.ts';
import { testProgramsRecipe } from './test-programs.ts';

const OWN_FILES = /(^|\/)unity(_(internals|fixture|fixture_internals|memory|config))?\.[ch]$/;

/** Unity is not packaged. Courses keep a copy beside their tests, and that one is used. */
export const unity: Framework = {
  title: 'Unity',
  sources: NATIVE_SOURCES,
  isUsedBy: (path, text) =>
    !OWN_FILES.test(path) && includesHeader(String.raw`unity(_fixture)?\.h`)(path, text),
  ownFiles: OWN_FILES,
  tools: NATIVE_TOOLS,
  packages: [],
  probe: 'find . -name unity.c | grep . && find . -name unity.h | grep .',
  remedy: 'copy unity.c, unity.h and unity_internals.h from ThrowTheSwitch/Unity to tests/visible/',
  list: '--list',
  recipe(project) {
    const textOf = (path: string) => withoutComments(String(project.tests.get(path)));
    const paths = compiledTests(project);
    const withMain = paths.filter((path) => !OWN_FILES.test(path) && definesMain(project.tests.get(path)));
    // Ceedling and Unity's own scripts generate a main for a file that has none, from the names of its functions.
    const runners = project.testSources.flatMap((file, index) => {
      const names =
        textOf(file).match(/(?<=\bvoid\s+)(test|spec|should)\w*(?=\s*\(\s*(void)?\s*\)\s*\{)/g) ?? [];
      const isRun = (name: string) => withMain.some((path) => new RegExp(`\\b${name}\\b`).test(textOf(path)));
      if (names.length === 0 || !paths.includes(file) || withMain.includes(file)) return [];
      // Another file's main may run these functions. One that defines functions of the same names does not.
      const isDefinedThere = (name: string) =>
        withMain.some((path) => new RegExp(`\\b${name}\\s*\\(\\s*(void)?\\s*\\)\\s*\\{`).test(textOf(path)));
      if (names.some((name) => isRun(name) && !isDefinedThere(name))) return [];
      const calls = names.map((name) => `  UnityDefaultTestRun(${name}, "${name}", 0);\n`).join('');
      const text = `#include "${file}"\nint main(void) {\n  UnityBegin("${file}");\n${calls}  return UnityEnd();\n}\n`;
      return { file, name: `runner-${index}${posix.extname(file)}`, text };
    });
    const programs = [
      ...withMain.map((file) => ({ file })),
      ...runners.map(({ file, name }) => ({ file, path: `${HARNESS}/${name}` })),
    ];
    const header = [...project.tests.keys()].find((path) => posix.basename(path) === 'unity.h') ?? '';
    const hasFixtures = paths.some((path) => posix.basename(path) === 'unity_fixture.c');
    const recipe = testProgramsRecipe(project, {
      programs,
      shared: paths
        .filter((path) => !programs.some(({ file }) => file === path))
        // Unity prints through putchar, so the adapter can tell its messages from what the student prints.
        .map((path) =>
          OWN_FILES.test(path)
            ? { path, role: 'support', objcopy: '--redefine-sym putchar=mm_putchar', options: '-O0' }
            : { path },
        ),
      adapter,
      adapterOptions: `-include ${quote(header)}${hasFixtures ? ' -DMM_FIXTURES' : ''}`,
      intercepted: ['UnityDefaultTestRun', 'UnityTestRunner'],
    });
    const generated = Object.fromEntries(runners.map(({ name, text }) => [name, text]));
    return { ...recipe, harness: { ...recipe.harness, ...generated } };
  },
};
