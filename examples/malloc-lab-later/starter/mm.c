/* This allocator only ever grows the heap. Replace it with your own. */
#include <stdbool.h>

#include "memlib.h"
#include "mm.h"

/* Each block has its size in a header just before it. */
enum { HEADER = 16 };

static size_t *size_of(void *block) { return (size_t *)((char *)block - HEADER); }

bool mm_init(void) { return true; }

void *mm_malloc(size_t size) {
    char *header = mem_sbrk((int)(HEADER + (size + 15) / 16 * 16));
    if (header == (void *)-1) return NULL;
    *size_of(header + HEADER) = size;
    return header + HEADER;
}

void mm_free(void *block) { (void)block; }

void *mm_realloc(void *block, size_t size) {
    void *moved = mm_malloc(size);
    return moved ? mem_memcpy(moved, block, size < *size_of(block) ? size : *size_of(block)) : NULL;
}

void *mm_calloc(size_t count, size_t size) {
    void *block = mm_malloc(count * size);
    return block ? mem_memset(block, 0, count * size) : NULL;
}

bool mm_checkheap(int line) {
    (void)line;
    return true;
}
