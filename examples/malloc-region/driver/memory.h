/* The memory that an allocator holds, as its log tells it: one heap, and any number of mappings. */

enum { PAGE = 4096 };
enum heap_kind { MEM_SBRK, REGION, SYSTEM };

struct range {
    uint64_t start, size;
};

struct memory {
    struct range heap, *mappings;
    size_t mapping_count, mapping_room;
    uint64_t mapped_bytes;
    /* A region is all there from the start, so only what blocks have reached from either end counts as used. This is the
     * part in between. It is empty for the other kinds of heap. */
    struct range unreached;
};

#define END_OF(range) ((range).start + (range).size)
#define HOLDS(range, address) ((address) - (range).start < (range).size)

static inline uint64_t footprint_of(const struct memory *memory) {
    return memory->heap.size - memory->unreached.size + memory->mapped_bytes;
}

UNTRACED static void reach(struct memory *memory, uint64_t start, uint64_t end) {
    uint64_t low = memory->unreached.start, high = END_OF(memory->unreached);
    if (end <= low || start >= high) return;
    if (start + end <= low + high) low = end < high ? end : high;
    else high = start > low ? start : low;
    memory->unreached = (struct range){low, high - low};
}

UNTRACED static void add_mapping(struct memory *memory, struct range range) {
    if (memory->mapping_count == memory->mapping_room) {
        memory->mapping_room = 2 * memory->mapping_room + 16;
        memory->mappings = realloc(memory->mappings, memory->mapping_room * sizeof range);
    }
    memory->mappings[memory->mapping_count++] = range;
    memory->mapped_bytes += range.size;
}

/* A part of a mapping may be removed, which leaves up to two pieces. */
UNTRACED static void remove_mappings(struct memory *memory, struct range gone) {
    for (size_t at = memory->mapping_count; at-- > 0;) {
        struct range old = memory->mappings[at];
        if (END_OF(old) <= gone.start || END_OF(gone) <= old.start) continue;
        memory->mappings[at] = memory->mappings[--memory->mapping_count];
        memory->mapped_bytes -= old.size;
        if (old.start < gone.start) add_mapping(memory, (struct range){old.start, gone.start - old.start});
        if (END_OF(gone) < END_OF(old)) add_mapping(memory, (struct range){END_OF(gone), END_OF(old) - END_OF(gone)});
    }
}

UNTRACED static const struct range *mapping_at(const struct memory *memory, uint64_t address) {
    for (size_t at = memory->mapping_count; at-- > 0;)
        if (HOLDS(memory->mappings[at], address)) return &memory->mappings[at];
    return NULL;
}

/* Mappings that touch are as good as one. */
UNTRACED static int is_mapped(const struct memory *memory, uint64_t start, uint64_t end) {
    for (const struct range *mapping; start < end; start = END_OF(*mapping))
        if (!(mapping = mapping_at(memory, start))) return 0;
    return 1;
}
