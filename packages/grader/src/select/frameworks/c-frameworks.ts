/// <reference path="../../sandbox/runner/text.d.ts" />
import { REPORT } from '../../assignment/unit-tests.ts';
import { type Framework, HARNESS, type Project } from './framework.ts';
import cmockaAdapter from './harness/cmocka.c';
import criterionMain from './harness/criterion.c';
import report from './harness/report.c';
import { EXECUTABLE, NATIVE_TOOLS, nativeRecipe } from './native-build.ts';
import { compiledTests, definesMain, includesHeader, NATIVE_SOURCES } from './native-sources.ts';
import { testProgramsRecipe } from './test-programs.ts';

const NATIVE = { sources: NATIVE_SOURCES, tools: NATIVE_TOOLS, list: '--list' };

/** The compiler prints a library's bare name when it does not find it. */
const libraryProbe = (name: string) =>
  `for kind in so a; do cksum "$(gcc -print-file-name=lib${name}.$kind)" && exit; done; exit 1`;

/** Several test files may each have a main. With Criterion and GoogleTest any one runs every case, so all are made weak. */
const withWeakMains = (project: Project, more = '') =>
  compiledTests(project).map((path) => ({ path, objcopy: `--weaken-symbol=main ${more}` }));

export const cmocka: Framework = {
  ...NATIVE,
  title: 'cmocka',
  // The code under test may include the header too, to have its allocations checked.
  isUsedBy: (path, text) =>
    includesHeader(String.raw`cmocka\.h`)(path, text) &&
    /\b(cmocka_unit_test|cmocka_run_|assert_\w+ *\()/.test(text),
  ownFiles: /(^|\/)cmocka\w*\.[ch]$/,
  packages: ['libcmocka-dev'],
  probe: libraryProbe('cmocka'),
  recipe(project) {
    const isProgram = (path: string) => definesMain(project.tests.get(path));
    const paths = compiledTests(project);
    return testProgramsRecipe(project, {
      programs: paths.filter(isProgram).map((file) => ({ file })),
      shared: paths.filter((path) => !isProgram(path)).map((path) => ({ path })),
      adapter: cmockaAdapter,
      intercepted: ['_cmocka_run_group_tests'],
      libraries: '-lcmocka',
    });
  },
};

/** See harness/criterion.c. */
const TEARDOWN = 'criterion_internal_test_teardown';

export const criterion: Framework = {
  ...NATIVE,
  title: 'Criterion',
  isUsedBy: includesHeader(String.raw`criterion/.*\.h`),
  ownFiles: /(^|\/)criterion\/.*\.h(xx)?$/,
  packages: ['libcriterion-dev'],
  probe: libraryProbe('criterion'),
  overhead: { cpuSeconds: 0, memoryMiB: 32 },
  runsBatches: true,
  recipe: (project) =>
    nativeRecipe(
      project,
      { 'harness.c': report + criterionMain },
      [
        { path: `${HARNESS}/harness.c`, role: 'support', options: '-D_GNU_SOURCE' },
        ...withWeakMains(project, `--redefine-sym ${TEARDOWN}=mm_${TEARDOWN}`),
      ],
      '-lcriterion',
    ),
};

/** It selects a case and writes JUnit XML by itself, so it needs no code of ours. */
export const googletest: Framework = {
  ...NATIVE,
  title: 'GoogleTest',
  isUsedBy: includesHeader(String.raw`g(test|mock)\.h`),
  ownFiles:
    /(^|\/)(g(test|mock)([-_](all|main))?\.(h|cc|cpp)$|google(test|mock)\/|g(test|mock)\/(.*\/)?g(test|mock)[^/]*$)/,
  packages: ['libgtest-dev', 'libgmock-dev'],
  probe: libraryProbe('gtest'),
  list: '--gtest_list_tests',
  recipe(project) {
    const usesMocks = [...project.tests.values()].some((bytes) => bytes.includes('gmock.h'));
    // Courses that keep a copy of the framework in one file include it by this name.
    const harness = { 'gtest.h': '#include <gtest/gtest.h>\n' };
    const libraries = usesMocks ? '-lgmock_main -lgmock -lgtest' : '-lgtest_main -lgtest';
    return {
      ...nativeRecipe(project, harness, withWeakMains(project), libraries),
      run: `${EXECUTABLE} --gtest_brief=1 --gtest_output=xml:${REPORT}.xml`,
    };
  },
};
