/// <reference path="../../sandbox/runner/text.d.ts" />
import { posix } from 'node:path';
import { type Framework, HARNESS, type Project, type Recipe } from './framework.ts';
import cases from './harness/cases.py';
import gradescope from './harness/gradescope_decorators.py';
import runPytest from './harness/run_pytest.py';
import runUnittest from './harness/run_unittest.py';

const isTestModule = (path: string) => /^test.*\.py$|_tests?\.py$/.test(posix.basename(path));

const PYTHON = {
  sources: ['*.py'],
  tools: ['python3'],
  runsBatches: true,
  list: '--list',
};

/** Python puts the script's folder on its path, and not the student's, so no submitted file can stand in for the framework. */
const recipeWith =
  (main: string) =>
  ({ tests, testSources }: Project): Recipe => ({
    harness: {
      'run.py': main,
      'mm_cases.py': cases,
      'mm_gradescope.py': gradescope,
      'suite.json': JSON.stringify({
        modules: testSources,
        settings: [...tests.keys()].find((path) => posix.basename(path) === 'pytest.ini'),
      }),
    },
    build: [],
    run: `python3 -B ${HARNESS}/run.py`,
  });

export const unittest: Framework = {
  ...PYTHON,
  title: 'unittest',
  overhead: { cpuSeconds: 1, memoryMiB: 48 },
  isUsedBy: (path, text) => path.endsWith('.py') && /^class \w+\(.*TestCase\b/m.test(text),
  packages: [],
  probe: 'true',
  recipe: recipeWith(runUnittest),
};

export const pytest: Framework = {
  ...PYTHON,
  title: 'pytest',
  overhead: { cpuSeconds: 2, memoryMiB: 96 },
  isUsedBy: (path, text) => isTestModule(path) && /^\s*(async )?def test/m.test(text),
  ownFiles: /(^|\/)(conftest\.py|pytest\.ini)$/,
  packages: ['python3-pytest'],
  // Importing it would take as long as a whole run.
  probe: `python3 -I -c 'import importlib.util as u, os; print(os.path.getmtime(u.find_spec("pytest").origin))'`,
  remedy:
    'on Debian or Ubuntu: sudo apt install python3-pytest. For a Python of your own: pip install pytest, without --user',
  recipe: recipeWith(runPytest),
};
