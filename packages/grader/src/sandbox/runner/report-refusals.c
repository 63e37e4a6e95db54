/* A library that is loaded when a failed test is run again, never in a graded run. It passes each of these calls on to
 * the C library. When one fails as it would through the sandbox's doing, it appends two strings to REPORT, each ended
 * by a zero byte: the kind of refusal, and what was asked for. execute/refusals.ts reads them. */
#define _GNU_SOURCE
#include <arpa/inet.h>
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <netdb.h>
#include <stdio.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

enum { MAX_REPORT_BYTES = 1 << 18 };

static void report(const char *kind, const char *subject) {
  char record[512];
  int size = snprintf(record, sizeof record, "%s%c%.400s", kind, 0, subject) + 1;
  int fd = syscall(SYS_openat, AT_FDCWD, REPORT, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0644);
  if (fd < 0) return;
  if (lseek(fd, 0, SEEK_END) < MAX_REPORT_BYTES) syscall(SYS_write, fd, record, size);
  close(fd);
}

static void onPath(const char *path, int writes) {
  if (errno != ENOENT && errno != EROFS && errno != EACCES) return;
  if (errno == ENOENT) {
    if (*path == '/') report("missing", path);
  } else if (writes && (*path == '/' || !strncmp(path, "../", 3))) report("write", path);
}

static void onAddress(const struct sockaddr *to) {
  char text[INET6_ADDRSTRLEN];
  if (errno != ENETUNREACH || !to) return;
  const void *address = to->sa_family == AF_INET ? (void *)&((struct sockaddr_in *)to)->sin_addr
                                                 : (void *)&((struct sockaddr_in6 *)to)->sin6_addr;
  if (inet_ntop(to->sa_family, address, text, sizeof text)) report("network", text);
}

/* AI_ADDRCONFIG does not count loopback as an address, so with one family it fails here even for localhost. */
static void onName(const char *name, const struct addrinfo *hints) {
  int flags = hints ? hints->ai_flags : 0;
  if (flags & AI_ADDRCONFIG && hints->ai_family != AF_UNSPEC) report("call", "getaddrinfo with AI_ADDRCONFIG and one address family");
  else if (name && !(flags & AI_NUMERICHOST) && strcmp(name, "localhost")) report("network", name);
}

static void onCall(const char *name) {
  if (errno == ENOSYS) report("call", name);
}

/* The assembler name spares matching each header's declaration. Where a function takes a mode only at times, it is
 * passed on regardless, which the calling conventions of Linux allow. */
#define WRAP(Result, name, parameters, arguments, failed, onFailure)             \
  Result wrap_##name parameters __asm__(#name);                                  \
  Result wrap_##name parameters {                                                \
    Result result = ((Result(*) parameters)dlsym(RTLD_NEXT, #name)) arguments;   \
    int error = errno;                                                           \
    if (failed) onFailure;                                                       \
    errno = error;                                                               \
    return result;                                                               \
  }
#define WRAP_OPEN(name) \
  WRAP(int, name, (const char *path, int flags, int mode), (path, flags, mode), result < 0, onPath(path, flags & O_ACCMODE))
#define WRAP_OPENAT(name) \
  WRAP(int, name, (int at, const char *path, int flags, int mode), (at, path, flags, mode), result < 0, onPath(path, flags & O_ACCMODE))
#define WRAP_FOPEN(name) \
  WRAP(void *, name, (const char *path, const char *mode), (path, mode), !result, onPath(path, *mode != 'r'))
#define WRAP_CREATE(name) WRAP(int, name, (const char *path, int mode), (path, mode), result < 0, onPath(path, 1))

WRAP_OPEN(open) WRAP_OPEN(open64) WRAP_OPENAT(openat) WRAP_OPENAT(openat64) WRAP_FOPEN(fopen) WRAP_FOPEN(fopen64)
WRAP_CREATE(creat) WRAP_CREATE(mkdir) WRAP_CREATE(mkfifo)
WRAP(void *, freopen, (const char *path, const char *mode, void *file), (path, mode, file), !result && path, onPath(path, *mode != 'r'))
WRAP(void *, opendir, (const char *path), (path), !result, onPath(path, 0))
WRAP(int, chdir, (const char *path), (path), result < 0, onPath(path, 0))
WRAP(int, connect, (int fd, const void *to, socklen_t size), (fd, to, size), result < 0, onAddress(to))
WRAP(ssize_t, sendto, (int fd, const void *bytes, size_t count, int flags, const void *to, socklen_t size),
     (fd, bytes, count, flags, to, size), result < 0, onAddress(to))
WRAP(void *, gethostbyname, (const char *name), (name), !result, onName(name, NULL))
WRAP(int, getaddrinfo, (const char *name, const char *service, const void *hints, void *found),
     (name, service, hints, found), result == EAI_NONAME || result == EAI_AGAIN, onName(name, hints))
WRAP(int, memfd_create, (const char *name, unsigned flags), (name, flags), result < 0, onCall("memfd_create"))
WRAP(int, mount, (const char *from, const char *to, const char *type, unsigned long flags, const void *data),
     (from, to, type, flags, data), result < 0, onCall("mount"))
