#ifndef MEMLIB_H
#define MEMLIB_H

#include <stddef.h>

/* Grows the heap, and gives its old end. Gives (void *)-1 for a negative size, or past 20 MiB. */
void *mem_sbrk(int bytes);
void *mem_heap_lo(void); /* the first byte */
void *mem_heap_hi(void); /* the last byte */
size_t mem_heapsize(void);
size_t mem_pagesize(void);

/* Some allocators call these from mm_init. The heap is empty then, so they do nothing. */
void mem_init(void);
void mem_reset_brk(void);

/* The later version of the lab uses these names too. */
#ifdef MM_LATER_LAB
void *mem_memcpy(void *to, const void *from, size_t size), *mm_memcpy(void *to, const void *from, size_t size);
void *mem_memset(void *to, int byte, size_t size), *mm_memset(void *to, int byte, size_t size);
void *mm_sbrk(int bytes), *mm_heap_lo(void), *mm_heap_hi(void);
size_t mm_heapsize(void), mm_pagesize(void);
#endif

#endif
