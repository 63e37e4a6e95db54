/* Lets an allocator that is written for mm_init, mm_malloc, mm_free, mm_realloc and mem_sbrk run under any settings. It
 * defines the functions that the settings name, in terms of those. The starter, the solution and the samples include it
 * last. Leave it out to define the named functions yourself. */
#ifdef MM_NEEDS_ADAPTER
#include <stddef.h>
#include <string.h>

static int own_init(void);
static void *own_malloc(size_t size);
static void own_free(void *block);
__attribute__((unused)) static void *own_realloc(void *block, size_t size);

#if MM_HEAP_REGION
static char *region_next, *region_end;

static void *take_from_region(int bytes) {
    if (bytes < 0 || bytes > region_end - region_next) return (void *)-1;
    return (region_next += bytes) - bytes;
}
#define mem_sbrk take_from_region

_Bool MM_INIT(void *start, size_t size) {
    region_next = start, region_end = region_next + size;
    return own_init() >= 0;
}
#elif defined MM_INIT
int MM_INIT(void) { return own_init(); }
#endif

void *MM_MALLOC(size_t size) {
#ifndef MM_INIT
    static int is_started;
    if (!is_started && own_init() < 0) return NULL;
    is_started = 1;
#endif
    return own_malloc(size);
}

void MM_FREE(void *block) { own_free(block); }

#ifdef MM_REALLOC
void *MM_REALLOC(void *block, size_t size) { return own_realloc(block, size); }
#endif

#ifdef MM_CALLOC
void *MM_CALLOC(size_t count, size_t size) {
    void *block = MM_MALLOC(count * size);
    return block ? memset(block, 0, count * size) : NULL;
}
#endif

#ifdef MM_CHECK
_Bool MM_CHECK() { return 1; }
#endif

#define mm_init own_init
#define mm_malloc own_malloc
#define mm_free own_free
#define mm_realloc own_realloc
#endif
