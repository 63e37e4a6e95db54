/* The log is all that the allocator's process tells the judge: the memory that it took, and the address that each call
 * gave. It is a file that both have open, mapped so that nothing is lost in a crash. The judge believes none of it until
 * ledger.h has found it consistent. The layout is the same in 32-bit and 64-bit code. */
#include <stdint.h>

enum event_kind {
    HEAP_RESIZED = 1, /* by mem_sbrk or sbrk, or the region was handed over */
    MAPPED,
    UNMAPPED,
    RETURNED, /* once for init, and then once for each call of the trace */
};

struct event {
    uint64_t kind, address, size;
};

struct log {
    uint64_t count;
    uint64_t is_finished;
    char fault[240]; /* a whole message, if the process itself saw a rule broken */
    struct event events[];
};

/* Events are only written where needed, so the unused part of the file takes no space. */
static size_t log_capacity(const struct trace *trace) { return 4 * (size_t)trace->count + 65536; }
static size_t log_bytes(const struct trace *trace) { return sizeof(struct log) + log_capacity(trace) * sizeof(struct event); }
