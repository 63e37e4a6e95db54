/* A main for Criterion that runs the wanted case. Criterion runs it in a child process, and calls these hooks in the parent. */
#include <criterion/criterion.h>
#include <criterion/hooks.h>
#include <criterion/internal/ordered-set.h>
#include <criterion/options.h>
#include <criterion/stats.h>
#include <ftw.h>
#include <libgen.h>
#include <stdint.h>
#include <sys/stat.h>
#include <sys/wait.h>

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

/* Lists the cases, or runs the wanted one. */
static void runCriterion(void) {
  static char finishedPath[4300];
  snprintf(finishedPath, sizeof finishedPath, "MM_FINISHED=%s-finished", reportPath);
  putenv(finishedPath);
  unlink(getenv("MM_FINISHED"));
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
}

static uint64_t filesHash;

static int addFile(const char *path, const struct stat *info, int kind, struct FTW *place) {
  if (!strncmp(path, reportPath, strlen(reportPath))) return 0;
  filesHash += kind == FTW_D ? info->st_ino + 1 : info->st_ctim.tv_sec * 1000000007ull + info->st_ctim.tv_nsec;
  return 0;
}

/* Changes when a case leaves a file that the next could see. Outside the sandbox, /tmp is everyone's and is left out. */
static uint64_t snapshot(void) {
  char folder[sizeof reportPath];
  filesHash = 0;
  nftw(dirname(dirname(strcpy(folder, reportPath))), addFile, 16, FTW_PHYS);
  if (!strcmp(folder, "/box")) nftw("/tmp", addFile, 16, FTW_PHYS);
  return filesHash;
}

static off_t reportSize(void) {
  struct stat info = {0};
  stat(reportPath, &info);
  return info.st_size;
}

/* Loading Criterion's libraries takes as long as a case, so several cases share that. See case-batches.ts. */
int main(int argc, char **argv) {
  static const char END[] = "\0end of case";
  readArguments(argc, argv);
  if (argc <= 2) return runCriterion(), 0;
  uint64_t files = snapshot();
  for (int i = 1, status; i < argc && snapshot() == files; i++) {
    off_t reported = reportSize();
    pid_t child = fork();
    if (child == 0) {
      wantedCase = argv[i];
      harnessProcess = getpid();
      runCriterion();
      exit(0);
    }
    if (child < 0 || waitpid(child, &status, 0) < 0 || status != 0 || reportSize() == reported) break;
    if (write(1, END, sizeof END) < 0 || write(2, END, sizeof END) < 0) break;
  }
  return 0;
}
