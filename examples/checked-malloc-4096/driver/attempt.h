/*
 * Makes a call that should succeed, without the process that a rehearsal costs. The whole script runs in a child. If
 * the library ends that child, another starts the script again, silently up to that call, and from there on rehearses
 * every call of that kind first.
 */
#ifndef MM_ATTEMPT_H
#define MM_ATTEMPT_H

#include <limits.h>

#include "rehearse.h"
#include "transcript.h"

enum mm_kind { MM_ALLOCATION, MM_RELEASE };

/* Shared by all the children. Calls are counted from 1. */
static struct {
    long call, rehearse_from[2], silent_until;
    int is_calling;
    enum mm_kind kind;
} *mm_progress;

/* The file that takes what a call prints, and the streams as they were. */
static int mm_capture, mm_errors, mm_own_transcript;

static void mm_redirect(int file) {
    fflush(NULL);
    dup2(file, STDOUT_FILENO);
    dup2(file, STDERR_FILENO);
}

/* Returns in the process that is to run the script. One that comes on stdin cannot be started again. */
static void mm_supervise(int can_restart) {
    mm_progress = mmap(NULL, sizeof *mm_progress, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    mm_require(mm_progress != MAP_FAILED, "mmap");
    FILE *capture = can_restart ? tmpfile() : NULL;
    if (!capture) return;
    fcntl(mm_capture = fileno(capture), F_SETFL, O_APPEND);
    mm_errors = dup(STDERR_FILENO);
    mm_own_transcript = mm_transcript;
    mm_progress->rehearse_from[MM_ALLOCATION] = mm_progress->rehearse_from[MM_RELEASE] = LONG_MAX;

    int status;
    for (pid_t child; (child = fork()) != 0;) {
        mm_require(child > 0, "fork");
        while (waitpid(child, &status, 0) < 0) mm_require(errno == EINTR, "waitpid");
        if (!mm_progress->is_calling && WIFSIGNALED(status)) raise(WTERMSIG(status));
        if (!mm_progress->is_calling) _exit(WEXITSTATUS(status));
        mm_progress->rehearse_from[mm_progress->kind] = mm_progress->call;
        if (mm_progress->call > mm_progress->silent_until) mm_progress->silent_until = mm_progress->call;
        mm_progress->call = mm_progress->is_calling = 0;
    }
    if (mm_progress->silent_until > 0) mm_redirect(mm_transcript = open("/dev/null", O_WRONLY));
}

/* Makes a rehearsed call for real, if it returns. Either way the student gets to see what it prints. */
static struct mm_rehearsal mm_perform(const struct mm_call *call, struct mm_rehearsal rehearsal) {
    if (rehearsal.ending == MM_RETURNED) rehearsal.result = call->make(call);
    else fputs(mm_printed, stderr);
    return rehearsal;
}

/* Makes the call, unless it would end the program. What it prints is in mm_printed. */
static struct mm_rehearsal mm_attempt(const struct mm_call *call, enum mm_kind kind) {
    if (++mm_progress->call == mm_progress->silent_until) {
        mm_transcript = mm_own_transcript;
        mm_redirect(mm_errors);
    }
    if (mm_progress->call >= mm_progress->rehearse_from[kind]) return mm_perform(call, mm_rehearse(call));

    mm_require(ftruncate(mm_capture, 0) == 0, "ftruncate");
    mm_redirect(mm_capture);
    mm_progress->kind = kind;
    mm_progress->is_calling = 1;
    void *result = call->make(call);
    mm_progress->is_calling = 0;
    mm_redirect(mm_progress->call < mm_progress->silent_until ? mm_transcript : mm_errors);
    lseek(mm_capture, 0, SEEK_SET);
    mm_collect(mm_capture);
    fputs(mm_printed, stderr);
    return (struct mm_rehearsal){MM_RETURNED, result};
}

#endif
