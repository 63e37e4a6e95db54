/* Goes into a program that is built again to find its bug. It records, in the file .mm-trace, which of the student's
 * code ran and where the program crashed or hung. The file is mapped and shared, so nothing is lost with a process, and
 * children write to it too. trace-record.ts makes the file and reads it. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <unistd.h>
#include <unwind.h>

enum { RANGES = 32, FRAMES = 64, SLOTS = 4096, LONGEST_WINDOW = 250000 };
enum { OTHER_ADDRESS, NEAR_NULL, END_OF_STACK, INSTRUCTION, FAILED_ALLOCATION };
enum { ENDLESS_LOOP = 100 }; /* in place of a signal */

/* Code is named by its address in the executable's file. A step is one basic block of the student's. */
typedef struct {
  uint32_t anchor, stepLimit, cpuMs, wallMs, stopAtByte /* from 1 */, own[RANGES][2];
  uint32_t steps, otherSteps, forks, stop, addressKind, lastBlock, loopCount, frameCount, loop[FRAMES], frames[FRAMES];
  uint32_t blocks[SLOTS]; /* a hash set of those that ran */
} Record;

/* Not being all zeros, this lies below the student's arrays, where their overflows do not reach. */
static struct {
  int isInitialised, isChild;
  Record *record;
  uintptr_t base, stackTop, loopDepth;
  uint32_t steps, previous;
} state = {1};

/* A driver may define this too. While it is 0, as for calls that the driver makes for its own ends, a crash is not
 * recorded. A hang always is. */
__attribute__((weak)) int mm_is_traced = 1;

/* `bias` is 1 for a return address, which is just past the call. Gives 0 for code that is not the student's. */
static inline uint32_t ownCode(uintptr_t address, int bias) {
  address -= state.base + bias;
  for (uint32_t(*range)[2] = state.record->own; (*range)[1]; range++)
    if (address >= (*range)[0] && address < (*range)[1]) return address;
  return 0;
}

static inline void noteBlock(uint32_t place) {
  for (uint32_t at = place * 2654435761u >> 16, tries = 32; tries--; at++) {
    uint32_t *slot = &state.record->blocks[at % SLOTS];
    if (!*slot) *slot = place;
    if (*slot == place) return;
  }
}

static _Unwind_Reason_Code addFrame(struct _Unwind_Context *context, void *unused) {
  int isExact = 0;
  uintptr_t address = _Unwind_GetIPInfo(context, &isExact);
  uint32_t place = ownCode(address, !isExact);
  if (place) state.record->frames[state.record->frameCount++] = place;
  return state.record->frameCount < FRAMES ? _URC_NO_REASON : _URC_END_OF_STACK;
}

static int isHang(uint32_t stop) { return stop == ENDLESS_LOOP || stop == SIGPROF || stop == SIGALRM; }

/* The first stop is kept, but a hang replaces a crash that a driver has survived, since the run ends by the hang.
 * The unwinder may crash on a damaged stack, so it comes last. */
static void recordStop(uint32_t stop, uint32_t addressKind) {
  Record *record = state.record;
  if (record->stop && (isHang(record->stop) || !isHang(stop))) return;
  record->frameCount = 0;
  record->stop = stop, record->addressKind = addressKind, record->lastBlock = state.previous;
  _Unwind_Backtrace(addFrame, 0);
}

/* The runner gave the job a process group of its own. */
static void endJob(void) { kill(0, SIGXCPU); }

static uint32_t kindOfAddress(const siginfo_t *info, const ucontext_t *context) {
  uintptr_t address = (uintptr_t)info->si_addr, depth = state.stackTop - address;
  if (info->si_code == SI_KERNEL || info->si_code <= 0) return OTHER_ADDRESS;
#ifdef __x86_64__
  if (address == context->uc_mcontext.gregs[REG_RIP]) return INSTRUCTION;
#endif
  /* sbrk and mmap fail with (void *)-1. A member of a struct at that address lies one byte short of being aligned. */
  if (errno == ENOMEM && address + 1 < 4096 && (address + 1) % 4 == 0) return FAILED_ALLOCATION;
  return address < 4096 ? NEAR_NULL : depth > 7 << 20 && depth < 100 << 20 ? END_OF_STACK : OTHER_ADDRESS;
}

static void onSignal(int number, siginfo_t *info, void *context) {
  /* A driver may let a call abort in a child, as one way to refuse it. */
  int isCrash = mm_is_traced && (number != SIGABRT || !state.isChild);
  if (isCrash || isHang(number)) recordStop(number, kindOfAddress(info, context));
  if (isHang(number)) endJob();
  raise(number);
}

/* Past the limit, the endless loop is in the outermost function that still takes steps. Its blocks are listed for a
 * while, and then the program is stopped there. If it does not come back there, it was in no loop. */
static void findLoop(uint32_t place, uintptr_t depth) {
  Record *record = state.record;
  uint32_t past = state.steps - record->stepLimit, window = record->stepLimit / 8, at = 0;
  if (window > LONGEST_WINDOW) window = LONGEST_WINDOW;
  if (depth > state.loopDepth) state.loopDepth = depth, record->loopCount = 0;
  if (depth == state.loopDepth) {
    while (at < record->loopCount && record->loop[at] != place) at++;
    if (at == record->loopCount && at < FRAMES) record->loop[record->loopCount++] = place;
  }
  if (past < window || (depth != state.loopDepth && past < 2 * window)) return;
  if (depth != state.loopDepth) record->loopCount = 0;
  recordStop(ENDLESS_LOOP, OTHER_ADDRESS);
  endJob();
}

/* With -fsanitize-coverage, the compiler calls this at each basic block. */
void __sanitizer_cov_trace_pc(void) {
  if (!state.record) return;
  uint32_t place = ownCode((uintptr_t)__builtin_return_address(0), 1);
  if (!place) state.record->otherSteps++;
  else {
    noteBlock(place);
    state.record->steps++;
    state.previous = place;
    if (++state.steps > state.record->stepLimit) findLoop(place, (uintptr_t)__builtin_frame_address(0));
  }
}

static void setTimer(int timer, uint32_t ms) {
  setitimer(timer, &(struct itimerval){.it_value = {ms / 1000, ms % 1000 * 1000}}, 0);
}

/* Makes stdout an unbuffered file that may not grow past this size. The call that writes the next byte then gets SIGXFSZ,
 * whichever of the library's output functions it is, and the handler records the stack. */
static void limitOutput(uint32_t bytes, const struct sigaction *action) {
  dup2(open(".mm-stdout", O_WRONLY | O_CREAT | O_TRUNC, 0600), STDOUT_FILENO);
  setvbuf(stdout, NULL, _IONBF, 0);
  sigaction(SIGXFSZ, action, 0);
  setrlimit(RLIMIT_FSIZE, &(struct rlimit){bytes, bytes});
}

static void inChild(void) {
  state.isChild = 1;
  state.record->forks++;
  setTimer(ITIMER_PROF, state.record->cpuMs);
}

__attribute__((constructor(101))) static void start(void) {
  static char path[4096] = "/";
  /* A script may have changed folder by now, but the job's own always lies beside HOME. */
  const char *home = getenv("HOME");
  int file = home && strlen(home) < 4000 ? open(strcat(strcpy(path, home), "/../work/.mm-trace"), O_RDWR) : -1;
  Record *record = mmap(0, sizeof *record, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  close(file);
  if (record == MAP_FAILED) return;
  state.base = getauxval(AT_ENTRY) - record->anchor;
  /* Then this is another executable, such as a shell. */
  if (state.base % 4096) return;
  state.record = record, state.stackTop = (uintptr_t)__builtin_frame_address(0);

  void *signalStack = mmap(0, 1 << 17, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  sigaltstack(&(stack_t){.ss_sp = signalStack, .ss_size = 1 << 17}, 0);
  struct sigaction action = {.sa_sigaction = onSignal, .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESETHAND};
  static const int caught[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGABRT, SIGPROF};
  for (size_t i = 0; i < sizeof caught / sizeof *caught; i++) sigaction(caught[i], &action, 0);
  if (record->wallMs) sigaction(SIGALRM, &action, 0);
  if (record->stopAtByte) limitOutput(record->stopAtByte - 1, &action);
  setTimer(ITIMER_PROF, record->cpuMs);
  setTimer(ITIMER_REAL, record->wallMs);
  pthread_atfork(0, 0, inChild);
}
