/* Goes into a program that is built again to find its bug. It records, in the file .mm-trace, which of the student's
 * code ran and where the program crashed or hung. The file is mapped and shared, so nothing is lost with a process, and
 * children write to it too. trace-record.ts makes the file and reads it. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <unistd.h>
#include <unwind.h>

enum { RANGES = 32, FRAMES = 64, SLOTS = 4096, LONGEST_WINDOW = 250000 };
enum { OTHER_ADDRESS, NEAR_NULL, END_OF_STACK, INSTRUCTION };
enum { LESS = 1, EQUAL, GREATER };
enum { ENDLESS_LOOP = 100 }; /* in place of a signal */

/* Code is named by its address in the executable's file. A step is one basic block of the student's. */
typedef struct {
  uint32_t anchor, stepLimit, cpuMs, wallMs, own[RANGES][2];
  uint32_t steps, otherSteps, forks, stop, addressKind, lastBlock, loopCount, frameCount, loop[FRAMES], frames[FRAMES];
  uint32_t features[SLOTS][2]; /* a block and the one before it, or a comparison and how it came out */
} Record;

/* Not being all zeros, this lies below the student's arrays, where their overflows do not reach. */
static struct {
  int isInitialised, isChild;
  Record *record;
  uintptr_t base, stackTop, loopDepth;
  uint32_t steps, previous;
} state = {1};

/* A driver may define this too. At -1 what runs is not recorded, and at 0 nor is a crash. A hang always counts. */
__attribute__((weak)) int mm_is_traced = 1;

/* `bias` is 1 for a return address, which is just past the call. Gives 0 for code that is not the student's. */
static inline uint32_t ownCode(uintptr_t address, int bias) {
  address -= state.base + bias;
  for (uint32_t(*range)[2] = state.record->own; (*range)[1]; range++)
    if (address >= (*range)[0] && address < (*range)[1]) return address;
  return 0;
}

static inline void note(uint32_t place, uint32_t detail) {
  if (mm_is_traced <= 0) return;
  for (uint32_t at = (place * 2654435761u + detail * 40503u) >> 16, tries = 32; tries--; at++) {
    uint32_t *slot = state.record->features[at % SLOTS];
    if (!slot[0]) slot[0] = place, slot[1] = detail;
    if (slot[0] == place && slot[1] == detail) return;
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

/* With -fsanitize-coverage, the compiler calls these at each basic block and at each comparison of integers. */
void __sanitizer_cov_trace_pc(void) {
  if (!state.record) return;
  uint32_t place = ownCode((uintptr_t)__builtin_return_address(0), 1);
  if (!place) state.record->otherSteps++;
  else {
    note(place, state.previous);
    state.record->steps++;
    state.previous = place;
    if (++state.steps > state.record->stepLimit) findLoop(place, (uintptr_t)__builtin_frame_address(0));
  }
}

#define COMPARISON(name, Type)                                                                    \
  void __sanitizer_cov_trace_##name(Type a, Type b) {                                             \
    uint32_t place = state.record ? ownCode((uintptr_t)__builtin_return_address(0), 1) : 0;       \
    if (place) note(place, a < b ? LESS : a == b ? EQUAL : GREATER);                              \
  }
#define OF_SIZE(bytes, Type) COMPARISON(cmp##bytes, Type) COMPARISON(const_cmp##bytes, Type)
OF_SIZE(1, int8_t) OF_SIZE(2, int16_t) OF_SIZE(4, int32_t) OF_SIZE(8, int64_t)
COMPARISON(cmpf, float) COMPARISON(cmpd, double)
void __sanitizer_cov_trace_switch(uint64_t value, uint64_t *cases) {}

static void setTimer(int timer, uint32_t ms) {
  setitimer(timer, &(struct itimerval){.it_value = {ms / 1000, ms % 1000 * 1000}}, 0);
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
  setTimer(ITIMER_PROF, record->cpuMs);
  setTimer(ITIMER_REAL, record->wallMs);
  pthread_atfork(0, 0, inChild);
}
