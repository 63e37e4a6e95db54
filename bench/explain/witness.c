/* Loaded before a mutant that is built as usual. It prints the stack at a crash, and ten times after 0.2 s of CPU. */
#include <execinfo.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <sys/time.h>
#include <unistd.h>
#include <unwind.h>

static void *frames[200];
static int count;

/* glibc's backtrace allocates at its first call, which would move a crash that depends on the heap. */
static _Unwind_Reason_Code addFrame(struct _Unwind_Context *context, void *unused) {
  frames[count++] = (void *)_Unwind_GetIP(context);
  return count < 200 ? _URC_NO_REASON : _URC_END_OF_STACK;
}

static void report(int number) {
  static int samples;
  int file = open("witness.log", O_WRONLY | O_CREAT | O_APPEND, 0644);
  write(file, number == SIGPROF ? "hang\n" : number == SIGABRT ? "stop\n" : "segv\n", 5);
  count = 0;
  _Unwind_Backtrace(addFrame, 0);
  backtrace_symbols_fd(frames, count, file);
  close(file);
  if (number != SIGPROF) signal(number, SIG_DFL), raise(number);
  else if (++samples == 10) kill(0, SIGKILL);
}

static void setTimer(void) { setitimer(ITIMER_PROF, &(struct itimerval){{0, 5000}, {0, 200000}}, 0); }

__attribute__((constructor)) static void start(void) {
  static char stack[1 << 17];
  sigaltstack(&(stack_t){.ss_sp = stack, .ss_size = sizeof stack}, 0);
  int signals[] = {SIGSEGV, SIGBUS, SIGFPE, SIGABRT, SIGPROF};
  for (int i = 0; i < 5; i++) sigaction(signals[i], &(struct sigaction){.sa_handler = report, .sa_flags = SA_ONSTACK | SA_RESTART}, 0);
  pthread_atfork(0, 0, setTimer);
  setTimer();
}
