/* Which bytes each allocated block must hold. */

enum { PERIOD = 4093 };

/* Its period is a prime, so bytes that were copied to the wrong place do not pass for right. */
static char pattern[2 * PERIOD];

UNTRACED static void make_pattern(void) {
    for (unsigned at = 0, state = 1; at < PERIOD; at++) {
        state = state * 1103515245 + 12345;
        pattern[at] = pattern[at + PERIOD] = (char)(1 + (state >> 16) % 255);
    }
}

static char *bytes_of(const struct block *block) { return (char *)(uintptr_t)block->start; }

/* The next PERIOD bytes of a block, from an offset. */
static const char *pattern_at(const struct block *block, size_t offset) { return pattern + ((size_t)block->number * 131 + offset) % PERIOD; }

UNTRACED static void fill(const struct block *block, size_t from) {
    for (size_t end = block->size; from < end; from += PERIOD)
        memcpy(bytes_of(block) + from, pattern_at(block, from), end - from < PERIOD ? end - from : PERIOD);
}

/* The first byte before `end` that has changed, or -1. */
UNTRACED static long first_changed(const struct block *block, size_t end) {
    const char *start = bytes_of(block);
    for (size_t at = 0; at < end; at += PERIOD) {
        if (!memcmp(start + at, pattern_at(block, at), end - at < PERIOD ? end - at : PERIOD)) continue;
        while (start[at] == *pattern_at(block, at)) at++;
        return (long)at;
    }
    return -1;
}
