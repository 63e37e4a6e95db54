/* Estimates how much of the waste at the peak lies inside blocks, as headers and padding. The rest is between them.
 *
 * The judge knows no block's layout, so it bounds each block's true size from addresses:
 * - A block does not reach past the next address at which any block ever started.
 * - In an allocator that splits, a request takes no more room than a larger one does. One that never splits may put a
 *   small request in a large block, so this bound is not used for it. */

static int by_value(const void *a, const void *b) { return (*(const uint64_t *)a > *(const uint64_t *)b) - (*(const uint64_t *)a < *(const uint64_t *)b); }

static int largest_first(const void *a, const void *b) { return by_value(&((const struct block *)b)->size, &((const struct block *)a)->size); }

/* The first of the sorted addresses that is not below this one, or 0. */
static uint64_t first_from(const uint64_t *sorted, size_t count, uint64_t address) {
    size_t low = 0;
    for (size_t high = count; low < high;) {
        size_t middle = (low + high) / 2;
        if (sorted[middle] < address) low = middle + 1;
        else high = middle;
    }
    return low < count ? sorted[low] : 0;
}

static uint64_t waste_inside_blocks(const struct run *run) {
    const struct trace *trace = run->trace;
    const struct memory *memory = &run->memory_at_peak;
    uint64_t *starts = calloc((size_t)trace->count, sizeof *starts), inside = 0, room = UINT64_MAX;
    size_t count = 0;
    for (int at = 0; at < trace->count; at++)
        if (trace->calls[at].kind != 'f') starts[count++] = run->steps[at].start;
    qsort(starts, count, sizeof *starts, by_value);

    int splits = 0;
    for (int at = 0; at < trace->count && !splits; at++) {
        uint64_t start = run->steps[at].start, next = first_from(starts, count, start + 1);
        splits = next && next < start + trace->calls[at].size;
    }

    struct block *blocks = copy_of(run->blocks_at_peak, (size_t)trace->blocks * sizeof *blocks);
    qsort(blocks, (size_t)trace->blocks, sizeof *blocks, largest_first);
    for (const struct block *block = blocks; block < blocks + trace->blocks; block++) {
        if (!block->start) continue;
        const struct range *area = HOLDS(memory->heap, block->start) ? &memory->heap : mapping_at(memory, block->start);
        uint64_t next = first_from(starts, count, END_OF(*block));
        /* Nothing shows where the last block of a heap or mapping ends. */
        if (!HOLDS(*area, next) || (block->start < memory->unreached.start && next > memory->unreached.start)) continue;
        if (!splits || next - block->start < room) room = next - block->start;
        inside += room - block->size;
    }
    return inside;
}
