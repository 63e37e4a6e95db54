static void exercise(void) {
  sem_t *ready = sem_open(uniqueName("/"), O_CREAT | O_EXCL, 0600, 0);
  assert(ready != SEM_FAILED);
  if (!fork()) _exit(sem_post(ready));
  assert(!sem_wait(ready));
  CLEAR_UP(sem_unlink(uniqueName("/")));
}
