/* One run of a trace: its log, and what the log shows once it has been checked. */

static struct settings settings;

/* build.sh wrote the file. It is read before any submitted code runs. */
static void read_settings(void) {
    char *names[] = {settings.init, settings.malloc, settings.free, settings.realloc, settings.calloc}, heap[16];
    FILE *file = fopen("judge-settings", "r");
    if (!file || fscanf(file, "%u %15s", &settings.alignment, heap) != 2) give_up("cannot read judge-settings, which build.sh makes");
    settings.heap = !strcmp(heap, "system") ? SYSTEM : !strcmp(heap, "region") ? REGION : MEM_SBRK;
    for (int at = 0; at < 5; at++)
        if (fscanf(file, "%63s", names[at]) != 1 || *names[at] == '-') *names[at] = 0;
    fclose(file);
}

/* The state after one call. */
struct step {
    uint64_t start, live, footprint;
};

struct run {
    char *path, log_argument[12];
    int log_file;
    struct trace *trace;
    struct ledger ledger;
    struct step *steps;
    /* The most bytes that were allocated at one time, and the most memory that was held. */
    uint64_t peak_live, peak_footprint;
    /* The first call after which peak_live bytes were allocated, and the blocks and memory at that time. */
    int peak_call;
    struct block *blocks_at_peak;
    struct memory memory_at_peak;
};

static void *copy_of(const void *items, size_t bytes) { return bytes ? memcpy(malloc(bytes), items, bytes) : NULL; }

static struct run open_run(char *path) {
    struct trace trace = read_trace(path, *settings.realloc);
    struct run run = {path, .trace = copy_of(&trace, sizeof trace), .steps = calloc((size_t)trace.count + 1, sizeof *run.steps)};
    char name[] = "log-XXXXXX";
    run.log_file = mkstemp(name);
    if (run.log_file < 0 || unlink(name) || ftruncate(run.log_file, (off_t)log_bytes(&trace))) give_up("cannot make a log");
    sprintf(run.log_argument, "%d", run.log_file);
    run.ledger = open_ledger(&settings, run.trace);

    size_t *sizes = calloc((size_t)trace.blocks + 1, sizeof *sizes), live = 0;
    for (int at = 0; at < trace.count; at++) {
        const struct call *call = &trace.calls[at];
        run.steps[at].live = live += call->size - sizes[call->block];
        sizes[call->block] = call->size;
        if (live > run.peak_live) run.peak_live = live, run.peak_call = at;
    }
    free(sizes);
    return run;
}

/* A run that is not a test is quiet, and has a time limit of its own. */
static int run_program(struct run *run, char *program, int cpu_seconds) {
    return run_command((char *[]){program, run->path, run->log_argument, NULL}, cpu_seconds > 0, cpu_seconds);
}

static void after_call(struct run *run, int call, uint64_t start) {
    const struct memory *memory = &run->ledger.memory;
    run->steps[call].start = start, run->steps[call].footprint = footprint_of(memory);
    if (call != run->peak_call) return;
    run->blocks_at_peak = copy_of(run->ledger.blocks, (size_t)run->trace->blocks * sizeof(struct block));
    run->memory_at_peak = *memory;
    run->memory_at_peak.mappings = copy_of(memory->mappings, memory->mapping_count * sizeof(struct range));
}

/* Returns whether the log shows the whole trace with every rule kept. If not, the ledger has the fault. */
static int replay_log(struct run *run) {
    struct ledger *ledger = &run->ledger;
    struct log *log = calloc(1, log_bytes(run->trace));
    if (pread(run->log_file, log, sizeof *log, 0) < 0 || log->count > log_capacity(run->trace) ||
        pread(run->log_file, log->events, log->count * sizeof *log->events, sizeof *log) < 0)
        return broken(ledger, "damaged the driver's own memory");
    int returns = 0;
    for (const struct event *event = log->events; event < log->events + log->count && returns <= run->trace->count; event++) {
        if (!enter(ledger, *event)) return 0;
        if (footprint_of(&ledger->memory) > run->peak_footprint) run->peak_footprint = footprint_of(&ledger->memory);
        if (event->kind != RETURNED) continue;
        if (returns > 0) after_call(run, ledger->call, event->address);
        if (returns++ < run->trace->count) begin_call(ledger, returns - 1);
    }
    /* The process may accuse itself, but its words must not pass for a verdict of "ok". */
    log->fault[sizeof log->fault - 1] = 0;
    log->fault[strcspn(log->fault, "\r\n")] = 0;
    if (strlen(log->fault) > 10) return strcpy(ledger->fault, log->fault), 0;
    return (returns > run->trace->count && log->is_finished) || broken(ledger, "ended the program");
}
