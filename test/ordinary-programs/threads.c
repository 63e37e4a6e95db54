static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static int total;

static void *add(void *unused) {
  pthread_mutex_lock(&lock), total++, pthread_mutex_unlock(&lock);
  return unused;
}

static void exercise(void) {
  pthread_t threads[16];
  for (int i = 0; i < 16; i++) assert(!pthread_create(threads + i, NULL, add, NULL));
  for (int i = 0; i < 16; i++) pthread_join(threads[i], NULL);
  assert(total == 16 && sysconf(_SC_NPROCESSORS_ONLN) > 0);
}
