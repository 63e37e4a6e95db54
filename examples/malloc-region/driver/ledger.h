/* The rules of placement, applied to a log one event at a time. The judge's ledger decides the verdict. The allocator's
 * process keeps one too, only so that it stops at the first misplaced block and does not crash by writing to it. */
#include <inttypes.h>
#include <search.h>
#include <stdarg.h>

#include "memory.h"

struct settings {
    unsigned alignment;
    enum heap_kind heap;
    /* As the assignment names them. Empty for a function that it does not have. */
    char init[64], malloc[64], free[64], realloc[64], calloc[64];
};

struct block {
    uint64_t start, size; /* start is 0 unless it is allocated */
    long long id;
    int number;
};

struct ledger {
    const struct settings *settings;
    const struct trace *trace;
    int call; /* the one that is running, or -1 during init */
    struct memory memory;
    struct block *blocks;
    void *by_address; /* a search tree of the allocated blocks */
    char fault[240];
};

static struct ledger open_ledger(const struct settings *settings, const struct trace *trace) {
    return (struct ledger){settings, trace, -1, .blocks = calloc((size_t)trace->blocks + 1, sizeof(struct block))};
}

/* Records that the running call broke a rule, and returns 0. */
static int broken(struct ledger *ledger, const char *format, ...) {
    const struct settings *names = ledger->settings;
    int at = ledger->call < ledger->trace->count ? ledger->call : ledger->trace->count - 1;
    const struct call *call = at < 0 ? NULL : &ledger->trace->calls[at];
    int length = !call ? sprintf(ledger->fault, "%s ", *names->init ? names->init : "before the first call, the allocator")
                       : sprintf(ledger->fault, "line %d: %s ", call->line,
                                 call->kind == 'f'                      ? names->free
                                 : call->kind == 'r'                    ? names->realloc
                                 : *names->calloc && suits_calloc(call) ? names->calloc
                                                                        : names->malloc);
    va_list values;
    va_start(values, format);
    vsnprintf(ledger->fault + length, sizeof ledger->fault - (size_t)length, format, values);
    va_end(values);
    return 0;
}

/* Blocks that share a byte compare as equal, so a search finds any overlap. */
UNTRACED static int by_address(const void *one, const void *other) {
    const struct block *a = one, *b = other;
    return END_OF(*a) <= b->start ? -1 : END_OF(*b) <= a->start;
}

/* Places in messages are counted from the start of the heap or mapping, so that they are the same on every run. */
UNTRACED static int place(struct ledger *ledger, const struct call *call, uint64_t start) {
    struct memory *memory = &ledger->memory;
    if (!start) return broken(ledger, "gave NULL");
    const struct range *mapping = mapping_at(memory, start);
    uint64_t base = mapping ? mapping->start : memory->heap.start, at = start - base, last = at + call->size - 1;
    if (!mapping && at > memory->heap.size + LARGEST_REQUEST) return broken(ledger, "gave block %lld an address outside the heap", call->id);
    if (start % ledger->settings->alignment)
        return broken(ledger, "put block %lld at %" PRIu64 ", which is not a multiple of %u", call->id, at, ledger->settings->alignment);
    if (mapping ? !is_mapped(memory, start, start + call->size) : last >= memory->heap.size)
        return broken(ledger, "put block %lld at %" PRIu64 "-%" PRIu64 ", but %s has only %" PRIu64 " bytes", call->id, at, last,
                      mapping ? "its mapping" : "the heap", mapping ? mapping->size : memory->heap.size);
    struct block *block = &ledger->blocks[call->block];
    *block = (struct block){start, call->size, call->id, call->block};
    const struct block *other = *(struct block **)tsearch(block, &ledger->by_address, by_address);
    if (other != block)
        return broken(ledger, "put block %lld at %" PRIu64 "-%" PRIu64 ", overlapping block %lld at %" PRId64 "-%" PRId64, call->id, at, last,
                      other->id, (int64_t)(other->start - base), (int64_t)(END_OF(*other) - 1 - base));
    reach(memory, start, END_OF(*block));
    return 1;
}

UNTRACED static int give_back(struct ledger *ledger, struct range range) {
    struct block key = {range.start, range.size}, **found = range.size ? tfind(&key, &ledger->by_address, by_address) : NULL;
    return !found || broken(ledger, "gave back memory that holds block %lld, which is still allocated", (*found)->id);
}

/* Must come before the events of each call. The old block of a free or realloc is then the allocator's again. */
UNTRACED static void begin_call(struct ledger *ledger, int call) {
    struct block *block = &ledger->blocks[ledger->trace->calls[ledger->call = call].block];
    if (block->start) tdelete(block, &ledger->by_address, by_address);
    block->start = 0;
}

/* Returns whether every rule still holds. */
UNTRACED static int enter(struct ledger *ledger, struct event event) {
    struct memory *memory = &ledger->memory;
    enum heap_kind heap = ledger->settings->heap;
    struct range range = {event.address, event.size}, old = memory->heap;
    int is_sane = (range.start | range.size) >> 56 == 0;
    if (event.kind == RETURNED) {
        const struct call *call = ledger->call < 0 ? NULL : &ledger->trace->calls[ledger->call];
        return !call || call->kind == 'f' || place(ledger, call, event.address);
    }
    if (event.kind == HEAP_RESIZED && is_sane && range.start && (!old.start || (heap != REGION && old.start == range.start))) {
        memory->heap = range;
        if (heap == REGION) memory->unreached = range;
        return range.size >= old.size || give_back(ledger, (struct range){END_OF(range), old.size - range.size});
    }
    if ((event.kind == MAPPED || event.kind == UNMAPPED) && is_sane && heap == SYSTEM && range.start % PAGE == 0) {
        range.size = (range.size + PAGE - 1) / PAGE * PAGE;
        remove_mappings(memory, range);
        if (event.kind == MAPPED) add_mapping(memory, range);
        return give_back(ledger, range);
    }
    return broken(ledger, "damaged the driver's own memory");
}
