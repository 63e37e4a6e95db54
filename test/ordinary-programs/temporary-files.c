static void exercise(void) {
  char path[] = "/tmp/mm-test-XXXXXX", other[] = "/var/tmp/mm-test-XXXXXX";
  assert(tmpfile() && mkdtemp(other) && !rmdir(other) && write(mkstemp(path), "hello", 5) == 5);
  /* Outside, /tmp may be on another file system. */
  CLEAR_UP(unlink(path); return);
  assert(!rename(path, "saved"));
  expectText(open("saved", O_RDONLY), "hello");
}
