// Times 50 passing unit-test cases, against building and running them with the framework alone.
// Usage: node bench/unit-tests.js [FRAMEWORK...]. For unity, UNITY names the folder that holds unity.c.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { medians, mm, report, seconds, work } from './timing.js';

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const CASES = 50;
const cases = (write) => Array.from({ length: CASES }, (_, n) => write(`test_${n}`, n)).join('\n');
const C = 'int twice(int x) { return 2 * x; }\n';
const PYTHON = { 'lib.py': 'def twice(x): return 2 * x\n' };
// python3 may be a version manager's shell script. mm starts the interpreter behind it, so the other side must too.
const PYTHON3 = String(execFileSync('python3', ['-c', 'import sys; print(sys.executable)'])).trim();
const JARS = '.:/usr/share/java/junit-platform-console-standalone.jar:/usr/share/java/junit-jupiter-api.jar';

const SUITES = {
  unity: {
    program: { 'lib.c': C },
    tests: {
      'test.c': `#include "unity.h"\nint twice(int); void setUp(void) {} void tearDown(void) {}
${cases((name, n) => `void ${name}(void) { TEST_ASSERT_EQUAL(${2 * n}, twice(${n})); }`)}
int main(void) { UNITY_BEGIN(); ${cases((name) => `RUN_TEST(${name});`)} return UNITY_END(); }`,
    },
    alone: 'gcc -g -o t *.c && ./t',
  },
  criterion: {
    program: { 'lib.c': C },
    tests: {
      'test.c': `#include <criterion/criterion.h>\nint twice(int);
${cases((name, n) => `Test(lib, ${name}) { cr_assert_eq(twice(${n}), ${2 * n}); }`)}`,
    },
    alone: 'gcc -g -o t *.c -lcriterion && ./t',
    students: 3,
  },
  cmocka: {
    program: { 'lib.c': C },
    tests: {
      'test.c': `#include <setjmp.h>\n#include <stdarg.h>\n#include <stddef.h>\n#include <cmocka.h>\nint twice(int);
${cases((name, n) => `void ${name}(void **state) { assert_int_equal(twice(${n}), ${2 * n}); }`)}
int main(void) {
  const struct CMUnitTest tests[] = { ${cases((name) => `cmocka_unit_test(${name}),`)} };
  return cmocka_run_group_tests(tests, NULL, NULL);
}`,
    },
    alone: 'gcc -g -o t *.c -lcmocka && ./t',
  },
  googletest: {
    program: { 'lib.cpp': C },
    tests: {
      'test.cpp': `#include <gtest/gtest.h>\nint twice(int);
${cases((name, n) => `TEST(Lib, ${name}) { EXPECT_EQ(twice(${n}), ${2 * n}); }`)}`,
    },
    alone: 'g++ -g -o t *.cpp -lgtest_main -lgtest && ./t',
    students: 2,
  },
  pytest: {
    program: PYTHON,
    tests: {
      'test_lib.py': `import lib\n${cases((name, n) => `def ${name}(): assert lib.twice(${n}) == ${2 * n}`)}\n`,
    },
    alone: `PYTEST_DISABLE_PLUGIN_AUTOLOAD=1 ${PYTHON3} -B -m pytest -q`,
  },
  unittest: {
    program: PYTHON,
    tests: {
      'test_lib.py': `import lib, unittest\nclass Lib(unittest.TestCase):
${cases((name, n) => `    def ${name}(self): self.assertEqual(lib.twice(${n}), ${2 * n})`)}\n`,
    },
    alone: `${PYTHON3} -B -m unittest`,
  },
  junit5: {
    program: { 'Lib.java': `class Lib { static ${C} }` },
    tests: {
      'LibTest.java': `import org.junit.jupiter.api.*;\nclass LibTest {
${cases((name, n) => `@Test void ${name}() { Assertions.assertEquals(${2 * n}, Lib.twice(${n})); }`)}\n}`,
    },
    alone: `javac -cp ${JARS} *.java && java -cp '.:/usr/share/java/*' org.junit.platform.console.ConsoleLauncher -c LibTest`,
    students: 2,
  },
};

function write(folder, files) {
  mkdirSync(join(work, folder), { recursive: true });
  for (const [path, text] of Object.entries(files)) writeFileSync(join(work, folder, path), text);
}

/** Of the child processes that `run` waits for. Linux counts it in hundredths of a second. */
function cpuSeconds(run) {
  const used = () => {
    const [user, system] = readFileSync('/proc/self/stat', 'utf8').split(') ')[1].split(' ').slice(13, 15);
    return (Number(user) + Number(system)) / 100;
  };
  const before = used();
  run();
  return used() - before;
}

/** Grades into a new folder, so that no result is cached, and fails unless every case passed. */
function grade(name, students) {
  const out = join(work, 'out');
  rmSync(out, { recursive: true, force: true });
  const time = cpuSeconds(() => mm('grade', name, students, '--out', out));
  const { submissions } = JSON.parse(readFileSync(join(out, 'results.json'), 'utf8'));
  if (submissions.some(({ score }) => score !== CASES)) throw new Error(`${name}: some case did not pass`);
  return time;
}

const asked = process.argv.slice(2);
for (const [name, { program, tests, alone, students = 10 }] of Object.entries(SUITES)) {
  if ((asked.length > 0 && !asked.includes(name)) || (name === 'unity' && !process.env.UNITY)) continue;
  write(`${name}-alone`, tests);
  if (name === 'unity') cpSync(process.env.UNITY, join(work, 'unity-alone'), { recursive: true });
  mm('init', name, '--import', `${name}-alone`);
  for (const folder of [`${name}-alone`, `${name}/solution`]) write(folder, program);
  mm('bless', name);
  // Each copy differs, so that none is graded as a duplicate of another.
  const [[path, text]] = Object.entries(program);
  for (let n = 0; n <= students; n++) write(`${name}-class/s${n}`, { [path]: text + '\n'.repeat(n) });
  write(`${name}-one/s0`, program);
  // One run may take only a few ticks of the clock, so both sides are averaged over the same number of students.
  const aloneForAll = `cd ${name}-alone; ${`{ ${alone}; } || exit 2; `.repeat(students)}`;
  const times = medians(ROUNDS, {
    'the framework alone': () => cpuSeconds(() => seconds('sh', '-c', aloneForAll)) / students,
    'each further student': () => (grade(name, `${name}-class`) - grade(name, `${name}-one`)) / students,
    'mm check': () => cpuSeconds(() => mm('check', name, `${name}/solution`)),
  });
  report(`${name}, CPU time, median of ${ROUNDS}`, times, 'the framework alone');
}
