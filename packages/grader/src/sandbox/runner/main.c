/* Usage: runner ROOT USER SANDBOXED CAP_PROCESSES */

/* A batch holds up a job that must run alone, and its replies are held in our memory. So it ends after this much. */
enum { MAX_BATCH_MS = 250, MAX_BATCH_REPLIES = 256 << 10 };

static void setLength(Buffer *buffer, size_t at) { memcpy(buffer->bytes + at, &(uint32_t){buffer->size - at}, 4); }

/* Runs one job, or a batch up to the first job that the grader has to think about, and sends all of their replies. */
static void answer(void) {
  Buffer replies = {0};
  uint64_t began = 0;
  putNumber(&replies, 0);
  for (int goesOn = 1; goesOn;) {
    Job job = getJob();
    size_t start = replies.size;
    if (!began) began = nowMs();
    if (!job.continues) resetFolders(), requireRoom(), receiveFiles();
    putNumber(&replies, 0);
    goesOn = supervise(&job, &replies) && batch.at < batch.size && replies.size < MAX_BATCH_REPLIES &&
             nowMs() - began < MAX_BATCH_MS;
    setLength(&replies, start);
    freeJob(&job);
  }
  endBatch();
  setLength(&replies, 0);
  writeAll(1, replies.bytes, replies.size, "cannot answer");
  free(replies.bytes);
}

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
  for (;;) answer();
}
