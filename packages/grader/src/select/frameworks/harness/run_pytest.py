"""Lists or runs cases with pytest. A case is named by its node ID."""
import os
import sys

# Otherwise a grade would depend on the plugins that this machine happens to have.
os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"

import mm_cases as cases
import pytest
from _pytest.runner import runtestprotocol


def message_of(report):
    """pytest marks the lines that explain a failure with E."""
    lines = [line[1:].strip() for line in report.longreprtext.splitlines() if line.startswith("E ")]
    crash = getattr(report.longrepr, "reprcrash", None)
    place = f"{os.path.relpath(crash.path, cases.ROOT)}:{crash.lineno}: " if crash else ""
    return place + ("\n".join(lines) or report.longreprtext)


class Plugin:
    def __init__(self):
        self.import_errors = {}

    def pytest_collectreport(self, report):
        if report.failed:
            self.import_errors[report.nodeid.split("::")[0]] = message_of(report)

    def pytest_exception_interact(self, call, report):
        if report.when != "collect":
            cases.print_trace(call.excinfo.value)

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtestloop(self, session):
        self.items = {item.nodeid: item for item in session.items}
        if not cases.IS_LISTING:
            cases.run_each(self.run)
        for path, message in self.import_errors.items():
            cases.report(path, "failed", message)
        for case, item in self.items.items():
            cases.report_listed(case, getattr(item, "obj", None))
        return True

    def run(self, case):
        item = self.items.get(case)
        if item is None:
            cases.report(case, "failed", self.import_errors.get(case.split("::")[0], "pytest did not find this case"))
            return
        function = getattr(item, "obj", None)
        self.failures = []
        reports = runtestprotocol(item, nextitem=None)
        # The code under test could call pytest.xfail itself, so only the test's own marker counts.
        may_fail = item.get_closest_marker("xfail") is not None
        if self.failures:
            cases.report_result(case, function, "failed", message_of(self.failures[0]))
        elif any(report.skipped and not (may_fail and hasattr(report, "wasxfail")) for report in reports):
            cases.report(case, "skipped")
        else:
            cases.report_result(case, function, "passed", "")

    @pytest.hookimpl(tryfirst=True)
    def pytest_report_teststatus(self, report):
        """Keeps the letters that show progress out of the case's output."""
        return report.outcome, "", ""

    def pytest_runtest_logreport(self, report):
        """Subtests report here, and are not among the reports of their case."""
        if report.failed:
            self.failures.append(report)


cases.prepare()
options = ["-qq", "-s", "--tb=short", "-p", "no:cacheprovider", "-p", "no:faulthandler", "--rootdir=.", "--confcutdir=."]
settings = cases.SUITE.get("settings", os.devnull)
sys.exit(pytest.main([*options, "-c", settings, *cases.MODULES], plugins=[Plugin()]))
