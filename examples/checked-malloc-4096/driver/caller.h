/* The driver's only way into the library. */
#ifndef MM_CALLER_H
#define MM_CALLER_H

#include <stddef.h>

/* Where the calls claim to be. No size in a test is the same as one of these lines. */
#define MM_FILE "caller.c"
#define MM_MALLOC_LINE 21347
#define MM_CALLOC_LINE 24593
#define MM_FREE_LINE 27861

extern const int mm_has_calloc, mm_has_free;
void *mm_call_malloc(size_t mm_size);
void *mm_call_calloc(size_t mm_size);
void mm_call_free(void *mm_pointer);

#endif
