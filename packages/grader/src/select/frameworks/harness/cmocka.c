/* Stands between cmocka_run_group_tests and cmocka, and runs the wanted case as a group of one. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <cmocka.h>

static const int CRASHES[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL};
static struct sigaction ownHandlers[4];
static struct CMUnitTest original;
static int hasReturned, savedStderr = -1, messages = -1;

/* cmocka would catch a crash and call it a failure, which loses the signal and the line where it happened. */
static void letCrashesThrough(void) {
  for (int i = 0; i < 4; i++) sigaction(CRASHES[i], &ownHandlers[i], NULL);
}

static int runSetup(void **state) {
  letCrashesThrough();
  return original.setup_func(state);
}

static void runTest(void **state) {
  letCrashesThrough();
  original.test_func(state);
  hasReturned = 1;
}

/* cmocka prints a failed assertion on stderr after the teardown, so from here on stderr goes to a file. */
static int runTeardown(void **state) {
  letCrashesThrough();
  int status = original.teardown_func ? original.teardown_func(state) : 0;
  char path[4300];
  snprintf(path, sizeof path, "%s-messages", reportPath);
  savedStderr = dup(2);
  messages = open(path, O_RDWR | O_CREAT | O_TRUNC, 0600);
  dup2(messages, 2);
  return status;
}

/* cmocka puts the assertion first and its place last, each behind a tag. This gives "FILE:LINE: ASSERTION". */
static void tidy(char *message, size_t size) {
  static const char ERROR_TAG[] = "[  ERROR   ] --- ", LINE_TAG[] = "\n[   LINE   ] --- ";
  char copy[2000];
  snprintf(copy, sizeof copy, "%s", message);
  char *line = strstr(copy, LINE_TAG), *end = line ? strstr(line, ": error: Failure!") : NULL;
  if (!end || strncmp(copy, ERROR_TAG, strlen(ERROR_TAG))) return;
  *line = *end = 0;
  snprintf(message, size, "%s: %s", line + strlen(LINE_TAG), copy + strlen(ERROR_TAG));
}

static int runCase(const char *group, const char *name, CMFixtureFunction before, CMFixtureFunction after) {
  static char message[2000];
  struct CMUnitTest only = original;
  only.test_func = runTest;
  only.setup_func = original.setup_func ? runSetup : NULL;
  only.teardown_func = runTeardown;
  for (int i = 0; i < 4; i++) sigaction(CRASHES[i], NULL, &ownHandlers[i]);
  int failures = _cmocka_run_group_tests(group, &only, 1, before, after);
  if (savedStderr >= 0) {
    ssize_t length = pread(messages, message, sizeof message - 1, 0);
    message[length > 0 ? length : 0] = 0;
    dup2(savedStderr, 2);
    /* The totals of the group follow the assertion. */
    char *totals = strstr(message, "[  PASSED  ]");
    if (totals) *totals = 0;
    tidy(message, sizeof message);
  }
  report(program->file, name, failures ? "failed" : hasReturned ? "passed" : "skipped", failures ? message : "");
  return failures;
}

int mm__cmocka_run_group_tests(const char *group, const struct CMUnitTest *tests, size_t count, CMFixtureFunction before,
                               CMFixtureFunction after) {
  int failures = 0;
  for (size_t i = 0; i < count; i++) {
    if (!tests[i].name || !tests[i].test_func || !shouldRun(tests[i].name)) continue;
    original = tests[i];
    failures += runCase(group, tests[i].name, before, after);
  }
  return failures;
}
