"""Runs unit-test cases one after another, each in a process of its own, and writes the report.

The report is a file with a line of JSON for each case; execute/judges/unit-report.ts reads it. Starting Python and the
framework takes far longer than a case, so that is done once, and each case runs in a fork.
"""
import gc
import json
import os
import signal
import sys
import traceback

ROOT = os.getcwd()
REPORT = os.path.join(ROOT, ".mm-report")
# execute/judges/case-batches.ts splits the output of several cases at this.
END_OF_CASE = b"\0end of case\0"
IS_LISTING = sys.argv[1:] == ["--list"]
WANTED = [] if IS_LISTING else sys.argv[1:]
with open(os.path.join(os.path.dirname(__file__), "suite.json"), encoding="utf-8") as file:
    SUITE = json.load(file)
MODULES = SUITE["modules"] if IS_LISTING else list(dict.fromkeys(case.split("::")[0] for case in WANTED))


def prepare():
    """Call this once the framework is imported: from here on, the student's modules can be found."""
    import mm_gradescope

    mm_gradescope.install()
    sys.path[:0] = [ROOT, os.path.join(ROOT, "src")]
    del sys.argv[1:]
    # The grader interrupts a case that hangs, to see where it is.
    signal.signal(signal.SIGINT, show_stack)


def show_stack(_signal, frame):
    stack = "".join(traceback.format_stack(frame))
    os.write(2, f"Traceback (most recent call last):\n{stack}KeyboardInterrupt\n".encode())
    os._exit(1)


def report(case, status, message="", **more):
    line = json.dumps({"case": case, "status": status, "message": message[:4000], **more}) + "\n"
    # A fork copies each page of memory that it touches, and open() touches many more than these calls do.
    descriptor = os.open(REPORT, os.O_WRONLY | os.O_CREAT | os.O_APPEND, 0o644)
    os.write(descriptor, line.encode())
    os.close(descriptor)


def report_listed(case, function):
    is_hidden = getattr(function, "__visibility__", "visible") != "visible"
    report(case, "listed", points=getattr(function, "__weight__", None), hidden=is_hidden)


def report_result(case, function, status, message):
    """With Gradescope's @partial_credit, a case sets its own score."""
    score, weight = getattr(function, "__score__", None), getattr(function, "__weight__", 0)
    if score is not None and weight and score < weight:
        report(case, "failed", message or f"the test gives {score} of {weight}", share=max(0, score / weight))
    else:
        report(case, status, message)


def print_trace(error):
    """Prints the frames in the project, for the grader to find the student's line. An assertion's message is enough."""
    frames = traceback.extract_tb(error.__traceback__)
    own = [frame for frame in frames if os.path.abspath(frame.filename).startswith(ROOT) and "mm-unit" not in frame.filename]
    if len({frame.filename for frame in own}) > 1 or not isinstance(error, AssertionError):
        lines = traceback.format_list(own[-20:]) + traceback.format_exception_only(type(error), error)
        os.write(2, ("Traceback (most recent call last):\n" + "".join(lines)).encode(errors="replace"))


def run_each(run):
    """Calls run(case), which reports. It stops early when the next case could be affected by the last."""
    gc.freeze()
    flush()
    files = snapshot()
    for case in WANTED:
        reported = report_size()
        # No case follows the last, so it needs no fork.
        child = os.fork() if case is not WANTED[-1] else 0
        if child == 0:
            run(case)
            flush()
            if len(WANTED) > 1:
                os.write(1, END_OF_CASE)
                os.write(2, END_OF_CASE)
            os._exit(0)
        if os.waitpid(child, 0)[1] != 0 or report_size() == reported or snapshot() != files:
            break
    os._exit(0)


def flush():
    for stream in sys.__stdout__, sys.__stderr__:
        if not stream.closed:
            stream.flush()


def report_size():
    return os.path.getsize(REPORT) if os.path.exists(REPORT) else 0


def snapshot():
    """When each file that a case could leave for the next was changed."""
    found = {}
    folders = [os.path.dirname(ROOT), "/tmp"] if ROOT == "/box/work" else [os.path.dirname(ROOT)]
    while folders:
        for entry in os.scandir(folders.pop()):
            # pytest gives each case a new folder under this one.
            if entry.path == REPORT or entry.name.startswith("pytest-of-"):
                continue
            is_folder = entry.is_dir(follow_symlinks=False)
            found[entry.path] = is_folder or entry.stat(follow_symlinks=False).st_ctime_ns
            if is_folder:
                folders.append(entry.path)
    return found
