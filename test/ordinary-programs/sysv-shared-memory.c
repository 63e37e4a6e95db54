static void exercise(void) {
  assert(ftok(".", 'a') != -1);
  int id = shmget(UNIQUE, 4096, IPC_CREAT | IPC_EXCL | 0600);
  assert(id >= 0);
  if (!fork()) strcpy(shmat(id, NULL, 0), "hello"), _exit(0);
  expectChildExit(0);
  assert(!strcmp(shmat(id, NULL, 0), "hello"));
  CLEAR_UP(shmctl(id, IPC_RMID, NULL));
}
