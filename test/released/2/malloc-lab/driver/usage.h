/* How the heap was used, for the score and for the pictures in the feedback. */

enum { MOMENTS = 60, CELLS = 100 };

static struct {
    size_t live, peak, heap_at_peak, lives[MOMENTS], heaps[MOMENTS], map[CELLS];
    int peak_call;
} usage;

/* The peak follows from the trace alone, so the map need be drawn only once. */
UNTRACED static void find_peak(const struct trace *trace) {
    size_t *sizes = calloc((size_t)trace->blocks + 1, sizeof *sizes), live = 0;
    for (int at = 0; at < trace->count; at++) {
        const struct call *call = &trace->calls[at];
        live += call->size - sizes[call->block];
        sizes[call->block] = call->size;
        if (live > usage.peak) usage.peak = live, usage.peak_call = at;
    }
    free(sizes);
}

/* For each hundredth of the heap, the percentage of it that allocated blocks hold. */
UNTRACED static void draw_map(int count) {
    double cell = (double)heap_size / CELLS, held[CELLS] = {0};
    for (const struct block *block = blocks; block < blocks + count; block++) {
        if (!block->start) continue;
        double from = (double)(block->start - heap) / cell, to = from + (double)block->size / cell;
        for (int at = (int)from; at < to && at < CELLS; at++) held[at] += (to < at + 1 ? to : at + 1) - (from > at ? from : at);
    }
    for (int at = 0; at < CELLS; at++) usage.map[at] = (size_t)(100 * held[at] + 0.5);
    usage.heap_at_peak = heap_size;
}

UNTRACED static void after_call(const struct trace *trace, int at) {
    if (at == usage.peak_call) draw_map(trace->blocks);
    /* A short trace has fewer calls than moments. */
    long long moment = (long long)at * MOMENTS / trace->count;
    do {
        if (usage.live > usage.lives[moment]) usage.lives[moment] = usage.live;
        usage.heaps[moment] = heap_size;
    } while (++moment < (at + 1LL) * MOMENTS / trace->count);
}

static void write_series(FILE *file, const char *name, const size_t *values, int count) {
    fputs(name, file);
    for (int at = 0; at < count; at++) fprintf(file, " %zu", values[at]);
    fputc('\n', file);
}

static void write_measures(void) {
    unlink("measures.txt");
    FILE *file = fopen("measures.txt", "w");
    if (!file) return;
    fprintf(file, "utilisation %.2f\n", heap_size ? 100.0 * (double)usage.peak / (double)heap_size : 0);
    write_series(file, "heap-at-peak", &usage.heap_at_peak, 1);
    write_series(file, "live-bytes", usage.lives, MOMENTS);
    write_series(file, "heap-bytes", usage.heaps, MOMENTS);
    write_series(file, "heap-map", usage.map, CELLS);
    fclose(file);
}
