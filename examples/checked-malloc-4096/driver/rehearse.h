/*
 * Tries a call in a process of its own, and keeps what it prints on both streams. The library may exit or
 * crash there, and the script still goes on. A call that returns can then be made again for real.
 */
#ifndef MM_REHEARSE_H
#define MM_REHEARSE_H

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MM_MAX_PRINTED = 1 << 22 };
enum mm_ending { MM_RETURNED, MM_EXITED, MM_CRASHED };

struct mm_call {
    void *(*make)(const struct mm_call *);
    void *pointer;
    size_t size;
};

struct mm_rehearsal {
    enum mm_ending ending;
    void *result;
};

/* What the latest rehearsal printed, without colour codes. */
static char mm_printed[MM_MAX_PRINTED];

static void mm_require(int holds, const char *what) {
    if (holds) return;
    perror(what);
    _exit(3);
}

static void mm_collect(int channel) {
    enum { TEXT, ESCAPE, SEQUENCE } state = TEXT;
    char chunk[4096];
    size_t length = 0;
    for (ssize_t count; (count = read(channel, chunk, sizeof chunk)) != 0;) {
        mm_require(count > 0 || errno == EINTR, "read");
        for (ssize_t at = 0; at < count; at++) {
            char byte = chunk[at];
            if (byte == '\033') state = ESCAPE;
            else if (state == ESCAPE) state = byte == '[' || byte == '(' ? SEQUENCE : TEXT;
            else if (state == SEQUENCE) state = byte >= '@' ? TEXT : SEQUENCE;
            else if (byte != '\0' && length < sizeof mm_printed - 1) mm_printed[length++] = byte;
        }
    }
    mm_printed[length] = '\0';
}

static struct mm_rehearsal mm_rehearse(const struct mm_call *call) {
    static struct mm_rehearsal *shared;
    if (!shared) shared = mmap(NULL, sizeof *shared, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    mm_require(shared != MAP_FAILED, "mmap");
    *shared = (struct mm_rehearsal){MM_EXITED, NULL};

    int channel[2], status;
    fflush(NULL);
    mm_require(pipe(channel) == 0, "pipe");
    pid_t child = fork();
    mm_require(child >= 0, "fork");
    if (child == 0) {
        setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
        dup2(channel[1], STDOUT_FILENO);
        dup2(channel[1], STDERR_FILENO);
        shared->result = call->make(call);
        shared->ending = MM_RETURNED;
        fflush(NULL);
        _exit(0);
    }
    close(channel[1]);
    mm_collect(channel[0]);
    close(channel[0]);
    while (waitpid(child, &status, 0) < 0) mm_require(errno == EINTR, "waitpid");

    /* abort() is one more way to exit. */
    int cause = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    if (cause == SIGSEGV || cause == SIGBUS || cause == SIGFPE) shared->ending = MM_CRASHED;
    return *shared;
}

#endif
