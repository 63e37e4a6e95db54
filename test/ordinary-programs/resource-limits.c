static void exercise(void) {
  struct rusage usage;
  assert(!setrlimit(RLIMIT_NOFILE, &(struct rlimit){16, 16}) && !getrusage(RUSAGE_SELF, &usage) && nice(1) >= 0);
  while (dup(0) >= 0) {}
  assert(errno == EMFILE);
}
