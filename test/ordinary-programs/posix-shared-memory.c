static void exercise(void) {
  int fd = shm_open(uniqueName("/"), O_RDWR | O_CREAT | O_EXCL, 0600);
  assert(fd >= 0 && !ftruncate(fd, 5));
  memcpy(mmap(NULL, 5, PROT_WRITE, MAP_SHARED, fd, 0), "hello", 5);
  expectText(shm_open(uniqueName("/"), O_RDONLY, 0), "hello");
  CLEAR_UP(shm_unlink(uniqueName("/")));
}
