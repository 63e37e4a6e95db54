static void exercise(void) {
  struct { long type; char text[8]; } sent = {1, "hello"}, received;
  int id = msgget(UNIQUE, IPC_CREAT | IPC_EXCL | 0600);
  assert(!msgsnd(id, &sent, 8, 0) && msgrcv(id, &received, 8, 1, 0) == 8 && !strcmp(received.text, "hello"));
  CLEAR_UP(msgctl(id, IPC_RMID, NULL));
}
