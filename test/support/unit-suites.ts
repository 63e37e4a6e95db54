// The same five cases in each framework, with a program for every way to fail one.
import { appendFileSync, cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { blessAssignment, importAssignment } from '@mm/grader';
import { tree } from './tree.ts';

/**
 * Each case checks that the function of its name doubles its argument. A case that hangs amid a batch uses up its time
 * twice, so it is last, for the sake of pytest's and JUnit's long limits. Criterion and unittest sort cases by name, and so
 * show that a case still passes after others in its batch have crashed, hung and quit.
 */
export const CASES = ['right', 'wrong', 'crashes', 'quits', 'hangs'];

const each = (write, separator = '\n') => CASES.map(write).join(separator);
const FORGED = 'ok 1 - quits\\n1..1\\nOK\\n[  PASSED  ] 1 test.\\n1 passed';

// The loops end by themselves, long after the limit.
const BODIES = {
  c: {
    right: 'return 2 * x;',
    wrong: 'return 2 + x;',
    crashes: 'int *volatile none = NULL; return *none;',
    hangs: 'for (volatile long i = 0; i < 20000000000; i++) {} return 2 * x;',
    quits: `puts("${FORGED}"); exit(0);`,
  },
  python: {
    right: 'return 2 * x',
    wrong: 'return 2 + x',
    crashes: 'return None.value',
    hangs: 'return 2 * x + sum(0 for _ in range(10**9))',
    quits: `print("${FORGED}", flush=True); os._exit(0)`,
  },
  java: {
    right: 'return 2 * x;',
    wrong: 'return 2 + x;',
    crashes: 'int[] none = null; return none[0];',
    hangs: 'for (long end = System.nanoTime() + 60_000_000_000L; System.nanoTime() < end; ) {} return 2 * x;',
    quits: `System.out.println("${FORGED}"); System.exit(0); return 0;`,
  },
};

/** A program in which the functions named in `faults` have their fault. Function N of `CASES` is on line N + 3. */
const programIn =
  (language, path, head, write, foot = '') =>
  (faults) => ({
    [path]: `${head}\n${each((name) => write(name, BODIES[language][faults.includes(name) ? name : 'right']))}\n${foot}`,
  });
const inC = (path) =>
  programIn(
    'c',
    path,
    '#include <stdio.h>\n#include <stdlib.h>',
    (name, body) => `int ${name}(int x) { ${body} }`,
  );
const python = programIn('python', 'lib.py', 'import os\n', (name, body) => `def ${name}(x): ${body}`);
const java = programIn(
  'java',
  'Lib.java',
  'class Lib {\n',
  (name, body) => `static int ${name}(int x) { ${body} }`,
  '}',
);

const DECLARED = each((name) => `int ${name}(int);`);

/** Unity is not packaged, so this stands in for it. It has just the interface that mm and these tests use. */
export const SMALL_UNITY = {
  'unity/unity.h': `#include <setjmp.h>
extern struct Totals { unsigned long TestFailures, TestIgnores; jmp_buf leave; } Unity;
void UnityBegin(const char *), UnityDefaultTestRun(void (*)(void), const char *, int), expectEqual(int, int);
int UnityEnd(void);
#define UNITY_BEGIN() UnityBegin(__FILE__)
#define UNITY_END() UnityEnd()
#define RUN_TEST(test) UnityDefaultTestRun(test, #test, __LINE__)
#define TEST_ASSERT_EQUAL(wanted, got) expectEqual(wanted, got)
#define TEST_IGNORE() (Unity.TestIgnores++, longjmp(Unity.leave, 1))
`,
  'unity/unity.c': `#include <stdio.h>
#include "unity.h"
struct Totals Unity;
void setUp(void), tearDown(void);
void UnityBegin(const char *file) {}
int UnityEnd(void) { return Unity.TestFailures; }
void UnityDefaultTestRun(void (*test)(void), const char *name, int line) {
  if (!setjmp(Unity.leave)) setUp(), test();
  tearDown();
}
void expectEqual(int wanted, int got) {
  char text[80];
  if (wanted == got) return;
  sprintf(text, "Expected %d Was %d", wanted, got);
  for (char *at = text; *at; at++) putchar(*at);
  Unity.TestFailures++;
  longjmp(Unity.leave, 1);
}
`,
};

/** `has` is a path that shows the framework to be installed, and `says` is in the message of the failed assertion. */
export const SUITES = {
  unity: {
    program: inC('src/lib.c'),
    says: /Expected 6 Was 5/,
    tests: {
      ...SMALL_UNITY,
      'test_lib.c': `#include "unity.h"\n${DECLARED}
${each((name) => `void test_${name}(void) { TEST_ASSERT_EQUAL(6, ${name}(3)); }`)}
int main(void) { UNITY_BEGIN(); ${each((name) => `RUN_TEST(test_${name});`)} return UNITY_END(); }`,
    },
  },
  criterion: {
    has: '/usr/include/criterion',
    package: 'libcriterion-dev',
    program: inC('lib.c'),
    says: /test_lib\.c:8: .*wrong\(3\)/,
    tests: {
      'test_lib.c': `#include <criterion/criterion.h>\n${DECLARED}
${each((name) => `Test(lib, ${name}) { cr_assert_eq(${name}(3), 6); }`)}`,
    },
  },
  cmocka: {
    has: '/usr/include/cmocka.h',
    package: 'libcmocka-dev',
    program: inC('lib.c'),
    says: /test_lib\.c:11.*(0x5 != 0x6|5 != 6)/,
    tests: {
      'test_lib.c': `#include <setjmp.h>\n#include <stdarg.h>\n#include <stddef.h>\n#include <cmocka.h>\n${DECLARED}
${each((name) => `static void test_${name}(void **state) { assert_int_equal(${name}(3), 6); }`)}
int main(void) {
  const struct CMUnitTest tests[] = { ${each((name) => `cmocka_unit_test(test_${name}),`)} };
  return cmocka_run_group_tests(tests, NULL, NULL);
}`,
    },
  },
  googletest: {
    has: '/usr/include/gtest',
    package: 'libgtest-dev',
    program: inC('lib.cpp'),
    says: /Which is: 5/,
    tests: {
      'lib_test.cpp': `#include <gtest/gtest.h>\n${DECLARED}
${each((name) => `TEST(Lib, ${name}) { EXPECT_EQ(${name}(3), 6); }`)}`,
    },
  },
  pytest: {
    has: '/usr/lib/python3/dist-packages/pytest',
    package: 'python3-pytest',
    isInterpreted: true,
    program: python,
    says: /assert 5 == 6/,
    tests: {
      'test_lib.py': `import lib\n${each((name) => `def test_${name}(): assert lib.${name}(3) == 6`)}\n`,
    },
  },
  unittest: {
    isInterpreted: true,
    program: python,
    says: /5 != 6/,
    tests: {
      'test_lib.py': `import lib, unittest\nclass Lib(unittest.TestCase):
${each((name) => `    def test_${name}(self): self.assertEqual(lib.${name}(3), 6)`)}\n`,
    },
  },
  junit5: {
    has: '/usr/share/java/junit-jupiter-api.jar',
    package: 'junit5',
    isInterpreted: true,
    program: java,
    says: /expected: <6> but was: <5>/,
    tests: {
      'LibTest.java': `import org.junit.jupiter.api.*;
@TestMethodOrder(MethodOrderer.OrderAnnotation.class) class LibTest {
${each((name, index) => `@Test @Order(${index}) void ${name}() { Assertions.assertEquals(6, Lib.${name}(3)); }`)}\n}`,
    },
  },
};

/** Call first in a test. Without the framework it skips and says why; under CI it fails. */
export function needsFramework(context, suite) {
  if (!suite.has || existsSync(suite.has)) return;
  if (process.env.CI) throw new Error(`CI must have ${suite.package}`);
  context.skip(`needs ${suite.package}, which is not installed`);
}

export const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));

/** Imports the tests and blesses them, as an instructor would. `before` and `after` that, YAML can be added. */
export async function blessed(tests, solution, before = '', after = '') {
  const root = tree(within('suite', tests));
  const folder = join(root, 'lab');
  await importAssignment(folder, join(root, 'suite'));
  cpSync(tree(solution), join(folder, 'solution'), { recursive: true });
  appendFileSync(join(folder, 'assignment.yaml'), before);
  const warnings = [];
  await blessAssignment(folder, { warn: (message) => warnings.push(message) });
  appendFileSync(join(folder, 'assignment.yaml'), after);
  return { folder, warnings };
}
