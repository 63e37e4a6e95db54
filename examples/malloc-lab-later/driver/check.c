/* The allocator's process: it makes the calls of a trace, logs what each gave, and checks that blocks keep their bytes.
 * Usage: program TRACE [LOG], where LOG is a file descriptor from the judge. Without one, as under a debugger, it prints
 * its own verdict. */
#define _GNU_SOURCE
#include "trace.h"

#include "log.h"

#include "heap.h"
#include "ledger.h"

#include "allocator.h"
#include "contents.h"

/* A heap checker may walk every block, so a long trace calls it only so many times. */
enum { SHORT_TRACE = 200, CHECKS_IN_LONG_TRACE = 16 };

static const struct settings settings = {MM_REQUIRED_ALIGNMENT, MM_HEAP_SYSTEM ? SYSTEM : MM_HEAP_REGION ? REGION : MEM_SBRK, MM_NAMES};
static char *program, *trace_path, *log_file;
static struct trace trace;
static struct ledger ledger;
static struct log *shared;

static void end(void) {
    strcpy(shared->fault, ledger.fault);
    shared->is_finished = 1;
    if (atoi(log_file) < 0) puts(*ledger.fault ? ledger.fault : "ok");
    fflush(NULL);
    _exit(*ledger.fault != 0);
}

#define FAIL(...) (broken(&ledger, __VA_ARGS__), end())

UNTRACED static void note(enum event_kind kind, const void *address, size_t size) {
    if (!shared) return;
    if (shared->count == log_capacity(&trace)) FAIL("asked for memory more than %zu times", log_capacity(&trace) - (size_t)trace.count);
    if (!enter(&ledger, shared->events[shared->count++] = (struct event){kind, (uintptr_t)address, size})) end();
}

/* Looking at every byte after every call would take too long. So once a byte is found changed, the program starts again
 * and watches that one. */
static int watched = -1;
static long watched_byte;

static void check_bytes(const struct block *block, size_t count) {
    long byte = first_changed(block, count);
    if (byte < 0) return;
    if (watched < 0) {
        char place[40];
        snprintf(place, sizeof place, "%d %ld", block->number, byte);
        fflush(NULL);
        execl(program, program, trace_path, log_file, place, (char *)NULL);
    }
    FAIL("%s byte %ld of block %lld", trace.calls[ledger.call].kind == 'r' ? "did not keep" : "found a change in", byte, block->id);
}

UNTRACED static void check_watched(void) {
    const struct block *block = &ledger.blocks[watched];
    if (block->start && (size_t)watched_byte < block->size && bytes_of(block)[watched_byte] != *pattern_at(block, (size_t)watched_byte))
        FAIL("changed byte %ld of block %lld, which is still allocated", watched_byte, block->id);
}

UNTRACED static void make_call(int at) {
    const struct call *call = &trace.calls[at];
    const struct block *block = &ledger.blocks[call->block], old = *block;
    int is_calloc = HAS_CALLOC && suits_calloc(call);
    size_t count = call->size % 4 ? 1 : 4;
    begin_call(&ledger, at);
    /* The bytes that the call may drop are looked at now. */
    if (call->size < old.size) check_bytes(&old, old.size);
    if (call->kind == 'f') {
        MM_FREE(bytes_of(&old));
        note(RETURNED, NULL, 0);
        return;
    }
    char *start = old.start ? MM_REALLOC(bytes_of(&old), call->size) : is_calloc ? MM_CALLOC(count, call->size / count) : MM_MALLOC(call->size);
    if (!start && was_refused) FAIL("gave NULL, after %s refused to grow the heap", MM_HEAP_SYSTEM ? "sbrk" : "mem_sbrk");
    note(RETURNED, start, 0);
    if (is_calloc && (*start || memcmp(start, start + 1, call->size - 1))) FAIL("did not set all of block %lld to zero", call->id);
    check_bytes(block, old.size < call->size ? old.size : call->size);
    fill(block, old.size);
}

UNTRACED int main(int count, char **words) {
    if (count < 2) bad_trace(words[0], 0, "needs a trace");
    program = words[0], trace_path = words[1], log_file = count > 2 ? words[2] : "-1";
    if (count > 3) sscanf(words[3], "%d %ld", &watched, &watched_byte);
    trace = read_trace(trace_path, HAS_REALLOC);
    ledger = open_ledger(&settings, &trace);
    make_pattern();
    shared = mmap(NULL, log_bytes(&trace), PROT_READ | PROT_WRITE, MAP_SHARED | (atoi(log_file) < 0 ? MAP_ANON : 0), atoi(log_file), 0);
    if (shared == MAP_FAILED) bad_trace(trace_path, 0, "has no room for its log");
    shared->count = 0;
    /* A constructor of the allocator's may have grown the heap already. */
    if (heap_size) note(HEAP_RESIZED, heap, heap_size);

    if (!start_allocator()) FAIL("reported a failure");
    note(RETURNED, NULL, 0);
    for (int at = 0; at < trace.count; at++) {
        make_call(at);
        if (watched >= 0) check_watched();
        int is_due = trace.count <= SHORT_TRACE || (at + 1) % (trace.count / CHECKS_IN_LONG_TRACE) == 0;
        if (is_due && !passes_own_check()) FAIL("was followed by a call of your heap checker, which reported a fault");
    }
    for (const struct block *block = ledger.blocks; block < ledger.blocks + trace.blocks; block++)
        if (block->start) check_bytes(block, block->size);
    if (watched >= 0) FAIL("did something else when the trace was run again, after a block had been damaged");
    end();
}
