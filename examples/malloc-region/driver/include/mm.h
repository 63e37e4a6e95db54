#ifndef MM_H
#define MM_H

#include <stdio.h>

/* The build defines these macros from the assignment's settings. */
#ifndef MM_ALIGNMENT
#define MM_ALIGNMENT 8
#endif
#if defined MM_INIT_TYPE && !MM_HEAP_REGION
MM_INIT_TYPE MM_INIT(void);
#endif
#ifdef MM_CALLOC
void *MM_CALLOC(size_t count, size_t size);
#elif defined MM_LATER_LAB
void *mm_calloc(size_t count, size_t size);
#endif
#ifdef MM_CHECK_TYPE
MM_CHECK_TYPE MM_CHECK();
#elif defined MM_LATER_LAB
_Bool mm_checkheap(int line);
#endif

void *mm_malloc(size_t size);
void mm_free(void *block);
void *mm_realloc(void *block, size_t size);

/* You may define `team`. Nothing reads it. */
typedef struct {
    char *teamname, *name1, *id1, *name2, *id2;
} team_t;

extern team_t team;

#endif
