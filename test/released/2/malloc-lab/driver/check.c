/* Runs a trace on the submitted allocator. It prints "ok", or the first rule that was broken. */
#include <stdarg.h>
#include <stdint.h>

#include "heap.h"
#include "trace.h"

#include "blocks.h"
#include "usage.h"

static char **arguments;
static int verdict_file;
static const struct call *current; /* NULL during mm_init */

/* Only _exit keeps code of the student's from running after the verdict. */
static void end(int status) {
    fflush(NULL);
    _exit(status);
}

static void fail(const char *format, ...) {
    if (!current) dprintf(verdict_file, "mm_init ");
    else dprintf(verdict_file, "line %d: %s ", current->line, current->kind == 'a' ? "mm_malloc" : current->kind == 'r' ? "mm_realloc" : "mm_free");
    va_list values;
    va_start(values, format);
    vdprintf(verdict_file, format, values);
    dprintf(verdict_file, "\n");
    end(1);
}

static void on_exit_call(void) { fail("ended the program"); }

/* Looking at every byte after every call would take too long. So once a byte is found changed, the driver starts again
 * and watches that one. */
static int watched = -1;
static long watched_byte;

static void check_bytes(int block, size_t count) {
    long byte = first_changed(block, count);
    if (byte < 0) return;
    if (watched < 0) {
        char place[40];
        snprintf(place, sizeof place, "%d %ld", block, byte);
        fflush(NULL);
        dup2(verdict_file, STDOUT_FILENO);
        execl(arguments[0], arguments[0], arguments[1], place, (char *)NULL);
    }
    fail("%s byte %ld of block %lld", current->kind == 'r' ? "did not keep" : "found a change in", byte, blocks[block].id);
}

UNTRACED static void check_watched(void) {
    const struct block *block = &blocks[watched];
    if (block->start && (size_t)watched_byte < block->size && block->start[watched_byte] != *pattern_at(watched, (size_t)watched_byte))
        fail("changed byte %ld of block %lld, which is still allocated", watched_byte, block->id);
}

/* Places are counted from the start of the heap. */
UNTRACED static void check_place(const struct block *block) {
    if (!block->start) fail(was_refused ? "gave NULL, after mem_sbrk refused to grow the heap" : "gave NULL");
    size_t at = (uintptr_t)block->start - (uintptr_t)heap;
    if (at > HEAP_LIMIT) fail("gave block %lld an address outside the heap", block->id);
    if (at % ALIGNMENT) fail("put block %lld at %zu, which is not a multiple of 8", block->id, at);
    if (at + block->size > heap_size)
        fail("put block %lld at %zu-%zu, but the heap has only %zu bytes", block->id, at, at + block->size - 1, heap_size);
    const struct block *other = overlapping(block);
    if (other)
        fail("put block %lld at %zu-%zu, overlapping block %lld at %td-%zu", block->id, at, at + block->size - 1, other->id,
             other->start - heap, (size_t)(other->start - heap) + other->size - 1);
}

UNTRACED static void make(const struct call *call) {
    struct block *block = &blocks[call->block], old = *block;
    /* The bytes that realloc may drop are looked at now. */
    if (call->size < old.size) check_bytes(call->block, old.size);
    if (old.start) memset(cells_of(block), 0, cells_in(block));
    usage.live += call->size - old.size;
    if (call->kind == 'f') {
        block->start = NULL;
        mm_free(old.start);
        return;
    }
    *block = (struct block){old.start ? mm_realloc(old.start, call->size) : mm_malloc(call->size), call->size, call->id};
    check_place(block);
    memset(cells_of(block), 1, cells_in(block));
    check_bytes(call->block, old.size < call->size ? old.size : call->size);
    fill(call->block, old.size);
}

UNTRACED int main(int count, char **words) {
    if (count < 2) bad_trace(words[0], 0, "needs a trace");
    arguments = words;
    if (count > 2) sscanf(words[2], "%d %ld", &watched, &watched_byte);
    struct trace trace = read_trace(words[1]);
    blocks = calloc((size_t)trace.blocks + 1, sizeof *blocks);
    make_pattern();
    find_peak(&trace);

    /* What the student prints goes to stderr. */
    verdict_file = dup(STDOUT_FILENO);
    dup2(STDERR_FILENO, STDOUT_FILENO);
    atexit(on_exit_call);
    if (mm_init() < 0) fail("reported a failure");
    for (int at = 0; at < trace.count; at++) {
        make(current = &trace.calls[at]);
        if (watched >= 0) check_watched();
        after_call(&trace, at);
    }
    for (int block = 0; block < trace.blocks; block++)
        if (blocks[block].start) check_bytes(block, blocks[block].size);
    if (watched >= 0) fail("did something else when the trace was run again, after a block had been damaged");
    write_measures();
    dprintf(verdict_file, "ok\n");
    end(0);
}
