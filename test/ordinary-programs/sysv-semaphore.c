static void exercise(void) {
  int id = semget(UNIQUE, 1, IPC_CREAT | IPC_EXCL | 0600);
  assert(id >= 0);
  if (!fork()) _exit(semop(id, &(struct sembuf){0, 1, 0}, 1));
  assert(!semop(id, &(struct sembuf){0, -1, 0}, 1));
  CLEAR_UP(semctl(id, 0, IPC_RMID));
}
