/* Reads a .rep trace. HANDOUT.md has the format. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* mm builds the program again to see which of the student's lines run. The driver's own would only slow that down. */
#if __clang__
#define UNTRACED __attribute__((no_sanitize("coverage")))
#elif __GNUC__ >= 12
#define UNTRACED __attribute__((no_sanitize_coverage))
#else
#define UNTRACED
#endif

enum { LARGEST_REQUEST = 20 << 20 };

/* A call that is to be made. Blocks are numbered from 0, since a trace may use any ids, and use them again. */
struct call {
    char kind; /* a, r or f */
    int line, block;
    size_t size;
    long long id;
};

struct trace {
    struct call *calls;
    int count, blocks;
};

static void bad_trace(const char *path, int line, const char *why) {
    fprintf(stderr, "%s, line %d: %s\n", path, line, why);
    _exit(2);
}

/* Where the assignment has a calloc, it makes every fourth block. */
static inline int suits_calloc(const struct call *call) { return call->kind == 'a' && call->id % 4 == 3; }

/* An id, and one more than the number of its block while that is allocated. */
struct name {
    long long id;
    int is_taken, block;
};

UNTRACED static struct name *name_of(struct name *names, size_t room, long long id) {
    size_t at = (unsigned long long)id * 2654435761u % room;
    while (names[at].is_taken && names[at].id != id) at = (at + 1) % room;
    names[at].is_taken = 1, names[at].id = id;
    return &names[at];
}

/* What the handout leaves open is never asked: a request for 0 bytes, or a free of what is not allocated. For an
 * allocator without realloc, each reallocation becomes a free and an allocation. */
UNTRACED static struct trace read_trace(const char *path, int has_realloc) {
    FILE *file = fopen(path, "r");
    if (!file || fseek(file, 0, SEEK_END)) bad_trace(path, 0, "cannot be read");
    size_t room = (size_t)ftell(file) / 3 + 2, size = 0;
    struct trace trace = {calloc(2 * room, sizeof *trace.calls), 0, 0};
    struct name *names = calloc(room, sizeof *names);
    if (!trace.calls || !names) bad_trace(path, 0, "is too long");
    rewind(file);
    char text[200];
    for (int line = 1; fgets(text, sizeof text, file); line++) {
        char *start = text + strspn(text, " \t\r\n"), *end, *last, kind = *start;
        if (!kind || (kind >= '0' && kind <= '9')) continue;
        long long id = strtoll(start + 1, &end, 10), bytes = strtoll(end, &last, 10);
        if (!strchr("arf", kind) || end == start + 1) bad_trace(path, line, "expected a ID BYTES, r ID BYTES or f ID");
        if (bytes < 0 || bytes > LARGEST_REQUEST) bad_trace(path, line, "no heap could hold this size");
        if (last != end) size = (size_t)bytes;
        struct name *name = name_of(names, room, id);
        if (kind == 'a') name->block = 0;
        if (size == 0) kind = 'f';
        if (!name->block && kind == 'f') continue;
        if (name->block && kind == 'r' && !has_realloc) {
            trace.calls[trace.count++] = (struct call){'f', line, name->block - 1, 0, id};
            name->block = 0;
        }
        if (!name->block) kind = 'a', name->block = ++trace.blocks;
        trace.calls[trace.count++] = (struct call){kind, line, name->block - 1, kind == 'f' ? 0 : size, id};
        if (kind == 'f') name->block = 0;
    }
    free(names);
    fclose(file);
    return trace;
}
