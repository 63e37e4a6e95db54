/* Writes measures.txt: how the heap was used, for the score and for the table and pictures in the feedback. */

enum { MOMENTS = 60, CELLS = 100 };

static void write_series(FILE *file, const char *name, const uint64_t *values, int count) {
    fputs(name, file);
    for (int at = 0; at < count; at++) fprintf(file, " %" PRIu64, values[at]);
    fputc('\n', file);
}

/* An address's place in a picture of the used part of the heap, followed by each mapping. */
static uint64_t position_of(const struct memory *memory, uint64_t address) {
    if (HOLDS(memory->heap, address)) return address - memory->heap.start - (address >= END_OF(memory->unreached) ? memory->unreached.size : 0);
    const struct range *mapping = mapping_at(memory, address);
    uint64_t position = memory->heap.size + address - mapping->start;
    while (mapping-- > memory->mappings) position += mapping->size;
    return position;
}

/* For each hundredth of the heap at the peak, the percentage of it that allocated blocks hold. */
static void write_map(FILE *file, const struct run *run) {
    uint64_t size = footprint_of(&run->memory_at_peak), map[CELLS];
    double cell = (double)size / CELLS, held[CELLS] = {0};
    for (const struct block *block = run->blocks_at_peak; block < run->blocks_at_peak + run->trace->blocks; block++) {
        if (!block->start) continue;
        double from = (double)position_of(&run->memory_at_peak, block->start) / cell, to = from + (double)block->size / cell;
        for (int at = (int)from; at < to && at < CELLS; at++) held[at] += (to < at + 1 ? to : at + 1) - (from > at ? from : at);
    }
    for (int at = 0; at < CELLS; at++) map[at] = (uint64_t)(100 * held[at] + 0.5);
    write_series(file, "heap-at-peak", &size, 1);
    write_series(file, "heap-map", map, CELLS);
}

static void write_history(FILE *file, const struct run *run) {
    uint64_t lives[MOMENTS] = {0}, footprints[MOMENTS] = {0};
    for (int at = 0, count = run->trace->count; at < count; at++) {
        /* A short trace has fewer calls than moments. */
        long long moment = (long long)at * MOMENTS / count;
        do {
            if (run->steps[at].live > lives[moment]) lives[moment] = run->steps[at].live;
            if (run->steps[at].footprint > footprints[moment]) footprints[moment] = run->steps[at].footprint;
        } while (++moment < (at + 1LL) * MOMENTS / count);
    }
    write_series(file, "live-bytes", lives, MOMENTS);
    write_series(file, "heap-bytes", footprints, MOMENTS);
}

static void write_measures(const struct run *run) {
    FILE *file = create_afresh("measures.txt");
    if (run->peak_live > 0) {
        double percent = 100.0 / (double)run->peak_footprint;
        uint64_t inside = waste_inside_blocks(run), between = run->peak_footprint - run->peak_live - inside;
        fprintf(file, "utilisation %.2f\n", percent * (double)run->peak_live);
        fprintf(file, "waste-inside %.2f\nwaste-between %.2f\n", percent * (double)inside, percent * (double)between);
        write_map(file, run);
        write_history(file, run);
    }
    fclose(file);
}
