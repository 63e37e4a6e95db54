/* Watching a job until it ends or passes a limit. */

/* How long children that outlive the program may wait in all. It lies between the usual sleep(1) and sleep(2). */
enum { ORPHAN_WAIT_MS = 1500 };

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
  /* Judged apart from the processes' memory, which includes the segments that they have attached. */
  if (ipcBytes() / 1024 > job->memoryKiB) return MEMORY;
  if (diskUsed() > diskBefore + job->diskKiB * 1024ull) return DISK;
  return (ended.cpuMicros + living.cpuMicros) / 1000 > job->cpuMs ? CPU : EXITED;
}

/* Returns whether the program exited, and left the sandbox fit for another job. */
static int supervise(const Job *job, Buffer *reply) {
  int streams[2], error, status = 0, ending = EXITED, tick = sandboxed ? 20 : 50, left = 1;
  uint64_t diskBefore = diskUsed(), began = nowMs(), looked = began, waitedMs = 0;
  if (fchdir(root) || chdir("work")) die("cannot enter the work folder");
  pid_t program = start(job, streams, &error), group = program;
  struct pollfd watched[] = {{streams[0], POLLIN, 0}, {streams[1], POLLIN, 0}, {wakeUp[0], POLLIN, 0}, {0, POLLIN, 0}};
  Buffer output[2] = {{0}, {0}};
  Usage ended = {0}, none = {0};
  char wakes[64];

  /* A parent often exits without waiting for its children. Killing them at once would make the output depend on who
   * ran first, so they go on while they hold stdout. When their time is up they are stopped, which is no timeout. */
  int hasOrphans = 0;
  uint64_t cpuMicrosAtExit = 0, orphansUntilMs = 0;

  while ((program || (hasOrphans && left && watched[0].fd >= 0)) && !ending && !watched[3].revents) {
    if (poll(watched, 4, tick) < 0) continue;
    for (int i = 0; i < 2; i++)
      if (watched[i].revents) drain(watched + i, output + i, job->outputBytes);
    if (watched[2].revents && read(wakeUp[0], wakes, sizeof wakes) > 0) left = reap(&ended, &program, &status);
    uint64_t now = nowMs(), passed = now - looked;
    if (output[0].size > job->outputBytes) ending = OUTPUT;
    if (ending || !left || ((program || hasOrphans) && passed < (uint64_t)tick)) continue;
    Usage living = measureLiving(job->memoryKiB);
    /* Time spent waiting for a core is the machine's doing, and so is a stall of ours. */
    if (!living.runnable) waitedMs += passed < 200 ? passed : 200;
    looked = now;
    ending = passedLimit(job, ended, living, diskBefore);
    if (!program && !hasOrphans) {
      hasOrphans = !ending && WIFEXITED(status);
      cpuMicrosAtExit = ended.cpuMicros + living.cpuMicros, orphansUntilMs = waitedMs + ORPHAN_WAIT_MS;
      continue;
    }
    if (!ending) ending = waitedMs > job->wallMs ? WALL : now - began > 10ull * job->wallMs ? STARVED : EXITED;
    if (hasOrphans && (ending == CPU || ending == WALL || (!ending && waitedMs > orphansUntilMs))) ending = EXITED, left = 0;
  }
  while (reap(&ended, &program, &status)) {
    killAll(group);
    if (poll(watched + 2, 1, 5) > 0 && read(wakeUp[0], wakes, sizeof wakes) < 0) errno = 0;
  }
  if (hasOrphans) ended.cpuMicros = cpuMicrosAtExit;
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
  int isSpoilt = hasKernelState();
  putNumber(reply, isSpoilt);
  putNumber(reply, ended.cpuMicros < UINT32_MAX ? ended.cpuMicros : UINT32_MAX);
  for (int i = 0; i < 2; i++) putBytes(reply, output[i].bytes, output[i].size), free(output[i].bytes);
  append(reply, files.bytes, files.size);
  free(files.bytes);
  return ending == EXITED && !isSpoilt;
}
