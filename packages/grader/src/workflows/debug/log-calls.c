/* Goes into a program that is built with -finstrument-functions. For each call of MM_FUNCTION, in any process, it adds
 * a line to .mm-calls: where the call came from, and whether the driver made it for the script or for its own ends. */
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

extern char MM_FUNCTION[];
__attribute__((weak)) int mm_is_traced = 1;

void __cyg_profile_func_enter(char *function, char *caller) {
  if (function != MM_FUNCTION) return;
  char line[48];
  int length = snprintf(line, sizeof line, "%td %s\n", caller - function, mm_is_traced ? "script" : "driver");
  int file = open(".mm-calls", O_WRONLY | O_CREAT | O_APPEND, 0600);
  write(file, line, length);
  close(file);
}

void __cyg_profile_func_exit(char *function, char *caller) {}
