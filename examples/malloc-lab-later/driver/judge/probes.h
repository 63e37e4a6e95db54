/* Names what a passing allocator leaves undone. Each probe is a trace that offers many easy chances to do one thing, and
 * the mistake is named only if the addresses show that none was taken. */

/* How the allocations after the first free were placed, against the blocks that had been freed by then. */
struct reuse {
    int reused;  /* allocations that share a byte with a freed block */
    int most_in_one; /* the most allocations that share bytes with one freed block */
    int has_grown;
};

static struct reuse reuse_in(const struct run *run) {
    const struct trace *trace = run->trace;
    struct range *blocks = calloc((size_t)trace->blocks, sizeof *blocks), *freed = calloc((size_t)trace->count, sizeof *freed);
    int *tenants = calloc((size_t)trace->count, sizeof *tenants), count = 0;
    struct reuse reuse = {0};
    uint64_t footprint = 0;
    for (int at = 0; at < trace->count; at++) {
        const struct call *call = &trace->calls[at];
        if (call->kind == 'f') {
            if (!count) footprint = run->steps[at - 1].footprint;
            freed[count++] = blocks[call->block];
            continue;
        }
        struct range block = blocks[call->block] = (struct range){run->steps[at].start, call->size};
        int is_reused = 0;
        for (int old = 0; old < count; old++) {
            if (END_OF(block) <= freed[old].start || END_OF(freed[old]) <= block.start) continue;
            is_reused = 1;
            if (++tenants[old] > reuse.most_in_one) reuse.most_in_one = tenants[old];
        }
        reuse.reused += is_reused;
    }
    /* An allocator that still had unused memory may simply have preferred that. */
    reuse.has_grown = run->peak_footprint > footprint;
    return reuse;
}

static int never_reuses(const struct run *run) {
    struct reuse reuse = reuse_in(run);
    return reuse.has_grown && reuse.reused == 0;
}

static int never_shares(const struct run *run) {
    struct reuse reuse = reuse_in(run);
    return reuse.has_grown && reuse.most_in_one <= 1;
}

static int always_moves(const struct run *run) {
    for (int at = 1; at < run->trace->count; at++)
        if (run->trace->calls[at].kind == 'r' && run->steps[at].start == run->steps[at - 1].start) return 0;
    return *settings.realloc;
}

static int shows(char *program, const char *folder, const char *name, int (*is_shown)(const struct run *), const char *words) {
    char path[4096];
    snprintf(path, sizeof path, "%s/%s.rep", folder, name);
    struct run run = open_run(path);
    run_program(&run, program, 1);
    return replay_log(&run) && is_shown(&run) && printf("%s: %s\n", name, words);
}

static void probe(char *program, const char *folder) {
    if (!shows(program, folder, "never-frees", never_reuses, "Freed memory was not used again, even for a block of the same size.")) {
        shows(program, folder, "never-splits", never_shares, "The heap grew for small blocks while large ones were free. Split a free block that is too large.");
        shows(program, folder, "never-merges", never_reuses, "The heap grew for large blocks while small free ones lay side by side. Merge free neighbours.");
    }
    shows(program, folder, "realloc-always-moves", always_moves, "The block moved even to shrink, or to grow into free space after it. Resize it in place.");
}
