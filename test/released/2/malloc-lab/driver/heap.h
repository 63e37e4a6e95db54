/* The heap behind memlib.h. It is a global of a program with a fixed address, so a pointer into it fits four bytes. */
#include "include/memlib.h"
#include "include/mm.h"

enum { HEAP_LIMIT = 20 << 20, PAGE = 4096 };

static _Alignas(PAGE) char heap[HEAP_LIMIT];
static size_t heap_size;
static int was_refused;

void *mem_sbrk(int bytes) {
    if (bytes < 0 || (size_t)bytes > HEAP_LIMIT - heap_size) {
        was_refused = 1;
        return (void *)-1;
    }
    heap_size += (size_t)bytes;
    return heap + heap_size - bytes;
}

void *mem_heap_lo(void) { return heap; }
void *mem_heap_hi(void) { return heap + heap_size - 1; }
size_t mem_heapsize(void) { return heap_size; }
size_t mem_pagesize(void) { return PAGE; }
void mem_init(void) {}
void mem_reset_brk(void) {}
