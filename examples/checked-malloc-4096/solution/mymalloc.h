#ifndef MYMALLOC_H
#define MYMALLOC_H

/* First, because the macros below would mangle its declarations. */
#include <stdlib.h>

#define malloc(size) mymalloc(size, __FILE__, __LINE__)
#define free(pointer) myfree(pointer, __FILE__, __LINE__)

void *mymalloc(size_t size, const char *file, int line);
void myfree(void *pointer, const char *file, int line);

#endif
