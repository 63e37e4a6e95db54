static void exercise(void) {
  char *start = getcwd(NULL, 0);
  assert(!strcmp(start, getenv("PWD")) && strcmp(start, getenv("HOME")));
  assert(!chdir("/tmp") && !strcmp(getcwd(NULL, 0), "/tmp"));
  assert(!chdir("/") && opendir(".") && !chdir(getenv("HOME")) && !strcmp(getcwd(NULL, 0), getenv("HOME")));
  assert(open(".history", O_WRONLY | O_CREAT | O_EXCL, 0600) >= 0);
}
