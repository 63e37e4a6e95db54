/* Watching a job until it ends or passes a limit. Usage: runner ROOT USER SANDBOXED CAP_PROCESSES */

static int wakeUp[2];

static void onChild(int number) {
  int saved = errno;
  if (write(wakeUp[1], &number, 1) < 0) errno = saved;
}

static uint64_t nowMs(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1000ull + time.tv_nsec / 1000000;
}

/* Keeps one byte more than the limit, to show that it was passed. Returns whether anything came. */
static int drain(struct pollfd *stream, Buffer *buffer, size_t most) {
  char chunk[65536];
  if (stream->fd < 0) return 0;
  ssize_t size = read(stream->fd, chunk, sizeof chunk);
  size_t room = most + 1 - buffer->size;
  if (size > 0) append(buffer, chunk, (size_t)size < room ? (size_t)size : room);
  else if (!size || errno != EAGAIN) close(stream->fd), stream->fd = -1;
  return size > 0;
}

static int passedLimit(const Job *job, Usage ended, Usage living, uint64_t diskBefore) {
  if (living.processes > job->processes) return PROCESSES;
  if (ended.memoryKiB > job->memoryKiB || living.memoryKiB > job->memoryKiB) return MEMORY;
  if (diskUsed() > diskBefore + job->diskKiB * 1024ull) return DISK;
  return ended.cpuMs + living.cpuMs > job->cpuMs ? CPU : EXITED;
}

static void supervise(const Job *job, Buffer *reply) {
  int streams[2], error, status = 0, ending = EXITED, tick = sandboxed ? 20 : 50, left = 1;
  uint64_t diskBefore = diskUsed(), began = nowMs(), looked = began, waitedMs = 0;
  if (fchdir(root) || chdir("work")) die("cannot enter the work folder");
  pid_t program = start(job, streams, &error), group = program;
  struct pollfd watched[] = {{streams[0], POLLIN, 0}, {streams[1], POLLIN, 0}, {wakeUp[0], POLLIN, 0}, {0, POLLIN, 0}};
  Buffer output[2] = {{0}, {0}};
  Usage ended = {0}, none = {0};
  char wakes[64];

  while (program && !ending && !watched[3].revents) {
    if (poll(watched, 4, tick) < 0) continue;
    for (int i = 0; i < 2; i++)
      if (watched[i].revents) drain(watched + i, output + i, job->outputBytes);
    if (watched[2].revents && read(wakeUp[0], wakes, sizeof wakes) > 0) left = reap(&ended, &program, &status);
    uint64_t now = nowMs(), passed = now - looked;
    if (output[0].size > job->outputBytes) ending = OUTPUT;
    if (ending || !left || (program && passed < (uint64_t)tick)) continue;
    Usage living = measureLiving();
    /* Time spent waiting for a core is the machine's doing, and so is a stall of ours. */
    if (!living.runnable) waitedMs += passed < 200 ? passed : 200;
    looked = now;
    ending = passedLimit(job, ended, living, diskBefore);
    if (!ending && program) ending = waitedMs > job->wallMs ? WALL : now - began > 10ull * job->wallMs ? STARVED : EXITED;
  }
  while (reap(&ended, &program, &status)) {
    killAll(group);
    if (poll(watched + 2, 1, 5) > 0 && read(wakeUp[0], wakes, sizeof wakes) < 0) errno = 0;
  }
  if (watched[3].revents) exit(GRADER_GONE);
  for (int i = 0; i < 2; i++) {
    while (output[i].size <= job->outputBytes && drain(watched + i, output + i, job->outputBytes)) {}
    if (watched[i].fd >= 0) close(watched[i].fd);
  }

  Buffer files = {0};
  int number = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
  if (error) ending = UNSTARTED;
  if (!ending) ending = output[0].size > job->outputBytes ? OUTPUT : passedLimit(job, ended, none, diskBefore);
  if (!ending && number) ending = number == SIGXFSZ ? DISK : SIGNALLED;
  walk.onlyReports = job->collect == 2;
  if (job->collect && walkFiles("work", diskBefore + job->diskKiB * 1024ull, &files) && !ending) ending = DISK;
  putNumber(reply, ending);
  putNumber(reply, error ? error : number ? number : WEXITSTATUS(status));
  for (int i = 0; i < 2; i++) putBytes(reply, output[i].bytes, output[i].size), free(output[i].bytes);
  append(reply, files.bytes, files.size);
  free(files.bytes);
}

static const char *rootPath;

static void removeRoot(void) {
  emptyRoot();
  rmdir(rootPath);
}

int main(int argc, char **argv) {
  if (argc > 4 && !strcmp(argv[1], "--watch")) return watch(argv[2], argv[3], argv + 4);
  if (argc != 5) return 2;
  rootPath = argv[1], user = atol(argv[2]), sandboxed = atoi(argv[3]), capProcesses = atoi(argv[4]);
  if (sandboxed && getpid() != 1) errno = EINVAL, die("not process 1 of a sandbox");
  if ((root = open(rootPath, O_RDONLY | O_DIRECTORY | O_CLOEXEC)) < 0) die("cannot open the scratch folder");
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
    if (!job.continues) emptyRoot(), requireRoom(), receiveFiles();
    putNumber(&reply, 0);
    supervise(&job, &reply);
    memcpy(reply.bytes, &(uint32_t){reply.size}, 4);
    writeAll(1, reply.bytes, reply.size, "cannot answer");
    free(reply.bytes);
    freeJob(&job);
  }
}
