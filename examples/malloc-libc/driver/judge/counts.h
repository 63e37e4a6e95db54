/* Counts the allocator's instructions on each trace, by running count.c under cachegrind. */

enum { IDLE_CHILDREN = 2, UNCOUNTED = -1, AMPLE_SECONDS = 60 };

struct count {
    char *path;
    double cost; /* instructions a call */
    int is_unlike_test;
    struct profile profile;
    struct run native;
};

/* An allocator can tell that it is under valgrind, and could then skip its work. So the counted run must place every
 * block by the rules too, in about as much memory as an ordinary run takes. Addresses from mmap differ between the two,
 * which may change some choices. */
static int is_like_test(struct run *counted, struct run *native) {
    if (!replay_log(counted)) return 0;
    run_program(native, "./program", AMPLE_SECONDS);
    return replay_log(native) && counted->peak_footprint <= native->peak_footprint * 5 / 4 + 16 * PAGE;
}

/* Gives each trace that is still uncounted so many seconds. One that is stopped short of `most` stays uncounted. */
static void count_for(char *seconds, const char *secret, double most, struct count *counts, int total) {
    FILE *report = tmpfile();
    if (!report) give_up("cannot make a temporary file");
    char report_argument[12], **words = calloc(2 * (size_t)total + 10, sizeof *words);
    sprintf(report_argument, "%d", fileno(report));
    char *start[] = {"valgrind", "-q", "--tool=cachegrind", "--cache-sim=no", "--vgdb=no", "--cachegrind-out-file=counts.%p", "./count", seconds, report_argument};
    char **word = (char **)memcpy(words, start, sizeof start) + sizeof start / sizeof *start;
    struct run *runs = calloc((size_t)total, sizeof *runs);
    for (int at = 0; at < total; at++) {
        if (counts[at].cost != UNCOUNTED) continue;
        runs[at] = open_run(counts[at].path);
        *word++ = counts[at].path, *word++ = runs[at].log_argument;
    }
    if (!words[sizeof start / sizeof *start]) return;
    if (run_command(words, 1, 0)) give_up("valgrind could not run the allocator");

    rewind(report);
    long process;
    int status, earlier = IDLE_CHILDREN;
    struct profile *idle = calloc(IDLE_CHILDREN, sizeof *idle);
    for (int at = 0; at < IDLE_CHILDREN; at++)
        if (fscanf(report, "%ld %d", &process, &status) != 2 || !read_profile(&idle[at], process, secret)) give_up("valgrind left no counts");
    for (int at = 0; at < total; at++) {
        struct count *count = &counts[at];
        if (count->cost != UNCOUNTED) continue;
        count->profile.count = 0, memset(count->profile.functions, 0, sizeof count->profile.functions);
        int is_read = fscanf(report, "%ld %d", &process, &status) == 2 && read_profile(&count->profile, process, secret);
        add_profile(&count->profile, &idle[0], earlier - 1);
        add_profile(&count->profile, &idle[1], -earlier++);
        double cost = total_of(&count->profile) / (runs[at].trace->count ? runs[at].trace->count : 1);
        if (is_read && cost >= most) count->cost = most;
        else if (is_read && WIFEXITED(status) && WEXITSTATUS(status) == SIGPROF) continue;
        else if (is_read && status == 0 && cost >= 0 && is_like_test(&runs[at], &count->native)) count->cost = cost;
        else count->cost = most, count->is_unlike_test = 1;
    }
}

static void write_advice(const struct count *counts, int total, double most) {
    /* Where counting stopped depends on the clock, so those traces are left out, unless there are no others. */
    struct profile *shares = calloc(1, sizeof *shares);
    int whole = 0, unlike = 0;
    for (int at = 0; at < total; at++) whole += counts[at].cost < most, unlike += counts[at].is_unlike_test;
    for (const struct count *count = counts; count < counts + total; count++)
        if ((whole ? count->cost < most : !count->is_unlike_test) && total_of(&count->profile) > 0)
            add_profile(shares, &count->profile, 100 / total_of(&count->profile) / (whole ? whole : total - unlike));
    FILE *file = create_afresh("advice.txt");
    if (shares->count > 0) write_profile(file, shares);
    if (whole + unlike < total)
        fprintf(file, "Counting stopped at %.0f instructions a call on %d of %d traces%s.\n", most, total - whole - unlike, total, whole ? ", which the shares leave out" : "");
    if (unlike)
        fprintf(file, "On %d of %d traces the allocator broke a rule, or took much more memory, only while it was counted. Those count as %.0f.\n", unlike, total, most);
    fclose(file);
}

static void count_traces(const char *secret, double most, char **paths, int total) {
    struct count *counts = calloc((size_t)total, sizeof *counts);
    for (int at = 0; at < total; at++) counts[at].path = paths[at], counts[at].cost = UNCOUNTED, counts[at].native = open_run(paths[at]);
    /* The clock only says when to look. A trace that was stopped too soon is counted again, so load changes no count. */
    char *seconds[] = {"0.5", "2", "8"};
    for (int at = 0; at < 3; at++) count_for(seconds[at], secret, most, counts, total);
    for (int at = 0; at < total; at++)
        if (counts[at].cost == UNCOUNTED) give_up("the counts are incomplete");
    write_advice(counts, total, most);
    for (int at = 0; at < total; at++) printf("%.1f\n", counts[at].cost);
}
