"""Lists or runs cases with unittest. A case is named FILE::CLASS::METHOD."""
import importlib
import os
import sys
import traceback
import unittest

import mm_cases as cases


def load(path):
    """The cases of a test file, by name. It is imported as unittest's discovery would: from above its package."""
    folder, name = os.path.split(os.path.join(cases.ROOT, path[: -len(".py")]))
    while folder != cases.ROOT and os.path.exists(os.path.join(folder, "__init__.py")):
        folder, package = os.path.split(folder)
        name = f"{package}.{name}"
    sys.path.insert(0, folder)
    suite = unittest.defaultTestLoader.loadTestsFromModule(importlib.import_module(name))
    return {f"{path}::{type(test).__name__}::{test._testMethodName}": test for test in flatten(suite)}


def flatten(suite):
    for test in suite:
        yield from flatten(test) if isinstance(test, unittest.TestSuite) else [test]


def message_of(error):
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename.startswith(cases.ROOT)]
    place = f"{os.path.relpath(frames[-1].filename, cases.ROOT)}:{frames[-1].lineno}: " if frames else ""
    return place + "".join(traceback.format_exception_only(type(error), error))


class Result(unittest.TestResult):
    error = None

    def _exc_info_to_string(self, info, test):
        """unittest calls this for every failure and error, those of subtests and class fixtures included."""
        self.error = self.error or info[1]
        return ""


def run(case):
    test, result = tests.get(case), Result()
    function = test and getattr(test, test._testMethodName)
    if test:
        # Within a suite, the fixtures of its class and module run too.
        unittest.TestSuite([test]).run(result)
    error = result.error if test else import_errors.get(case.split("::")[0])
    if test and result.wasSuccessful():
        cases.report_result(case, function, "skipped" if result.skipped else "passed", "")
    elif error:
        cases.print_trace(error)
        cases.report_result(case, function, "failed", message_of(error))
    else:
        cases.report(case, "failed", "it was expected to fail" if test else "unittest did not find this case")


cases.prepare()
tests, import_errors = {}, {}
for path in cases.MODULES:
    try:
        tests.update(load(path))
    except Exception as error:
        import_errors[path] = error

if not cases.IS_LISTING:
    cases.run_each(run)
for path, error in import_errors.items():
    cases.report(path, "failed", message_of(error))
for case, test in tests.items():
    cases.report_listed(case, getattr(test, test._testMethodName))
