/* This allocator only ever grows the heap. It is quick, and wastes nearly everything. Replace it with your own. */
#include <string.h>

#include "memlib.h"
#include "mm.h"

/* Each block has its size in the 8 bytes before it. */
enum { HEADER = 8 };

static size_t *size_of(void *block) { return (size_t *)((char *)block - HEADER); }

int mm_init(void) { return 0; }

void *mm_malloc(size_t size) {
    char *header = mem_sbrk((int)(HEADER + (size + 7) / 8 * 8));
    if (header == (void *)-1) return NULL;
    *size_of(header + HEADER) = size;
    return header + HEADER;
}

void mm_free(void *block) { (void)block; }

void *mm_realloc(void *block, size_t size) {
    void *moved = mm_malloc(size);
    if (moved) memcpy(moved, block, size < *size_of(block) ? size : *size_of(block));
    return moved;
}
