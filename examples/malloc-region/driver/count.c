/* Makes the calls of each trace, and nothing else, in a child of its own. The judge runs this under cachegrind, which
 * counts each process's instructions. Usage: count SECONDS REPORT TRACE LOG [TRACE LOG]…
 *
 * REPORT and each LOG are file descriptors. A line with each child's process id and exit status goes to REPORT.
 *
 * A child starts with its parent's counts, which grow by the same amount with each child. So the first two children do
 * nothing, and from them the judge works out what to subtract from the others. */
#define _GNU_SOURCE
#include <signal.h>
#include <sys/syscall.h>
#include <sys/time.h>

#include "trace.h"

#include "log.h"

#include "heap.h"

#include "allocator.h"

enum { IDLE_CHILDREN = 2 };

static struct child {
    struct trace trace;
    struct log *log;
    void **starts;
    long id;
    int status;
} *current;

static void note(enum event_kind kind, const void *address, size_t size) {
    if (current && current->log->count < log_capacity(&current->trace))
        current->log->events[current->log->count++] = (struct event){kind, (uintptr_t)address, size};
}

static void stop(int signal) { syscall(SYS_exit_group, signal); }

static void replay(struct child *child) {
    current = child;
    if (heap_size) note(HEAP_RESIZED, heap, heap_size);
    start_allocator();
    note(RETURNED, NULL, 0);
    for (const struct call *call = child->trace.calls; call < child->trace.calls + child->trace.count; call++) {
        void **start = &child->starts[call->block];
        if (call->kind == 'f') MM_FREE(*start);
        else *start = call->kind == 'a' ? MM_MALLOC(call->size) : MM_REALLOC(*start, call->size);
        note(RETURNED, *start, 0);
    }
    child->log->is_finished = 1;
}

int main(int count, char **words) {
    int total = IDLE_CHILDREN + (count - 3) / 2, report = atoi(words[2]);
    struct child *children = calloc((size_t)total, sizeof *children);
    char **word = words + 3;
    for (struct child *child = children + IDLE_CHILDREN; child < children + total; child++, word += 2) {
        child->trace = read_trace(word[0], HAS_REALLOC);
        child->log = mmap(NULL, log_bytes(&child->trace), PROT_READ | PROT_WRITE, MAP_SHARED, atoi(word[1]), 0);
        child->starts = calloc((size_t)child->trace.blocks + 1, sizeof(void *));
    }
    long microseconds = (long)(atof(words[1]) * 1e6);
    struct itimerval limit = {.it_value = {microseconds / 1000000, microseconds % 1000000}};
    signal(SIGPROF, stop);

    for (struct child *child = children; child < children + total; child++) {
        child->id = syscall(SYS_clone, SIGCHLD, 0, 0, 0, 0);
        if (child->id == 0) {
            syscall(SYS_close, report);
            syscall(SYS_setitimer, ITIMER_PROF, &limit, 0);
            if (child->starts) replay(child);
            stop(0);
        }
        if (child->id < 0 || syscall(SYS_wait4, child->id, &child->status, 0, 0) < 0) return 1;
    }
    for (struct child *child = children; child < children + total; child++) dprintf(report, "%ld %d\n", child->id, child->status);
    _exit(0);
}
