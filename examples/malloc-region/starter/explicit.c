/* This allocator hands out the region from its start, and never takes anything back. Replace it with your own. */
#include <stdbool.h>
#include <string.h>

/* Each block has its size in a header just before it. */
enum { HEADER = 8 };

static char *next, *end;

static size_t *size_of(void *block) { return (size_t *)((char *)block - HEADER); }

bool myinit(void *start, size_t size) {
    next = start;
    end = next + size;
    return true;
}

void *mymalloc(size_t size) {
    size_t whole = HEADER + (size + 7) / 8 * 8;
    if (whole > (size_t)(end - next)) return NULL;
    char *block = next + HEADER;
    next += whole;
    *size_of(block) = size;
    return block;
}

void myfree(void *block) { (void)block; }

void *myrealloc(void *block, size_t size) {
    void *moved = mymalloc(size);
    return moved ? memcpy(moved, block, size < *size_of(block) ? size : *size_of(block)) : NULL;
}

bool validate_heap(void) { return next <= end; }
