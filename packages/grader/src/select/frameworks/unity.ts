/// <reference path="../../sandbox/runner/text.d.ts" />
import { posix } from 'node:path';
import { quote } from '../../model/command.ts';
import { type Framework, HARNESS } from './framework.ts';
import adapter from './harness/unity.c';
import { NATIVE_TOOLS } from './native-build.ts';
import { compiledTests, definesMain, includesHeader, NATIVE_SOURCES } from './native-sources.ts';
import { testProgramsRecipe } from './test-programs.ts';
import { generateRunners } from './unity-runners.ts';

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
    const paths = compiledTests(project);
    const withMain = paths.filter((path) => !OWN_FILES.test(path) && definesMain(project.tests.get(path)));
    const runners = generateRunners(project, withMain);
    const programs = [
      ...withMain.map((file) => ({ file })),
      ...runners.map(({ testFile, name }) => ({ file: testFile, path: `${HARNESS}/${name}` })),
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
