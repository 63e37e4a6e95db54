/* Where the allocator's memory comes from. The heap is a global of a program with a fixed address, so a pointer into it
 * fits four bytes. The file that includes this defines `note`, which logs an event. */
#include <errno.h>
#include <stdarg.h>
#include <sys/mman.h>

enum { HEAP_LIMIT = (MM_HEAP_SYSTEM ? 128 : 20) << 20, HEAP_PAGE = 4096 };

static void note(enum event_kind kind, const void *address, size_t size);

static _Alignas(HEAP_PAGE) char heap[HEAP_LIMIT];
static size_t heap_size;
static int was_refused;

UNTRACED static void *move_break(intptr_t bytes) {
    if (bytes > (intptr_t)(HEAP_LIMIT - heap_size) || bytes < (MM_HEAP_SYSTEM ? -(intptr_t)heap_size : 0)) {
        was_refused = 1, errno = ENOMEM;
        return (void *)-1;
    }
    char *old = heap + heap_size;
    heap_size += (size_t)bytes;
    if (bytes) note(HEAP_RESIZED, heap, heap_size);
    return old;
}

/* Later versions of the lab use the second name of each pair. They are weak, so that an allocator may have its own. */
#define BOTH_NAMES(type, name, parameters, value) \
    type mem_##name parameters { return value; }  \
    __attribute__((weak)) type mm_##name parameters { return value; }

BOTH_NAMES(void *, sbrk, (int bytes), move_break(bytes))
BOTH_NAMES(void *, heap_lo, (void), heap)
BOTH_NAMES(void *, heap_hi, (void), heap + heap_size - 1)
BOTH_NAMES(size_t, heapsize, (void), heap_size)
BOTH_NAMES(size_t, pagesize, (void), HEAP_PAGE)
__attribute__((weak)) void *mem_memcpy(void *to, const void *from, size_t size) { return memmove(to, from, size); }
__attribute__((weak)) void *mm_memcpy(void *to, const void *from, size_t size) { return memmove(to, from, size); }
__attribute__((weak)) void *mem_memset(void *to, int byte, size_t size) { return memset(to, byte, size); }
__attribute__((weak)) void *mm_memset(void *to, int byte, size_t size) { return memset(to, byte, size); }
void mem_init(void) {}
void mem_reset_brk(void) {}

#if MM_HEAP_SYSTEM
/* build.sh renames the allocator's system calls to these. It gets a break of its own, since the C library's malloc moves
 * the process's, and valgrind limits that to 8 MiB. */
void *logged_sbrk(intptr_t bytes) {
    static size_t highest;
    char *old = move_break(bytes);
    /* The kernel's new pages are zero, even where the break has been before. */
    size_t from = (heap_size - (size_t)bytes + HEAP_PAGE - 1) / HEAP_PAGE * HEAP_PAGE;
    size_t to = (heap_size + HEAP_PAGE - 1) / HEAP_PAGE * HEAP_PAGE;
    if (old != (void *)-1 && from < to && from < highest) memset(heap + from, 0, to - from);
    if (heap_size > highest) highest = heap_size;
    return old;
}

int logged_brk(void *end) { return logged_sbrk((intptr_t)end - (intptr_t)(heap + heap_size)) == (void *)-1 ? -1 : 0; }

void *logged_mmap(void *wanted, size_t size, int protection, int flags, int file, off_t offset) {
    void *start = mmap(wanted, size, protection, flags, file, offset);
    if (start != MAP_FAILED) note(MAPPED, start, size);
    return start;
}

int logged_munmap(void *start, size_t size) {
    if (munmap(start, size)) return -1;
    note(UNMAPPED, start, size);
    return 0;
}

#ifdef __linux__
void *logged_mremap(void *old, size_t old_size, size_t size, int flags, ...) {
    va_list more;
    va_start(more, flags);
    void *start = mremap(old, old_size, size, flags, flags & MREMAP_FIXED ? va_arg(more, void *) : NULL);
    va_end(more);
    if (start == MAP_FAILED) return start;
    size_t kept = start != old ? 0 : ((size < old_size ? size : old_size) + HEAP_PAGE - 1) / HEAP_PAGE * HEAP_PAGE;
    if (old_size > kept) note(UNMAPPED, (char *)old + kept, old_size - kept);
    if (size > kept) note(MAPPED, (char *)start + kept, size - kept);
    return start;
}
#endif
#endif
