/* Starts submitted code so that it cannot print a verdict, change the judge's memory or outlive its turn. */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

static _Noreturn void give_up(const char *why) {
    fprintf(stderr, "judge: %s\n", why);
    exit(2);
}

static void guard_this_process(void) {
#ifdef __linux__
    /* Otherwise a process of the same user may trace this one, or open its stdout through /proc. */
    prctl(PR_SET_DUMPABLE, 0);
    /* Orphans become children of this process, so that it can wait for them. */
    prctl(PR_SET_CHILD_SUBREAPER, 1);
#endif
}

/* Returns the command's wait status, once every process that it started has ended. What it prints goes to stderr, unless
 * it is quiet. With 0 seconds, only the limits of the whole job apply. */
static int run_command(char **words, int is_quiet, int cpu_seconds) {
    fflush(NULL);
    pid_t child = fork();
    if (child < 0) give_up("cannot start a process");
    if (child == 0) {
        if (is_quiet) dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
        dup2(STDERR_FILENO, STDOUT_FILENO);
        if (cpu_seconds) setrlimit(RLIMIT_CPU, &(struct rlimit){(rlim_t)cpu_seconds, (rlim_t)cpu_seconds});
        execvp(words[0], words);
        perror(words[0]);
        _exit(127);
    }
    int result = 0, status;
    for (pid_t ended; (ended = wait(&status)) > 0 || errno == EINTR;)
        if (ended == child) result = status;
    return result;
}

/* The grader explains a crash by its signal, so the judge ends as the allocator did. */
static void die_of(int number) {
    signal(number, SIG_DFL);
    raise(number);
}

/* Submitted code has had the run of the folder, so whatever it left under this name goes first. */
static FILE *create_afresh(const char *path) {
    remove(path);
    FILE *file = fopen(path, "wx");
    if (!file) give_up("cannot write its results");
    return file;
}
