/* Reads cachegrind's counts into a profile: the instructions of each function that is not the driver's. */

struct profile {
    struct function {
        char name[64];
        double instructions;
    } functions[500];
    int count;
};

static double *instructions_of(struct profile *profile, const char *name) {
    int at = 0, room = sizeof profile->functions / sizeof *profile->functions;
    while (at < profile->count && strncmp(profile->functions[at].name, name, 63)) at++;
    if (at == room) return &profile->functions[room - 1].instructions;
    if (at == profile->count) snprintf(profile->functions[profile->count++].name, 64, "%s", name);
    return &profile->functions[at].instructions;
}

static void add_profile(struct profile *to, const struct profile *from, double factor) {
    for (const struct function *function = from->functions; function < from->functions + from->count; function++)
        *instructions_of(to, function->name) += factor * function->instructions;
}

static double total_of(const struct profile *profile) {
    double total = 0;
    for (int at = 0; at < profile->count; at++) total += profile->functions[at].instructions;
    return total;
}

/* Returns whether the process's file was whole. The driver's source files are those whose path holds the secret. */
static int read_profile(struct profile *profile, long process, const char *secret) {
    char path[40], *line = NULL;
    size_t room = 0;
    sprintf(path, "counts.%ld", process);
    FILE *file = fopen(path, "r");
    if (!file) return 0;
    int is_whole = 0, is_driver = 0;
    double *function = NULL;
    while (getline(&line, &room, file) > 0) {
        if (!strncmp(line, "fl=", 3)) is_driver = strstr(line, secret) != NULL;
        else if (!strncmp(line, "fn=", 3)) {
            /* The compiler names its copies of a function like find.part.0. */
            line[strcspn(line, ".\n")] = 0;
            function = instructions_of(profile, line + 3);
        } else if (!strncmp(line, "summary:", 8)) is_whole = 1;
        else if (*line >= '0' && *line <= '9' && function && !is_driver) *function += (double)strtoull(line + strcspn(line, " "), NULL, 10);
    }
    free(line);
    fclose(file);
    return is_whole;
}

static int costliest_first(const void *one, const void *other) {
    const struct function *a = one, *b = other;
    return a->instructions == b->instructions ? strcmp(a->name, b->name) : a->instructions < b->instructions ? 1 : -1;
}

/* The profile holds percentages. */
static void write_profile(FILE *file, struct profile *shares) {
    qsort(shares->functions, (size_t)shares->count, sizeof *shares->functions, costliest_first);
    fprintf(file, "%-24s  Share of instructions\n", "Function");
    for (int at = 0; at < shares->count && at < 6 && shares->functions[at].instructions >= 1; at++)
        fprintf(file, "%-24s  %20.0f%%\n", shares->functions[at].name, shares->functions[at].instructions);
    fputs("Shares are means over the traces. A function that the compiler inlined counts as its caller.\n", file);
}
