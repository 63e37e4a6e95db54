/* This allocator asks the kernel for whole pages for every block. Replace it with your own. */
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

/* Each block has its size in a header just before it. */
enum { HEADER = 16 };

static size_t *size_of(void *block) { return (size_t *)((char *)block - HEADER); }

void *malloc(size_t size) {
    char *header = mmap(NULL, HEADER + size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (header == MAP_FAILED) return NULL;
    *size_of(header + HEADER) = size;
    return header + HEADER;
}

void free(void *block) { (void)block; }

void *realloc(void *block, size_t size) {
    void *moved = malloc(size);
    return moved ? memcpy(moved, block, size < *size_of(block) ? size : *size_of(block)) : NULL;
}

/* New pages are already zero. */
void *calloc(size_t count, size_t size) { return malloc(count * size); }
