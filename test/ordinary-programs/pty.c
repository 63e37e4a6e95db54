static void exercise(void) {
  int master = posix_openpt(O_RDWR | O_NOCTTY);
  assert(master >= 0 && !grantpt(master) && !unlockpt(master));
  int terminal = open(ptsname(master), O_RDWR | O_NOCTTY);
  assert(isatty(terminal) && write(terminal, "hello", 5) == 5);
  expectText(master, "hello");
}
