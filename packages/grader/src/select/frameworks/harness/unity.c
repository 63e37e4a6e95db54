/* Stands between RUN_TEST and Unity, and lets only the wanted case through. */
static char printed[2000];
static size_t printedLength;

/* Receives all that Unity prints. */
int mm_putchar(int character) {
  if (printedLength < sizeof printed - 1) printed[printedLength++] = character;
  return character;
}

static unsigned long failuresBefore, ignoresBefore;

static void beginCase(void) {
  printedLength = 0;
  failuresBefore = Unity.TestFailures;
  ignoresBefore = Unity.TestIgnores;
}

static void endCase(const char *name) {
  printed[printedLength] = 0;
  if (Unity.TestFailures != failuresBefore) report(program->file, name, "failed", printed);
  else report(program->file, name, Unity.TestIgnores != ignoresBefore ? "skipped" : "passed", "");
}

void mm_UnityDefaultTestRun(void (*test)(void), const char *name, int line) {
  if (!shouldRun(name)) return;
  beginCase();
  UnityDefaultTestRun(test, name, line);
  endCase(name);
}

#ifdef MM_FIXTURES
typedef void Step(void);
void UnityTestRunner(Step *, Step *, Step *, const char *, const char *, const char *, const char *, unsigned);

void mm_UnityTestRunner(Step *before, Step *test, Step *after, const char *title, const char *group, const char *name,
                        const char *file, unsigned line) {
  char fullName[1000];
  snprintf(fullName, sizeof fullName, "%s.%s", group, name);
  if (!shouldRun(fullName)) return;
  beginCase();
  UnityTestRunner(before, test, after, title, group, name, file, line);
  endCase(fullName);
}
#endif
