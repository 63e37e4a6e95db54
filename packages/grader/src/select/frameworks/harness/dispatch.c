/* Calls the main of the test file that holds the wanted case. See test-programs.ts. */
typedef struct {
  const char *file;
  int (*main)(int, char **);
  void (*setUp)(void), (*tearDown)(void);
} Program;

/* They are weak, since a file need not have setUp and tearDown, and one that does not build is left out. */
#define DECLARE_PROGRAM(n) \
  __attribute__((weak)) int mm_main_##n(int, char **); \
  __attribute__((weak)) void mm_setUp_##n(void), mm_tearDown_##n(void);
#define PROGRAM(file, n) {file, mm_main_##n, mm_setUp_##n, mm_tearDown_##n}
#include "programs.h"

static const Program *program;

__attribute__((weak)) void setUp(void) { if (program->setUp) program->setUp(); }
__attribute__((weak)) void tearDown(void) { if (program->tearDown) program->tearDown(); }

/* An adapter asks this for each case that the test file registers. */
static int shouldRun(const char *name) {
  if (!wantedCase) report(program->file, name, "listed", "");
  return wantedCase && !strcmp(wantedIn(program->file), name);
}

int main(int argc, char **argv) {
  readArguments(argc, argv);
  argv[1] = NULL;
  for (program = programs; program->file; program++) {
    const char *name = wantedIn(program->file);
    if (wantedCase && !name) continue;
    if (program->main) program->main(1, argv);
    else report(program->file, name ? name : "", "failed", "its test file does not build: see what the compiler said");
    if (wantedCase) break;
  }
  return 0;
}
