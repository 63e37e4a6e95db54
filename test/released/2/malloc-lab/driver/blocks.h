/* What the driver knows of each allocated block: where it lies, and which bytes it must hold. */

enum { ALIGNMENT = 8, PERIOD = 4093 };

struct block {
    char *start; /* NULL unless it is allocated */
    size_t size;
    long long id;
};

static struct block *blocks;
/* For each 8 bytes of the heap, whether a block has any of them. */
static char taken[HEAP_LIMIT / ALIGNMENT];
/* Its period is a prime, so bytes that were copied to the wrong place do not pass for right. */
static char pattern[2 * PERIOD];

static char *cells_of(const struct block *block) { return taken + (block->start - heap) / ALIGNMENT; }
static size_t cells_in(const struct block *block) { return (block->size + ALIGNMENT - 1) / ALIGNMENT; }

UNTRACED static void make_pattern(void) {
    for (unsigned at = 0, state = 1; at < PERIOD; at++) {
        state = state * 1103515245 + 12345;
        pattern[at] = pattern[at + PERIOD] = (char)(1 + (state >> 16) % 255);
    }
}

/* The next PERIOD bytes of a block, from an offset. */
static const char *pattern_at(int block, size_t offset) { return pattern + ((size_t)block * 131 + offset) % PERIOD; }

UNTRACED static void fill(int block, size_t from) {
    for (size_t end = blocks[block].size; from < end; from += PERIOD)
        memcpy(blocks[block].start + from, pattern_at(block, from), end - from < PERIOD ? end - from : PERIOD);
}

/* The first byte before `end` that has changed, or -1. */
UNTRACED static long first_changed(int block, size_t end) {
    const char *start = blocks[block].start;
    for (size_t at = 0; at < end; at += PERIOD) {
        if (!memcmp(start + at, pattern_at(block, at), end - at < PERIOD ? end - at : PERIOD)) continue;
        while (start[at] == *pattern_at(block, at)) at++;
        return (long)at;
    }
    return -1;
}

/* Another allocated block that shares a byte with this one, or NULL. */
UNTRACED static const struct block *overlapping(const struct block *own) {
    if (!memchr(cells_of(own), 1, cells_in(own))) return NULL;
    const struct block *other = blocks;
    while (other == own || !other->start || other->start >= own->start + own->size || own->start >= other->start + other->size) other++;
    return other;
}
