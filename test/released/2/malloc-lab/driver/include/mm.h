#ifndef MM_H
#define MM_H

#include <stdio.h>

int mm_init(void);
void *mm_malloc(size_t size);
void mm_free(void *block);
void *mm_realloc(void *block, size_t size);

/* You may define `team`. Nothing reads it. */
typedef struct {
    char *teamname, *name1, *id1, *name2, *id2;
} team_t;

extern team_t team;

#endif
