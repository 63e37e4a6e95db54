import { join } from 'node:path';
import { loadAssignment, verifyAssignment } from '@mm/grader';
import { expect, test } from 'vitest';
import { check } from './support/check.ts';
import { gradescopeBundle } from './support/gradescope-bundle.ts';
import { mm, repository } from './support/mm.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';
import { blessed, CASES, needsFramework, SUITES } from './support/unit-suites.ts';

/** Rows of results by the names in `CASES`, since each framework adds its own prefix. */
const byCase = (rows) =>
  Object.fromEntries(CASES.map((name) => [name, rows.find((row) => row.name.endsWith(name))]));
const everyCase = (expected) => Object.fromEntries(CASES.map((name) => [name, expected]));
const QUIT_EARLY = 'the program exited with status 0 before the test had finished';

// The faulty submission has all four faults, each in a function of its own. That saves three builds, and shows that each
// fault costs one case alone.
test.for(Object.entries(SUITES))(
  '%s: right, wrong, crashing, hanging and quitting code',
  { timeout: 300_000 },
  async ([name, suite], context) => {
    needs(context, 'gcc', 'unzip');
    needsFramework(context, suite);
    const { folder, warnings } = await blessed(
      suite.tests,
      suite.program([]),
      'limits: { cpuSeconds: 0.3 }\n',
    );
    expect(warnings).toEqual([]);
    const assignment = await loadAssignment(folder);
    expect(assignment.config.unitTests.framework).toBe(name);
    const [right, faulty] = [suite.program([]), suite.program(CASES)];

    const local = { right: await check(assignment, right), faulty: await check(assignment, faulty) };
    expect([local.right.score, local.faulty.score]).toEqual([5, 1]);
    expect(byCase(local.faulty.tests)).toMatchObject({
      right: { points: 1, verdict: 'pass' },
      wrong: { points: 0, verdict: 'wrong-output', message: expect.stringMatching(suite.says) },
      crashes: { points: 0, verdict: suite.isInterpreted ? 'wrong-output' : 'crash' },
      hangs: { points: 0, verdict: 'timeout' },
      quits: { points: 0, reason: QUIT_EARLY },
    });

    if (process.getuid() !== 0) return context.skip('the Gradescope bundle needs root');
    const bundle = await gradescopeBundle(folder);
    expect(bundle.setup).toContain(suite.package ?? 'build-essential');
    const hosted = { right: await bundle.grade(right), faulty: await bundle.grade(faulty) };
    expect([hosted.right.score, hosted.faulty.score]).toEqual([5, 1]);
    const passed = { score: 1, status: 'passed' };
    const failed = (reason) => ({ score: 0, status: 'failed', output: expect.stringMatching(reason) });
    expect(byCase(hosted.right.tests)).toMatchObject(everyCase(passed));
    expect(byCase(hosted.faulty.tests)).toMatchObject({
      right: passed,
      wrong: failed(suite.says),
      crashes: failed(suite.isInterpreted ? /AttributeError|NullPointerException/ : /SIGSEGV/),
      hangs: failed(/CPU time/),
      quits: failed(QUIT_EARLY),
    });
    const feedback = hosted.faulty.tests.find((row) => row.name === 'Feedback');
    expect(feedback.output).toMatch(/At (src\/)?lib\.\w+:5 in crashes/i);
  },
);

test("Gradescope's decorators give points and hide, and a hidden case in a visible file is warned of", async (context) => {
  needs(context, 'python3');
  const tests = {
    'test_lib.py': `import lib, unittest
from gradescope_utils.autograder_utils.decorators import weight, visibility, number, partial_credit
class Lib(unittest.TestCase):
    @weight(2.5)
    @number("1.1")
    def test_heavy(self): self.assertEqual(lib.right(1), 2)
    @weight(3)
    @visibility("after_published")
    def test_later(self): self.assertEqual(lib.right(2), 4)
    @partial_credit(4)
    def test_part(self, set_score=None): set_score(lib.wrong(3) - 2)
    @unittest.skip("not this year")
    def test_dropped(self): pass
`,
  };
  const { folder, warnings } = await blessed(tests, SUITES.unittest.program([]));
  expect(warnings).toEqual([
    expect.stringContaining('get no row: Lib.test_dropped'),
    expect.stringContaining('can read these hidden cases in it: Lib.test_later'),
  ]);
  expect((await check(await loadAssignment(folder), SUITES.unittest.program(['wrong']))).tests).toMatchObject(
    [
      { name: 'Lib.test_heavy', points: 2.5 },
      { name: 'Lib.test_part', points: 3, maxPoints: 4 },
    ],
  );
  expect((await loadAssignment(folder)).tests[1]).toMatchObject({
    name: 'Lib.test_later',
    points: 3,
    hidden: true,
  });
  const packed = await mm(['pack', folder, '--for', 'students'], { cwd: tree() });
  expect(packed.stderr).toContain('can read these hidden cases');
});

test("pytest: cases share no memory or file, and a student's conftest.py, test file or skip earns nothing", async (context) => {
  needsFramework(context, SUITES.pytest);
  const tests = {
    'test_lib.py': `import lib, os, pytest
@pytest.mark.parametrize("n", [1, 2, 3])
def test_fresh(n): assert lib.count() == 1
@pytest.mark.parametrize("n", [1, 2, 3])
def test_file(n):
    assert not os.path.exists("left")
    open("left", "w").close()
def test_done(): assert lib.done()
`,
  };
  const lib = (done) =>
    `import pytest\nseen = []\ndef count():\n    seen.append(1)\n    return len(seen)\ndef done(): ${done}\n`;
  const { folder, warnings } = await blessed(tests, { 'lib.py': lib('return True') });
  expect(warnings).toEqual([]);
  const result = await check(await loadAssignment(folder), {
    'lib.py': lib('pytest.xfail()'),
    'test_lib.py': 'def test_done(): pass\n',
    'conftest.py': 'import lib\nlib.done = lambda: True\n',
  });
  expect(result.tests.filter(({ points }) => points === 0)).toMatchObject([
    { name: 'test_done', reason: 'the test was skipped, which earns nothing' },
  ]);
});

test('JUnit 5: each case has static fields of its own, and one with parameters must pass them all', async (context) => {
  needsFramework(context, SUITES.junit5);
  const tests = {
    'src/test/java/lab/LibTest.java': `package lab;
import org.junit.jupiter.api.*;
import org.junit.jupiter.params.*;
class LibTest {
  @Test void first() { Assertions.assertEquals(1, ++Lib.calls); }
  @Nested class Inner { @Test void second() { Assertions.assertEquals(1, ++Lib.calls); } }
  @ParameterizedTest @org.junit.jupiter.params.provider.ValueSource(ints = {2, 3})
  void twice(int x) { Assertions.assertEquals(2 * x, Lib.twice(x)); }
}`,
  };
  const lib = {
    'src/main/java/lab/Lib.java':
      'package lab; class Lib { static int calls; static int twice(int x) { return x * x; } }',
  };
  const { folder, warnings } = await blessed(tests, lib);
  expect((await loadAssignment(folder)).tests).toHaveLength(3);
  expect(warnings).toEqual([
    expect.stringMatching(/^The solution fails LibTest\.twice\. .*<6> but was: <9>/),
  ]);
});

test.for(['criterion', 'cmocka'])(
  "%s: valgrind counts the student's leaks, and not the framework's",
  async (name, context) => {
    needs(context, 'valgrind');
    const suite = SUITES[name];
    needsFramework(context, suite);
    const checked = name === 'cmocka' ? 'test_right' : 'lib.right';
    const { folder } = await blessed(
      suite.tests,
      suite.program([]),
      '',
      `memoryChecks: { tests: [${checked}], leaks: 1, errors: 1 }\n`,
    );
    const leaking = suite
      .program([])
      ['lib.c'].replace('return 2 * x;', 'char *volatile lost = malloc(7); lost = 0; return 2 * x;');
    const { items } = await check(await loadAssignment(folder), { 'lib.c': leaking });
    expect(items).toMatchObject([
      { name: 'memory-leaks', points: 0, findings: [{ file: 'lib.c', line: 3 }] },
      { name: 'memory-errors', points: 1 },
    ]);
  },
);

test('the example is fit to hand out', async (context) => {
  needs(context, 'make', 'valgrind');
  needsFramework(context, SUITES.cmocka);
  const { checks } = await verifyAssignment(await loadAssignment(join(repository, 'examples/stack')));
  expect(checks.length).toBeGreaterThan(2);
  expect(checks.filter(({ ok }) => !ok)).toEqual([]);
});
