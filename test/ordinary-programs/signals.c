static volatile sig_atomic_t caught;
static void onSignal(int number) { caught = number; }

static void exercise(void) {
  signal(SIGUSR1, onSignal), signal(SIGALRM, onSignal);
  assert(!raise(SIGUSR1) && caught == SIGUSR1);
  ualarm(1000, 0);
  while (caught != SIGALRM) usleep(1000);
}
