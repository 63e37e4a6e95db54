/* Usage: runner ROOT USER SANDBOXED CAP_PROCESSES */

int main(int argc, char **argv) {
  if (argc > 4 && !strcmp(argv[1], "--watch")) return watch(argv[2], argv[3], argv + 4);
  if (argc != 5) return 2;
  rootPath = argv[1], user = atol(argv[2]), sandboxed = atoi(argv[3]), capProcesses = atoi(argv[4]);
  if (sandboxed && getpid() != 1) errno = EINVAL, die("not process 1 of a sandbox");
  openFolders();
  char work[4096];
  snprintf(work, sizeof work, "%s/work", rootPath);
  if (setenv("PWD", work, 1)) die("cannot set a variable");
  if (!sandboxed) atexit(removeRoot);
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 256 << 10); /* big buffers go back at once, or a fork would count as the program's */
#endif
  umask(022);
  confine();
  openPipe(wakeUp);
  fcntl(wakeUp[1], F_SETFL, O_NONBLOCK);
  sigaction(SIGCHLD, &(struct sigaction){.sa_handler = onChild, .sa_flags = SA_RESTART | SA_NOCLDSTOP}, NULL);
  signal(SIGPIPE, SIG_IGN);
  for (;;) {
    Job job = getJob();
    Buffer reply = {0};
    if (!job.continues) resetFolders(), requireRoom(), receiveFiles();
    putNumber(&reply, 0);
    supervise(&job, &reply);
    memcpy(reply.bytes, &(uint32_t){reply.size}, 4);
    writeAll(1, reply.bytes, reply.size, "cannot answer");
    free(reply.bytes);
    freeJob(&job);
  }
}
