/* The runner: takes jobs on stdin, runs each in an empty folder under limits, and answers on stdout.
 * Its parts are joined in the order that compile-runner.ts gives. protocol.ts is the other end of the wire. */
#define _GNU_SOURCE
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <grp.h>
#include <poll.h>
#include <signal.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <sys/wait.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>
#ifdef __linux__
#include <linux/magic.h>
#include <sys/fsuid.h>
#include <sys/prctl.h>
#include <sys/vfs.h>
#endif
#ifdef __GLIBC__
#include <malloc.h>
#endif

typedef struct { char *bytes; size_t size, room; } Buffer;

typedef struct {
  uint32_t cpuMs, wallMs, memoryKiB, outputBytes, diskKiB, processes, stackMiB, terminal, collect, continues;
  char **argv, *input, *preload;
} Job;

enum { EXITED, SIGNALLED, CPU, WALL, STARVED, MEMORY, OUTPUT, DISK, PROCESSES, UNSTARTED };

enum { GRADER_GONE = 3 };

static int sandboxed; /* then we are process 1, on a file system of our own */
static uid_t user;    /* whom programs run as; 0 leaves the user unchanged */

/* The runner's own failure. It is never reported as a program's result. */
static void die(const char *what) {
  fprintf(stderr, "%s: %s\n", what, strerror(errno));
  exit(1);
}

static void append(Buffer *buffer, const void *bytes, size_t size) {
  if (buffer->size + size > buffer->room) {
    buffer->room = 2 * (buffer->size + size);
    if (!(buffer->bytes = realloc(buffer->bytes, buffer->room))) die("cannot allocate");
  }
  if (size) memcpy(buffer->bytes + buffer->size, bytes, size);
  buffer->size += size;
}

static void putNumber(Buffer *buffer, uint32_t number) { append(buffer, &number, 4); }

static void putBytes(Buffer *buffer, const void *bytes, size_t size) {
  putNumber(buffer, size);
  append(buffer, bytes, size);
}

static void writeAll(int fd, const char *bytes, size_t size, const char *what) {
  while (size) {
    ssize_t done = write(fd, bytes, size);
    if (done < 0 && errno != EINTR) die(what);
    if (done > 0) bytes += done, size -= done;
  }
}

/* In place of a count: several jobs follow at once, or a file has the same bytes as an earlier one of the batch. */
#define BATCH 0xffffffffu
#define REPEAT 0xffffffffu

/* The jobs of a batch. They are read in full first, so that anything on stdin during a job still means the grader's end. */
static struct { char *bytes; size_t size, at; } batch;

/* Reads no further than asked, since what follows may be for the next runner. The end of stdin means that
 * the grader has finished, or died. */
static void readAll(void *into, size_t size) {
  if (batch.at < batch.size) {
    if (size > batch.size - batch.at) errno = EINVAL, die("a batch is cut short");
    memcpy(into, batch.bytes + batch.at, size);
    batch.at += size;
    return;
  }
  for (char *bytes = into; size;) {
    ssize_t done = read(0, bytes, size);
    if (!done || (done < 0 && errno != EINTR)) exit(GRADER_GONE);
    if (done > 0) bytes += done, size -= done;
  }
}

static uint32_t getNumber(void) {
  uint32_t number;
  readAll(&number, 4);
  return number;
}

static char *getText(void) {
  uint32_t size = getNumber();
  char *text = calloc(size + 1, 1);
  if (!text) die("cannot allocate");
  readAll(text, size);
  return text;
}

/* A job without a command ends this runner, so that a new sandbox can take over the same pipes. */
static Job getJob(void) {
  Job job;
  uint32_t count = getNumber();
  if (!count) exit(0);
  if (count == BATCH) {
    uint32_t size = getNumber();
    if (!(batch.bytes = malloc(size))) die("cannot allocate");
    readAll(batch.bytes, size);
    batch.size = size;
    count = getNumber();
  }
  readAll(&job, offsetof(Job, continues) + sizeof job.continues);
  if (!(job.argv = calloc(count + 1, sizeof(char *)))) die("cannot allocate");
  for (uint32_t i = 0; i < count; i++) job.argv[i] = getText();
  job.input = getText();
  job.preload = getText();
  return job;
}

static void endBatch(void) {
  free(batch.bytes);
  batch.bytes = NULL, batch.size = batch.at = 0;
}

static void freeJob(Job *job) {
  for (char **word = job->argv; *word; word++) free(*word);
  free(job->argv);
  free(job->input);
  free(job->preload);
}
