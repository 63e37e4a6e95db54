/* Fills a block with bytes that depend on a key and on their place, so that lost or shifted data shows. */
#ifndef MM_PATTERN_H
#define MM_PATTERN_H

#include <stddef.h>

/* Never 0, so that cleared memory does not pass. */
static inline unsigned char mm_pattern(unsigned key, size_t at) {
    unsigned mixed = (key * 7919u + (unsigned)at) * 2654435761u;
    return (unsigned char)(1 + (mixed >> 16) % 255);
}

static inline void mm_fill(void *block, size_t size, unsigned key) {
    for (size_t at = 0; at < size; at++) ((unsigned char *)block)[at] = mm_pattern(key, at);
}

static inline int mm_intact(const void *block, size_t size, unsigned key) {
    for (size_t at = 0; at < size; at++)
        if (((const unsigned char *)block)[at] != mm_pattern(key, at)) return 0;
    return 1;
}

#endif
