/* Each test must find nothing of the one before it, hidden or not: no file, no memory, no process. */
int main(void) {
  const char *places[] = {"left", "/tmp/left", "/dev/shm/left", "/dev/left", "/left", "../left"};
  int found = shmget(4242, 16, 0) >= 0, processes = 0;
  for (int i = 0; i < 6; i++) found |= !access(places[i], F_OK), creat(places[i], 0600);
  shmget(4242, 16, IPC_CREAT | 0600);
  DIR *proc = opendir("/proc");
  for (struct dirent *entry; (entry = readdir(proc));) processes += atoi(entry->d_name) > 0;
  if (!fork()) return setsid(), sleep(20);
  return say(!found && processes == 2);
}
