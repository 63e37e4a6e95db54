/* Makes the calls of each trace, and nothing else, in a child of its own. count.sh runs this under cachegrind, which
 * counts each process's instructions by function. Usage: count SECONDS TRACE…
 *
 * A child starts with its parent's counts. So the first child does nothing, to be subtracted from the others, and from
 * then on the driver runs only the functions that count.sh leaves out: main, syscall and those named driver_…. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <signal.h>
#include <sys/syscall.h>
#include <sys/time.h>

#include "heap.h"
#include "trace.h"

enum { OUT_OF_TIME = 3 };

static void driver_stop(int signal) { syscall(SYS_exit_group, signal ? OUT_OF_TIME : 0); }

static void driver_replay(const struct trace *trace, void **starts) {
    mm_init();
    for (const struct call *call = trace->calls; call < trace->calls + trace->count; call++) {
        void **start = &starts[call->block];
        if (call->kind == 'f') mm_free(*start);
        else *start = call->kind == 'a' ? mm_malloc(call->size) : mm_realloc(*start, call->size);
    }
}

int main(int count, char **words) {
    struct child {
        struct trace trace;
        void **starts;
        long id;
        int status;
    } *children = calloc((size_t)count, sizeof *children);
    for (int at = 2; at < count; at++) {
        children[at].trace = read_trace(words[at]);
        children[at].starts = calloc((size_t)children[at].trace.blocks + 1, sizeof(void *));
    }
    long microseconds = (long)(atof(words[1]) * 1e6);
    struct itimerval limit = {.it_value = {microseconds / 1000000, microseconds % 1000000}};
    int report = dup(STDOUT_FILENO), nowhere = open("/dev/null", O_WRONLY);
    dup2(nowhere, STDOUT_FILENO), dup2(nowhere, STDERR_FILENO);
    signal(SIGPROF, driver_stop);

    for (struct child *child = children + 1; child < children + count; child++) {
        child->id = syscall(SYS_clone, SIGCHLD, 0, 0, 0, 0);
        if (child->id == 0) {
            syscall(SYS_close, report);
            syscall(SYS_setitimer, ITIMER_PROF, &limit, 0);
            if (child->starts) driver_replay(&child->trace, child->starts);
            driver_stop(0);
        }
        if (child->id < 0 || syscall(SYS_wait4, child->id, &child->status, 0, 0) < 0) return 1;
    }
    for (struct child *child = children + 1; child < children + count; child++)
        dprintf(report, "%ld %d %s\n", child->id, child->trace.count,
                child->status == 0 ? "finished" : child->status == OUT_OF_TIME << 8 ? "stopped" : "failed");
    _exit(0);
}
