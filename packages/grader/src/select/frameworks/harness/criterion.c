/* A main for Criterion that runs one case. Criterion runs it in a child process, and calls these hooks in the parent. */
#include <criterion/criterion.h>
#include <criterion/hooks.h>
#include <criterion/internal/ordered-set.h>
#include <criterion/options.h>
#include <criterion/stats.h>
#include <sys/stat.h>

static char message[2000];
static int passes, mustFinish, failures, crashSignal, hasQuit;

/* Criterion passes a case that calls exit(0) halfway. So the child adds a byte to a file once the test's body has ended.
 * The tests' calls of the teardown are renamed to this. */
void mm_criterion_internal_test_teardown(void) {
  const char *path = getenv("MM_FINISHED");
  int file = path ? open(path, O_WRONLY | O_CREAT | O_APPEND, 0644) : -1;
  if (write(file, "x", 1) < 0) perror("cannot record that the test finished");
  close(file);
  criterion_internal_test_teardown();
}

static void addMessage(const char *file, unsigned line, const char *text) {
  size_t used = strlen(message);
  if (file) snprintf(message + used, sizeof message - used, "%s:%u: %s\n", file, line, text ? text : "");
  else snprintf(message + used, sizeof message - used, "%s\n", text);
}

ReportHook(ASSERT)(struct criterion_assert_stats *stats) {
  if (!stats->passed) addMessage(stats->file, stats->line, stats->message);
}

/* A case with parameters ends once for each. */
ReportHook(POST_TEST)(struct criterion_test_stats *stats) {
  const struct criterion_test_extra_data *settings = stats->test->data;
  mustFinish += stats->test_status == CR_STATUS_PASSED && !settings->exit_code && !settings->signal;
  passes += stats->test_status == CR_STATUS_PASSED;
  failures += stats->test_status == CR_STATUS_FAILED;
  if (stats->timed_out) addMessage(NULL, 0, "it passed the timeout that the test sets");
}

ReportHook(TEST_CRASH)(struct criterion_test_stats *stats) {
  crashSignal = stats->signal;
  hasQuit = 1;
}

int main(int argc, char **argv) {
  readArguments(argc, argv);
  static char finishedPath[4300];
  snprintf(finishedPath, sizeof finishedPath, "MM_FINISHED=%s-finished", reportPath);
  putenv(finishedPath);
  struct criterion_test_set *all = criterion_initialize();
  const char *file = NULL;
  static char name[1000];
  FOREACH_SET(struct criterion_suite_set *suite, all->suites) {
    if (!suite->tests || (suite->suite.data && suite->suite.data->disabled)) continue;
    FOREACH_SET(struct criterion_test *test, suite->tests) {
      if (file || test->data->disabled) continue;
      snprintf(name, sizeof name, "%s/%s", test->category, test->name);
      const char *wanted = wantedIn(test->data->file_);
      if (!wantedCase) report(test->data->file_, name, "listed", "");
      else if (wanted && !strcmp(wanted, name)) file = test->data->file_;
    }
  }
  if (file) {
    criterion_options.pattern = name;
    criterion_options.jobs = 1;
    criterion_options.color = 0;
    /* Criterion prints the values that an assertion compared, and gives them to no hook. So its log is left on. */
    int succeeded = criterion_run_all_tests(all);
    /* End as the case did, so that a crash is graded as one. */
    if (crashSignal) raise(crashSignal);
    struct stat finished = {0};
    stat(getenv("MM_FINISHED"), &finished);
    if (!hasQuit && finished.st_size >= mustFinish)
      report(file, name, failures || !succeeded ? "failed" : passes ? "passed" : "skipped", message);
  }
  criterion_finalize(all);
  return 0;
}
