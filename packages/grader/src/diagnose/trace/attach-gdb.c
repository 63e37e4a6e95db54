/* Goes into a program that is built again to show its values at a crash. The process that crashes starts gdb on itself
 * and waits for it, so it makes no difference how often a driver has forked, and a run that does not crash costs no gdb.
 * read-values.py is the script that gdb runs. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

/* See trace.c. This must stop at the crash that it recorded. */
__attribute__((weak)) int mm_is_traced = 1;

/* Not being zero, this lies below the student's arrays, where their overflows do not reach. */
static pid_t firstProcess = -1;

static void attachGdb(size_t shadowScale, size_t shadowOffset) {
  char process[16], shadow[96];
  /* A script may have changed folder by now, but the job's own always lies beside HOME. */
  if (chdir(getenv("HOME")) || chdir("../work")) return;
  /* Only the first process to get here makes the file. */
  if (open(".mm-values.json", O_WRONLY | O_CREAT | O_EXCL, 0600) < 0) return;
  snprintf(process, sizeof process, "%d", getpid());
  snprintf(shadow, sizeof shadow, "python SHADOW_SCALE, SHADOW_OFFSET = %zu, %zu", shadowScale, shadowOffset);
  /* Under Yama, a process must name the one that, with its descendants, may trace it. */
  prctl(PR_SET_PTRACER, getpid(), 0, 0, 0);
  /* fork would take the locks of a heap that may be damaged. */
  pid_t gdb = vfork();
  if (gdb == 0) {
    /* The C library's debugging information would take longer to read than all the rest. */
    execlp("gdb", "gdb", "-nx", "-batch", "-iex", "set auto-load off", "-iex", "set debuginfod enabled off", "-iex",
           "set debug-file-directory /dev/null", "-iex", "set may-call-functions off", "-p", process, "-ex", shadow, "-x",
           ".mm-values.py", (char *)0);
    _exit(127);
  }
  waitpid(gdb, 0, 0);
  /* The runner gave the job a process group of its own. */
  kill(0, SIGXCPU);
}

#ifdef MM_SANITIZER_SETTINGS
void __asan_get_shadow_mapping(size_t *scale, size_t *offset);

const char *__asan_default_options(void) { return MM_SANITIZER_SETTINGS; }

void __asan_on_error(void) {
  size_t scale, offset;
  __asan_get_shadow_mapping(&scale, &offset);
  attachGdb(scale, offset);
}
#else
static void onCrash(int number) {
  if (mm_is_traced && (number != SIGABRT || getpid() == firstProcess)) attachGdb(0, 0);
  raise(number);
}

__attribute__((constructor(101))) static void catchCrashes(void) {
  firstProcess = getpid();
  void *signalStack = mmap(0, 1 << 17, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  sigaltstack(&(stack_t){.ss_sp = signalStack, .ss_size = 1 << 17}, 0);
  struct sigaction action = {.sa_handler = onCrash, .sa_flags = SA_ONSTACK | SA_RESETHAND};
  static const int caught[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGABRT};
  for (size_t i = 0; i < sizeof caught / sizeof *caught; i++) sigaction(caught[i], &action, 0);
}
#endif
