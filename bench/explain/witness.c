/* Loaded before a mutant that is built as usual. It prints the stack at a crash, and ten times after 0.2 s of CPU. */
#include <execinfo.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <sys/time.h>
#include <unistd.h>

static void report(int number) {
  static int samples;
  void *frames[200];
  int file = open("witness.log", O_WRONLY | O_CREAT | O_APPEND, 0644);
  write(file, number == SIGPROF ? "hang\n" : number == SIGABRT ? "stop\n" : "segv\n", 5);
  backtrace_symbols_fd(frames, backtrace(frames, 200), file);
  close(file);
  if (number != SIGPROF) signal(number, SIG_DFL), raise(number);
  else if (++samples == 10) kill(0, SIGKILL);
}

static void setTimer(void) { setitimer(ITIMER_PROF, &(struct itimerval){{0, 5000}, {0, 200000}}, 0); }

__attribute__((constructor)) static void start(void) {
  static char stack[1 << 17];
  void *frame;
  backtrace(&frame, 1);
  sigaltstack(&(stack_t){.ss_sp = stack, .ss_size = sizeof stack}, 0);
  int signals[] = {SIGSEGV, SIGBUS, SIGFPE, SIGABRT, SIGPROF};
  for (int i = 0; i < 5; i++) sigaction(signals[i], &(struct sigaction){.sa_handler = report, .sa_flags = SA_ONSTACK | SA_RESTART}, 0);
  pthread_atfork(0, 0, setTimer);
  setTimer();
}
