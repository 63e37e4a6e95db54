static void exercise(void) {
  int fd = open("mapped", O_RDWR | O_CREAT | O_EXCL, 0600);
  assert(!ftruncate(fd, 5) && !flock(fd, LOCK_EX));
  char *file = mmap(NULL, 5, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
  int *shared = mmap(NULL, 1 << 30, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (!fork()) memcpy(file, "hello", 5), *shared = 7, _exit(0);
  expectChildExit(0);
  expectText(fd, "hello");
  assert(*shared == 7);
}
