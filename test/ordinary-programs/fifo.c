static void exercise(void) {
  const char *path = uniqueName("/tmp/fifo-");
  assert(!mkfifo(path, 0600));
  if (!fork()) _exit(write(open(path, O_WRONLY), "hello", 5) != 5);
  expectText(open(path, O_RDONLY), "hello");
  CLEAR_UP(unlink(path));
}
