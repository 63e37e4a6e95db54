/* The start of every C harness. It writes the report that execute/judges/unit-report.ts reads: a line of JSON for each
 * case. That goes to a file, so nothing that the code under test prints can pass for a result. */
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* FILE::NAME, or NULL when the cases are being listed. */
static const char *wantedCase;
static char reportPath[4200];
static pid_t harnessProcess;

static void readArguments(int argc, char **argv) {
  wantedCase = argc > 1 && strcmp(argv[1], "--list") ? argv[1] : NULL;
  harnessProcess = getpid();
  /* A test may change its working directory. */
  if (getcwd(reportPath, 4096)) strcat(reportPath, "/.mm-report");
}

/* The NAME of the wanted case if it is in this file, or else NULL. */
static const char *wantedIn(const char *file) {
  size_t length = strlen(file);
  int isHere = wantedCase && !strncmp(wantedCase, file, length) && !strncmp(wantedCase + length, "::", 2);
  return isHere ? wantedCase + length + 2 : NULL;
}

static char *appendEscaped(char *end, const char *text) {
  for (const unsigned char *at = (const unsigned char *)text; *at && at < (const unsigned char *)text + 2000; at++)
    end += sprintf(end, *at < ' ' || *at == '"' || *at == '\\' ? "\\u%04x" : "%c", *at);
  return end;
}

/* It allocates nothing, since the student's code may have damaged or replaced malloc. */
static void report(const char *file, const char *name, const char *status, const char *message) {
  static char line[40000];
  /* A child that the code under test forked may come back here too. */
  if (getpid() != harnessProcess) return;
  char *end = appendEscaped(line + sprintf(line, "{\"case\":\""), file);
  end = appendEscaped(end + sprintf(end, "::"), name);
  end = appendEscaped(end + sprintf(end, "\",\"status\":\"%s\",\"message\":\"", status), message);
  end += sprintf(end, "\"}\n");
  int descriptor = open(reportPath, O_WRONLY | O_CREAT | O_APPEND, 0644);
  if (write(descriptor, line, end - line) < 0) perror("cannot write the report");
  close(descriptor);
}
