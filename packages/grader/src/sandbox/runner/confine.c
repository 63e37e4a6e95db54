/* What the runner does to itself, so that programs inherit it and cannot reach back. */

#ifdef __linux__
#include <linux/audit.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sched.h>
#include <sys/personality.h>
#include <sys/syscall.h>

#if defined __x86_64__
#define ARCH AUDIT_ARCH_X86_64
#elif defined __aarch64__
#define ARCH AUDIT_ARCH_AARCH64
#endif

#define LOAD(field) BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, field))
#define IF(value, yes, no) BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, value, yes, no)
#define ALLOW BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW)
#define REFUSE BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | ENOSYS)
#define DENY(call) IF(call, 0, 1), REFUSE
#define ONLY_ON_ITSELF(call) IF(call, 0, 3), LOAD(args[0]), IF(0, 1, 0), REFUSE, ALLOW
#define WITHOUT_FLAG(call, flag) \
  IF(call, 0, 4), LOAD(args[0]), BPF_JUMP(BPF_JMP | BPF_JSET | BPF_K, flag, 0, 1), REFUSE, ALLOW
enum { IO_URING_SETUP = 425, FSOPEN = 430, CLONE3 = 435 }; /* the same on every architecture, and not in old headers */

/* These calls hold memory that no limit counts, or leave something behind for the next test. System V objects are
 * counted in our own IPC namespace, so a program may not make another. A filter cannot read the flags of clone3, and
 * the C library falls back to clone without it. */
static void denyCalls(void) {
#ifdef ARCH
  struct sock_filter filter[] = {
    LOAD(arch), IF(AUDIT_ARCH_I386, 0, 32), LOAD(nr),
    /* 32-bit x86: memfd_create, add_key, request_key, keyctl, mount; clone, unshare; prlimit64 */
    DENY(356), DENY(286), DENY(287), DENY(288), DENY(21), DENY(IO_URING_SETUP), DENY(FSOPEN), DENY(CLONE3),
    WITHOUT_FLAG(120, CLONE_NEWIPC), WITHOUT_FLAG(310, CLONE_NEWIPC), ONLY_ON_ITSELF(340),
    IF(ARCH, 1, 0), REFUSE, LOAD(nr), BPF_JUMP(BPF_JMP | BPF_JGE | BPF_K, 0x40000000, 0, 1), REFUSE,
    DENY(SYS_memfd_create), DENY(CLONE3), WITHOUT_FLAG(SYS_clone, CLONE_NEWIPC), WITHOUT_FLAG(SYS_unshare, CLONE_NEWIPC),
    DENY(SYS_add_key), DENY(SYS_request_key), DENY(SYS_keyctl), DENY(SYS_mount), DENY(IO_URING_SETUP),
    DENY(FSOPEN), ONLY_ON_ITSELF(SYS_prlimit64),
  };
  struct sock_fprog program = {sizeof filter / sizeof *filter, filter};
  if (prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program)) die("cannot filter system calls");
#endif
}

/* getlogin() fails in a process that descends from no login, as under a service. Only then may the id be set. */
static void setLoginUser(void) {
  int fd = open("/proc/self/loginuid", O_WRONLY);
  if (fd >= 0) dprintf(fd, "%u", user ? user : getuid()), close(fd);
}

static void confine(void) {
  if (sandboxed) setLoginUser();
  prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
  prctl(PR_SET_DUMPABLE, 0);        /* no tracing us, and no opening our pipes through /proc */
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  personality(ADDR_NO_RANDOMIZE);   /* a stray pointer then does the same thing on every run */
  if (sandboxed) denyCalls();
}

static void dieWithRunner(void) { prctl(PR_SET_PDEATHSIG, SIGKILL); }
#else
static void confine(void) {}
static void dieWithRunner(void) {}
#endif
