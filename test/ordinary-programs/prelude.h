/* Put before each of the C programs here. Each uses one feature of the system as a course exercise would, and prints
 * "ok" if it behaved as on an ordinary machine. Many leave their objects behind, as students' programs do. */
#define _GNU_SOURCE
#include <arpa/inet.h>
#include <assert.h>
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <locale.h>
#include <mqueue.h>
#include <netdb.h>
#include <poll.h>
#include <pthread.h>
#include <pwd.h>
#include <semaphore.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/msg.h>
#include <sys/resource.h>
#include <sys/sem.h>
#include <sys/shm.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>
#include <wchar.h>

static void exercise(void);
static char text[4096];

static void expectText(int fd, const char *expected) {
  assert(read(fd, text, sizeof text) == (ssize_t)strlen(expected) && !memcmp(text, expected, strlen(expected)));
}

static void expectChildExit(int expected) {
  int status;
  assert(wait(&status) > 0 && WIFEXITED(status) && WEXITSTATUS(status) == expected);
}

/* The test defines UNIQUE, a number for names, keys and ports. Outside the sandbox it also defines OUTSIDE, where
 * a program must clear up after itself. */
#ifdef OUTSIDE
#define CLEAR_UP(call) call
#else
#define CLEAR_UP(call)
#endif

static const char *uniqueName(const char *prefix) {
  static char name[256];
  snprintf(name, sizeof name, "%smm-test-%d", prefix, UNIQUE);
  return name;
}

int main(void) {
  alarm(20);
  exercise();
  puts("ok");
}
