/* Runs a script against the library, and prints a verdict on each call. HANDOUT.md lists the verdicts. */
#undef main
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdint.h>

#include "attempt.h"
#include "caller.h"
#include "pattern.h"
#include "rehearse.h"
#include "reports.h"
#include "script.h"

/* From the script's init line. */
static size_t array_size;

/* By name. `size` is 0 for a block that the driver dare not touch. */
static struct block {
    char *start;
    size_t size;
    int is_named, is_live;
} blocks[MM_MAX_NAMES];

/* How many blocks `fill` holds. */
static int filled;

/* Whether the script has shown what a right free prints. */
static int has_freed;

/* What `where` prints. */
static const char *place = "no report";

static void *call_malloc(const struct mm_call *call) { return mm_call_malloc(call->size); }

static void *call_calloc(const struct mm_call *call) { return mm_call_calloc(call->size); }

static void *call_free(const struct mm_call *call) {
    mm_call_free(call->pointer);
    return NULL;
}

/* At 0, mm leaves what follows out of its search for a bug. */
int mm_is_traced = 1;

static void *call_and_free(const struct mm_call *call) {
    mm_is_traced = 0;
    const struct mm_call *allocation = call->pointer;
    void *block = allocation->make(allocation);
    if (block) mm_call_free(block);
    return block;
}

static void *call_exit(const struct mm_call *call) { exit(0); }

static void *free_all_and_exit(const struct mm_call *call) {
    for (int name = 0; name < mm_name_count; name++)
        if (blocks[name].is_live) mm_call_free(blocks[name].start);
    exit(0);
}

/* The script may not have shown yet what right calls print. */
static void learn_right_calls(const struct mm_call *like) {
    struct mm_call small = {like->make == call_calloc ? call_calloc : call_malloc, NULL, 1};
    if (mm_rehearse(&(struct mm_call){call_and_free, &small, 0}).result) mm_learn();
}

/* Makes a free that the library should refuse, and sets `place`. */
static const char *bad_free(const struct mm_call *call) {
    /* A call of our own could meet some other bug, whose message would then pass for a debug print. */
    if (!has_freed) learn_right_calls(call);
    enum mm_ending ending = mm_perform(call, mm_rehearse(call)).ending;
    const char *report = mm_report();
    place = mm_place(report, MM_FREE_LINE);
    return ending == MM_CRASHED ? "crashed" : report ? "reported" : "not reported";
}

/* Whether the block is in the program's static storage, and within one array's length of every earlier one. */
static int is_in_array(char *start, size_t size) {
    static uintptr_t lowest = UINTPTR_MAX, highest;
    uintptr_t from = (uintptr_t)start, to = from + size;
    uintptr_t low = from < lowest ? from : lowest, high = to > highest ? to : highest;
    Dl_info own, first, last;
    if (high - low > array_size || !dladdr(blocks, &own) || !dladdr(start, &first) || !dladdr(start + size - 1, &last))
        return 0;
    if (first.dli_fbase != own.dli_fbase || last.dli_fbase != own.dli_fbase) return 0;
    lowest = low;
    highest = high;
    return 1;
}

static const char *inspect(int name, size_t size, int must_be_clear) {
    static char overlaps[sizeof "overlaps " + MM_MAX_WORD];
    char *start = blocks[name].start;
    if (!is_in_array(start, size)) return "outside the array";
    for (int other = 0; other < mm_name_count; other++) {
        const struct block *block = &blocks[other];
        if (block->size > 0 && start < block->start + block->size && block->start < start + size)
            return strcat(strcpy(overlaps, "overlaps "), mm_names[other]);
    }
    size_t zeros = 0;
    while (zeros < size && start[zeros] == 0) zeros++;
    blocks[name].size = size;
    mm_fill(start, size, name);
    return must_be_clear && zeros < size ? "not cleared" : "ok";
}

static size_t bytes_left(void) {
    size_t left = array_size;
    for (int name = 0; name < mm_name_count; name++) left -= blocks[name].size;
    return left;
}

/* With `may_refuse`, a `where` may go on to read the report. */
static const char *allocate(int name, size_t size, int is_calloc, int may_refuse) {
    struct mm_call call = {is_calloc ? call_calloc : call_malloc, NULL, size};
    if (blocks[name].is_live) mm_fail("the name is still allocated");
    blocks[name] = (struct block){.is_named = 1};
    if (is_calloc && !mm_has_calloc) return "no calloc macro that builds";

    if (may_refuse) learn_right_calls(&call);
    struct mm_rehearsal made = may_refuse ? mm_perform(&call, mm_rehearse(&call)) : mm_attempt(&call, MM_ALLOCATION);
    if (made.result) {
        mm_learn();
        blocks[name].start = made.result;
        blocks[name].is_live = 1;
        return inspect(name, size, is_calloc);
    }
    place = mm_place(mm_report(), is_calloc ? MM_CALLOC_LINE : MM_MALLOC_LINE);
    return made.ending == MM_CRASHED ? "crashed" : "NULL";
}

static const char *release(char *pointer) {
    struct mm_call call = {call_free, pointer, 0};
    if (!mm_has_free) return "no free macro";
    for (struct block *block = blocks; block < blocks + mm_name_count; block++) {
        if (!block->is_live || block->start != pointer) continue;
        block->is_live = block->size = 0;
        enum mm_ending ending = mm_attempt(&call, MM_RELEASE).ending;
        if (ending == MM_RETURNED) mm_learn();
        has_freed |= ending == MM_RETURNED;
        return ending == MM_RETURNED ? "ok" : ending == MM_EXITED ? "exited" : "crashed";
    }
    return bad_free(&call);
}

/* Data with a first value lies below an array without one, and the stack lies above. */
static const char *release_outside(void) {
    static _Alignas(16) char below[512] = {1};
    _Alignas(16) char above[512] = {1};
    const char *verdict = release(below + 256);
    return strcmp(verdict, "reported") == 0 ? release(above + 256) : verdict;
}

static int is_any_damaged(void) {
    for (int name = 0; name < mm_name_count; name++)
        if (!mm_intact(blocks[name].start, blocks[name].size, name)) return 1;
    return 0;
}

/* The name of a block of `fill`, counted from 1. */
static int filler(int number) {
    char word[MM_MAX_WORD + 1];
    snprintf(word, sizeof word, "fill-%d", number);
    return mm_name(word);
}

/* How much a library gives is its own affair, so only a bad block or a crash changes the verdict. */
static const char *fill(size_t size) {
    while (size > 0 && !is_any_damaged()) {
        int name = filler(filled + 1);
        const char *verdict = allocate(name, size, 0, size == 1);
        filled += blocks[name].is_live;
        if (strcmp(verdict, "NULL") == 0) size /= 2;
        else if (strcmp(verdict, "ok") != 0) return verdict;
    }
    return "ok";
}

/* Every other block goes first, so that the rest are freed between two holes. */
static const char *drain(void) {
    for (int first = 1; first <= 2; first++) {
        for (int number = first; number <= filled; number += 2) {
            const struct block *block = &blocks[filler(number)];
            const char *verdict = block->is_live ? release(block->start) : "ok";
            if (strcmp(verdict, "ok") != 0 || is_any_damaged()) return verdict;
        }
    }
    filled = 0;
    return "ok";
}

/* A report of leaks is what the library prints at exit now, and would not print had every block been freed. */
static const char *leaks(void) {
    int live = 0;
    for (int name = 0; name < mm_name_count; name++) live += blocks[name].is_live;
    mm_rehearse(&(struct mm_call){free_all_and_exit, NULL, 0});
    mm_learn();
    struct mm_rehearsal rehearsal = mm_rehearse(&(struct mm_call){call_exit, NULL, 0});
    fputs(mm_printed, stderr);
    if (rehearsal.ending == MM_CRASHED) return "crashed";
    return live == 0 ? "none" : mm_report() ? "reported" : "not reported";
}

static size_t size_in(const char *word) {
    size_t size = mm_number(word);
    if (size == 0) mm_fail("a size is at least 1");
    return size;
}

static const char *request(int is_calloc) {
    size_t size = size_in(mm_word(2));
    return allocate(mm_name(mm_word(1)), size, is_calloc, size > bytes_left());
}

static char *named(void) {
    const struct block *block = &blocks[mm_name(mm_word(1))];
    if (!block->is_named) mm_fail("no alloc has given this name");
    return block->start;
}

static void check_blocks(void) {
    for (int name = 0; name < mm_name_count; name++) {
        if (mm_intact(blocks[name].start, blocks[name].size, name)) continue;
        mm_say(", damaged %s", mm_names[name]);
        blocks[name].size = 0;
    }
}

int main(int argc, char **argv) {
    /* abort() and _exit() would lose a report that waits in the buffer. */
    setvbuf(stdout, NULL, _IONBF, 0);
    mm_supervise(argc > 1);
    mm_start(argc, argv);
    if (strcmp(mm_setting("show", "offsets"), "verdicts") != 0) mm_fail("the driver needs show=verdicts");
    array_size = size_in(mm_setting("size", "5000"));
    while (mm_next()) {
        if (mm_is("alloc", 2, 2)) mm_say(" %s", request(0));
        else if (mm_is("calloc", 2, 2)) mm_say(" %s", request(1));
        else if (mm_is("free", 1, 1)) mm_say(" %s", release(named()));
        else if (mm_is("free-null", 0, 0)) mm_say(" %s", release(NULL));
        else if (mm_is("free-outside", 0, 0)) mm_say(" %s", release_outside());
        else if (mm_is("free-inside", 2, 2)) mm_say(" %s", named() ? release(named() + mm_number(mm_word(2))) : "skipped");
        else if (mm_is("where", 0, 0)) mm_say(" %s", place);
        else if (mm_is("fill", 1, 1)) mm_say(" %s", fill(size_in(mm_word(1))));
        else if (mm_is("drain", 0, 0)) mm_say(" %s", drain());
        else if (mm_is("leaks", 0, 0)) mm_say(" %s", leaks());
        else mm_fail("unknown operation");
        check_blocks();
        mm_say("\n");
    }
    /* The library's exit handlers may take the blocks that a script keeps for leaks, and abort. */
    _exit(0);
}
