/* The one file of the driver that sees the submitted header, so that its macros and names reach no further. */
#include <stdio.h>
#include <stdlib.h>

#include "caller.h"

/* A header may define size_t as a macro. */
typedef size_t mm_size_t;

/* What a header defines for the library's own file is rightly unused here. */
#pragma GCC diagnostic ignored "-Wunused-variable"
#pragma GCC diagnostic ignored "-Wunused-function"
#include MM_HEADER

void *mm_call_malloc(mm_size_t mm_size) {
#line MM_MALLOC_LINE MM_FILE
    void *mm_block = (void *)malloc(mm_size);
    return mm_block;
}

#if defined calloc && !defined MM_NO_CALLOC
const int mm_has_calloc = 1;
void *mm_call_calloc(mm_size_t mm_size) {
#line MM_CALLOC_LINE MM_FILE
    void *mm_block = (void *)calloc(mm_size);
    return mm_block;
}
#else
const int mm_has_calloc = 0;
void *mm_call_calloc(mm_size_t mm_size) { return NULL; }
#endif

#ifdef free
const int mm_has_free = 1;
void mm_call_free(void *mm_pointer) {
#line MM_FREE_LINE MM_FILE
    free(mm_pointer);
}
#else
const int mm_has_free = 0;
void mm_call_free(void *mm_pointer) {}
#endif
