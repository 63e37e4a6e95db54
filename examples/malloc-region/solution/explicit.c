/* Segregated lists with boundary tags. A block is named by its offset in the heap, so a link takes four bytes.
 *
 *   allocated:  | header | the caller's bytes …            |
 *   free:       | header | next | previous | …      | size |
 *
 * A header holds the block's size, whether it is allocated, and whether the block before it is. So only a free block
 * needs its size at its end. The heap ends with the header of an allocated block of size 0. */
#include <stdint.h>
#include <string.h>

#include "memlib.h"
#include "mm.h"

#include "adapter.h"

typedef uint32_t Block;

enum { HEADER = 4, NEXT = 4, PREVIOUS = 8, SMALLEST = 16, USED = 1, AFTER_USED = 2 };
/* Small blocks are cut from the low end of a hole and others from the high end, so that the two do not mingle. */
enum { SMALL = 256, SMALL_GROWTH = 4096 };
/* A search settles for the best of so many holes. */
enum { TRIES = 10 };

static char *heap;
static Block end, lists[64];
static uint64_t filled; /* a bit for each list that is not empty */

static uint32_t *word(uint32_t offset) { return (uint32_t *)(heap + offset); }
static uint32_t size_of(Block block) { return *word(block) & ~7u; }
static uint32_t size_for(size_t request) { return request < SMALLEST - HEADER ? SMALLEST : (request + HEADER + MM_ALIGNMENT - 1) & -MM_ALIGNMENT; }

/* Each size below 128 has a list, and each half of a power of two above. */
static int list_for(uint32_t size) {
    int power = 31 - __builtin_clz(size);
    return size < 128 ? size / 8 : 2 + 2 * power + (size >> (power - 1) & 1);
}

static void unlist(Block hole) {
    Block next = *word(hole + NEXT), previous = *word(hole + PREVIOUS);
    if (next) *word(next + PREVIOUS) = previous;
    if (previous) {
        *word(previous + NEXT) = next;
        return;
    }
    int list = list_for(size_of(hole));
    lists[list] = next;
    if (!next) filled ^= 1ull << list;
}

/* No hole may touch this one. */
static void make_hole(Block hole, uint32_t size) {
    int list = list_for(size);
    *word(hole) = size | AFTER_USED;
    *word(hole + size - HEADER) = size;
    *word(hole + size) &= ~AFTER_USED;
    *word(hole + PREVIOUS) = 0;
    *word(hole + NEXT) = lists[list];
    if (lists[list]) *word(lists[list] + PREVIOUS) = hole;
    lists[list] = hole;
    filled |= 1ull << list;
}

/* Takes the hole at this place off its list, and gives its size. 0 if the block there is allocated. */
static uint32_t absorb(Block block) {
    if (*word(block) & USED) return 0;
    unlist(block);
    return size_of(block);
}

static uint32_t hole_before(Block block) { return *word(block) & AFTER_USED ? 0 : *word(block - HEADER); }

/* Allocates the start of `room` bytes that are on no list. */
static void *use(Block block, uint32_t room, uint32_t size) {
    if (room - size < SMALLEST) size = room;
    *word(block) = size | USED | (*word(block) & AFTER_USED);
    if (size < room) make_hole(block + size, room - size);
    else *word(block + size) |= AFTER_USED;
    return heap + block + HEADER;
}

static int grow(uint32_t bytes) {
    if (mem_sbrk(bytes) == (void *)-1) return 0;
    end += bytes;
    *word(end) = USED;
    return 1;
}

static Block find(uint32_t size) {
    Block best = 0;
    for (uint64_t left = filled & -(1ull << list_for(size)); left && !best; left &= left - 1) {
        Block hole = lists[__builtin_ctzll(left)];
        for (int tries = size < 128 ? 1 : TRIES; hole && tries--; hole = *word(hole + NEXT))
            if (size_of(hole) >= size && (!best || size_of(hole) < size_of(best))) best = hole;
    }
    return best;
}

int mm_init(void) {
    memset(lists, 0, sizeof lists);
    filled = 0;
    heap = mem_sbrk(MM_ALIGNMENT);
    end = MM_ALIGNMENT - HEADER;
    *word(end) = USED | AFTER_USED;
    return 0;
}

void *mm_malloc(size_t request) {
    uint32_t size = size_for(request);
    Block block = find(size);
    if (!block) {
        block = end - hole_before(end);
        uint32_t wanted = size < SMALL ? SMALL_GROWTH : size, room = absorb(block);
        if (room < size && !grow(wanted - room)) return NULL;
        return use(block, end - block, size);
    }
    uint32_t room = absorb(block), rest = room - size;
    /* In a large hole at the end of the heap, a block that starts low can grow in place. */
    if (size < SMALL || rest < SMALLEST || (block + room == end && room > SMALL_GROWTH)) return use(block, room, size);
    make_hole(block, rest);
    return use(block + rest, size, size);
}

void mm_free(void *pointer) {
    Block block = (char *)pointer - heap - HEADER, start = block - hole_before(block), next = block + size_of(block);
    absorb(start);
    make_hole(start, next + absorb(next) - start);
}

/* A block grows into the hole after it, or at the end of the heap. Only otherwise does it move. */
void *mm_realloc(void *pointer, size_t request) {
    Block block = (char *)pointer - heap - HEADER, next = block + size_of(block);
    uint32_t size = size_for(request), room = size_of(block) + (*word(next) & USED ? 0 : size_of(next));
    if (room >= size || (block + room == end && grow(size - room))) {
        if (next < block + room) unlist(next);
        return use(block, room > size ? room : size, size);
    }
    void *moved = mm_malloc(request);
    if (!moved) return NULL;
    memcpy(moved, pointer, size_of(block) - HEADER);
    mm_free(pointer);
    return moved;
}
