/* Starting a job's program. */

static int capProcesses; /* whether the kernel counts this job's processes apart from all others */

static void closeOnExec(int fds[2]) {
  for (int i = 0; i < 2; i++) fcntl(fds[i], F_SETFD, FD_CLOEXEC);
}

static void openPipe(int fds[2]) {
  if (pipe(fds)) die("cannot make a pipe");
  closeOnExec(fds);
}

/* On a terminal, stdio writes each line at once, so a crash loses nothing. */
static void openTerminal(int fds[2]) {
  struct termios modes;
  if ((fds[0] = posix_openpt(O_RDWR | O_NOCTTY)) < 0 || grantpt(fds[0]) || unlockpt(fds[0]) ||
      (fds[1] = open(ptsname(fds[0]), O_RDWR | O_NOCTTY)) < 0 || tcgetattr(fds[1], &modes))
  {
    openPipe(fds);
    return;
  }
  cfmakeraw(&modes);
  tcsetattr(fds[1], TCSANOW, &modes);
  closeOnExec(fds);
}

static void limit(int resource, rlim_t most) {
  struct rlimit value;
  getrlimit(resource, &value);
  value.rlim_cur = value.rlim_max = most < value.rlim_max ? most : value.rlim_max;
  setrlimit(resource, &value);
}

/* A stated limit is final. Otherwise the stack is as on a usual Linux machine, where a program may raise it. */
static void limitStack(const Job *job) {
  struct rlimit value;
  getrlimit(RLIMIT_STACK, &value);
  if (job->stackMiB) value.rlim_cur = value.rlim_max = (rlim_t)job->stackMiB << 20;
  else value.rlim_cur = value.rlim_max < 8 << 20 ? value.rlim_max : 8 << 20;
  setrlimit(RLIMIT_STACK, &value);
}

/* A stack that is smaller than the stated one would crash a right program, so that is our failure. valgrind makes
 * the stack itself, of 16 MiB at most, and takes a frame of over 2 MB for a switch of stacks, unless it is told. */
static void prepareStack(const Job *job) {
  struct rlimit value;
  char options[96];
  unsigned long long bytes = (unsigned long long)job->stackMiB << 20;
  if (!getrlimit(RLIMIT_STACK, &value) && value.rlim_max < bytes)
    errno = EPERM, die("stackMiB is above this machine's hard limit (see ulimit -Hs)");
  snprintf(options, sizeof options, "--main-stacksize=%llu --max-stackframe=%llu", bytes, bytes);
  if (bytes ? setenv("VALGRIND_OPTS", options, 1) : unsetenv("VALGRIND_OPTS")) die("cannot set a variable");
}

static void becomeProgram(const Job *job, int out, int err) {
  /* An earlier job may have left a link or a pipe in the file's place. */
  int in = open(*job->input ? job->input : "/dev/null", O_RDONLY | O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK);
  if (in < 0 || fcntl(in, F_SETFL, 0) || setsid() < 0 || dup2(in, 0) < 0 || dup2(out, 1) < 0 || dup2(err, 2) < 0) return;
  /* The supervisor enforces the stated limits; these hold between its looks. */
  limit(RLIMIT_CPU, job->cpuMs / 1000 + 2);
  limit(RLIMIT_FSIZE, (rlim_t)job->diskKiB * 1024 + 1);
  if (capProcesses) limit(RLIMIT_NPROC, 2 * job->processes + 2);
  limit(RLIMIT_CORE, 0);
  limitStack(job);
  limit(RLIMIT_NOFILE, 1024);
  if (user) {
    /* So that the program can open /dev/stdout and /dev/stderr. */
    if (fchown(1, user, user) || fchown(2, user, user)) errno = 0;
    if (setgroups(0, NULL) || setgid(user) || setuid(user)) return;
  }
  dieWithRunner();
  signal(SIGPIPE, SIG_DFL);
  execvp(job->argv[0], job->argv);
}

/* Sets *error to why the program could not be started, or 0. vfork spares copying our memory for a program
 * that may run for less than a millisecond, but the program then inherits our peak of memory as its own. */
static pid_t start(const Job *job, int streams[2], int *error) {
  int out[2], err[2], failure[2];
  (job->terminal ? openTerminal : openPipe)(out);
  openPipe(err);
  openPipe(failure);
  if (*job->preload ? setenv("LD_PRELOAD", job->preload, 1) : unsetenv("LD_PRELOAD")) die("cannot set a variable");
  prepareStack(job);
  struct rusage own;
  int small = !getrusage(RUSAGE_SELF, &own) && own.ru_maxrss < job->memoryKiB / 2;
  pid_t pid = sandboxed && small ? vfork() : fork();
  if (pid < 0) die("cannot start a process");
  if (!pid) {
    becomeProgram(job, out[1], err[1]);
    _exit(write(failure[1], &errno, sizeof errno) < 0);
  }
  close(out[1]), close(err[1]), close(failure[1]);
  if (read(failure[0], error, sizeof *error) <= 0) *error = 0;
  close(failure[0]);
  fcntl(streams[0] = out[0], F_SETFL, O_NONBLOCK);
  fcntl(streams[1] = err[0], F_SETFL, O_NONBLOCK);
  return pid;
}
