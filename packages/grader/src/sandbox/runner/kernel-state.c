/* What a job can leave in its sandbox's kernel namespaces, where it outlives every process. */

#ifdef __linux__
#include <sys/msg.h>
#include <sys/sem.h>
#include <sys/shm.h>

/* About what the kernel spends on each, apart from its content. */
enum { BYTES_PER_OBJECT = 512, BYTES_PER_ITEM = 64 };

/* The memory held by System V segments, message queues and semaphores. It is 0 only when there are none. */
static uint64_t ipcBytes(void) {
  struct shm_info segments = {0};
  struct msginfo queues = {0};
  struct seminfo sets = {0};
  if (!sandboxed) return 0; /* the machine's other programs would be counted too */
  shmctl(0, SHM_INFO, (struct shmid_ds *)&segments);
  msgctl(0, MSG_INFO, (struct msqid_ds *)&queues);
  semctl(0, 0, SEM_INFO, &sets);
  /* These requests reuse fields: msgpool counts queues, msgmap messages, semusz sets and semaem semaphores. */
  return (uint64_t)(segments.shm_rss + segments.shm_swp) * sysconf(_SC_PAGESIZE) + queues.msgtql +
         ((uint64_t)segments.used_ids + queues.msgpool + sets.semusz) * BYTES_PER_OBJECT +
         ((uint64_t)queues.msgmap + sets.semaem) * BYTES_PER_ITEM;
}

/* A closed TCP connection keeps its port for a minute, so the next test's server could not bind to it. */
static int hasUsedLoopback(void) {
  static int counters = -1;
  char text[4096] = {0};
  if (counters < 0) counters = open("/proc/net/dev", O_RDONLY | O_CLOEXEC);
  const char *row = pread(counters, text, sizeof text - 1, 0) > 0 ? strstr(text, " lo:") : NULL;
  return row && strtoull(row + strlen(" lo:"), NULL, 10) > 0;
}

/* The grader then gives the next job a new sandbox. Few jobs need that, and it costs several times as much as a job. */
static int hasKernelState(void) { return sandboxed && (ipcBytes() > 0 || hasUsedLoopback()); }
#else
static uint64_t ipcBytes(void) { return 0; }
static int hasKernelState(void) { return 0; }
#endif
