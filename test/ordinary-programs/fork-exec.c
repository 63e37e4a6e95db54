static void exercise(void) {
  if (!fork()) execlp("sh", "sh", "-c", "exit 3", NULL);
  expectChildExit(3);
  pid_t pid;
  assert(!posix_spawnp(&pid, "true", NULL, NULL, (char *[]){"true", NULL}, environ));
  expectChildExit(0);
}
