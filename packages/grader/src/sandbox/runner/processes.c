/* Measuring and ending everything that a job started. Orphans come to us, so all are our descendants.
 * Where there is no /proc the list is empty, and only the process group and the final usage count. */

#define MAX_LISTED 32768

typedef struct { long pid, parent, ticks, threads, pages; char state, ours; } Process;
typedef struct { uint64_t cpuMicros, memoryKiB, processes; int runnable; } Usage;

static Process listed[MAX_LISTED];

static int readText(const char *path, char *text, size_t room) {
  int fd = open(path, O_RDONLY);
  if (fd < 0) return 0;
  ssize_t size = read(fd, text, room - 1);
  close(fd);
  text[size > 0 ? size : 0] = 0;
  return size > 0;
}

/* Only a process's own user may read its memory map. As root, we have given up the capability that overrides that. */
static void accessFilesAs(uid_t id) {
#ifdef __linux__
  int signal = 0; /* a change of user clears the signal that ends us with bubblewrap */
  if (user) prctl(PR_GET_PDEATHSIG, &signal), setfsgid(id), setfsuid(id), prctl(PR_SET_PDEATHSIG, signal);
#endif
}

/* Reads a process from /proc, or a thread from its process's task folder. */
static int readProcess(const char *folder, const char *name, Process *process) {
  char text[1024];
  snprintf(text, sizeof text, "%s/%s/stat", folder, name);
  if (!readText(text, text, sizeof text)) return 0;
  char *rest = strrchr(text, ')');
  long times[4];
  if (!rest || sscanf(rest, ") %c %ld %*s %*s %*s %*s %*s %*s %*s %*s %*s %ld %ld %ld %ld %*s %*s %ld %*s %*s %*s %ld",
                      &process->state, &process->parent, times, times + 1, times + 2, times + 3,
                      &process->threads, &process->pages) != 8) return 0;
  process->pid = atol(name), process->ticks = times[0] + times[1] + times[2] + times[3];
  process->ours = process->parent == getpid();
  return 1;
}

static int listProcesses(void) {
  int count = 0;
  DIR *folder = opendir("/proc");
  if (!folder) return 0;
  for (struct dirent *entry; count < MAX_LISTED && (entry = readdir(folder));)
    if (atol(entry->d_name) > 0) count += readProcess("/proc", entry->d_name, listed + count);
  closedir(folder);
  for (int grew = 1; grew--;)
    for (int i = 0; i < count; i++)
      for (int k = 0; listed[i].ours && k < count; k++)
        if (!listed[k].ours && listed[k].parent == listed[i].pid) listed[k].ours = grew = 1;
  return count;
}

static int isRunnable(const Process *process) { return process->state == 'R' || process->state == 'D'; }

/* A process's entry describes its main thread alone. That thread may wait while another works, or may have exited,
 * and it then shows no memory. */
static void includeThreads(Process *process) {
  char path[64];
  snprintf(path, sizeof path, "/proc/%ld/task", process->pid);
  DIR *folder = opendir(path);
  if (!folder) return;
  Process thread;
  for (struct dirent *entry; !isRunnable(process) && (entry = readdir(folder));) {
    if (atol(entry->d_name) <= 0 || !readProcess(path, entry->d_name, &thread)) continue;
    if (thread.pages > process->pages) process->pages = thread.pages;
    process->state = thread.state;
  }
  closedir(folder);
}

static uint64_t residentKiB(const Process *process) { return process->pages * (sysconf(_SC_PAGESIZE) / 1024); }

/* A process's resident size counts in full the pages that it shares, as a child shares its parent's after fork. Its
 * proportional set size divides each page among those who share it, but takes the kernel longer to work out. */
static uint64_t proportionalKiB(long pid) {
  char name[24], text[2048];
  snprintf(name, sizeof name, "%ld", pid);
  snprintf(text, sizeof text, "/proc/%s/smaps_rollup", name);
  accessFilesAs(user);
  const char *row = readText(text, text, sizeof text) ? strstr(text, "\nPss:") : NULL;
  accessFilesAs(0);
  if (row) return strtoull(row + strlen("\nPss:"), NULL, 10);
  /* It has just ended, or it hides its map and so counts in full. */
  Process process;
  if (!readProcess("/proc", name, &process)) return 0;
  if (process.threads > 1) includeThreads(&process);
  return residentKiB(&process);
}

/* Memory is measured exactly only where a quick upper bound passes the limit. */
static Usage measureLiving(uint64_t memoryLimitKiB) {
  Usage usage = {0};
  Process *end = listed + listProcesses();
  for (Process *process = listed; process < end; process++) {
    if (!process->ours) continue;
    if (process->threads > 1) includeThreads(process);
    usage.cpuMicros += process->ticks * 1000000ull / sysconf(_SC_CLK_TCK);
    usage.memoryKiB += residentKiB(process);
    usage.processes += process->threads;
    usage.runnable |= isRunnable(process);
  }
  /* A process that ends during the count raises the others' shares, so an excess must show twice. */
  for (int counts = 0; counts < 2 && usage.memoryKiB > memoryLimitKiB; counts++) {
    usage.memoryKiB = 0;
    for (Process *process = listed; process < end; process++)
      if (process->ours) usage.memoryKiB += proportionalKiB(process->pid);
  }
  return usage;
}

/* Adds the usage of every process that has ended. Returns whether any is left. */
static int reap(Usage *ended, pid_t *program, int *programStatus) {
  struct rusage used;
  int status;
  pid_t pid;
  while ((pid = wait4(-1, &status, WNOHANG, &used)) > 0) {
    ended->cpuMicros += (used.ru_utime.tv_sec + used.ru_stime.tv_sec) * 1000000ull + used.ru_utime.tv_usec + used.ru_stime.tv_usec;
#ifdef __APPLE__
    used.ru_maxrss /= 1024;
#endif
    if ((uint64_t)used.ru_maxrss > ended->memoryKiB) ended->memoryKiB = used.ru_maxrss;
    if (pid == *program) *program = 0, *programStatus = status;
  }
  return pid == 0;
}

static void killAll(pid_t group) {
  if (sandboxed) {
    kill(-1, SIGKILL); /* from process 1 of a namespace, this reaches that namespace alone */
    return;
  }
  kill(-group, SIGKILL);
  for (Process *process = listed, *end = listed + listProcesses(); process < end; process++)
    if (process->ours) kill(process->pid, SIGKILL);
}
