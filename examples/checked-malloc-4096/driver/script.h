/*
 * Reads a script a line at a time. A bad line ends the program with its number and cause, and status 2.
 *
 *     mm_start(argc, argv);                   the current line is now the init line
 *     long size = mm_number(mm_setting("size", NULL));
 *     while (mm_next()) {                     prints the line's words and " ->"
 *         if (mm_is("alloc", 2, 2)) mm_say(" %ld\n", ...mm_name(mm_word(1))...mm_number(mm_word(2))...);
 *         else mm_fail("unknown operation");
 *     }
 */
#ifndef MM_SCRIPT_H
#define MM_SCRIPT_H

#include <string.h>

#include "transcript.h"

enum { MM_MAX_WORDS = 8, MM_MAX_WORD = 31, MM_MAX_NAMES = 4096 };

static struct {
    int file, line, count;
    char words[MM_MAX_WORDS][MM_MAX_WORD + 1];
    unsigned char buffer[4096];
    ssize_t at, end;
    int after_return;
} mm_script;

/* The names met so far, by the numbers that mm_name gives. */
static char mm_names[MM_MAX_NAMES][MM_MAX_WORD + 1];
static int mm_name_count;

__attribute__((noreturn)) static inline void mm_fail(const char *reason) {
    fprintf(stderr, "line %d of the script: %s\n", mm_script.line, reason);
    _exit(2);
}

static inline int mm_byte(void) {
    if (mm_script.at == mm_script.end) {
        mm_script.at = 0;
        mm_script.end = read(mm_script.file, mm_script.buffer, sizeof mm_script.buffer);
        if (mm_script.end < 0) mm_fail("it cannot be read");
        if (mm_script.end == 0) return EOF;
        if (mm_script.line == 1 && memcmp(mm_script.buffer, "\xef\xbb\xbf", 3) == 0) mm_script.at = 3;
        if (mm_script.at == mm_script.end) return mm_byte();
    }
    int byte = mm_script.buffer[mm_script.at++];
    int ends_pair = mm_script.after_return && byte == '\n';
    mm_script.after_return = byte == '\r';
    return ends_pair ? mm_byte() : byte == '\r' ? '\n' : byte;
}

/* Moves to the next line that has words, and prints nothing. Returns 0 at the end. */
static inline int mm_read_line(void) {
    int byte = 0;
    for (mm_script.count = 0; mm_script.count == 0 && byte != EOF;) {
        int length = 0, in_comment = 0;
        mm_script.line++;
        while ((byte = mm_byte()) != EOF && byte != '\n') {
            in_comment |= byte == '#';
            if (in_comment || byte == ' ' || byte == '\t') {
                length = 0;
                continue;
            }
            if (length == 0 && mm_script.count++ == MM_MAX_WORDS) mm_fail("too many words");
            if (length == MM_MAX_WORD) mm_fail("a word is too long");
            mm_script.words[mm_script.count - 1][length++] = (char)byte;
            mm_script.words[mm_script.count - 1][length] = '\0';
        }
    }
    return mm_script.count > 0;
}

/* A word of the current line, from 0; or NULL. */
static inline const char *mm_word(int index) { return index < mm_script.count ? mm_script.words[index] : NULL; }

/* Opens the script that the first argument names, or else stdin, and reads its init line. */
static inline void mm_start(int argc, char **argv) {
    mm_script.file = argc > 1 ? open(argv[1], O_RDONLY) : STDIN_FILENO;
    if (mm_script.file < 0) {
        perror(argv[1]);
        _exit(2);
    }
    if (!mm_read_line() || strcmp(mm_word(0), "init") != 0) mm_fail("a script must start with init");
}

/* Moves to the next operation and prints it, so that a crash shows where it happened. Returns 0 at the end. */
static inline int mm_next(void) {
    char text[MM_MAX_WORDS * (MM_MAX_WORD + 1) + 3];
    int length = 0;
    if (!mm_read_line()) return 0;
    for (int index = 0; index < mm_script.count; index++)
        length += snprintf(text + length, sizeof text - (size_t)length, "%s ", mm_word(index));
    mm_say("%s->", text);
    return 1;
}

/* Whether the line is this operation, which must then have from `least` to `most` further words. */
static inline int mm_is(const char *operation, int least, int most) {
    if (strcmp(mm_word(0), operation) != 0) return 0;
    if (mm_script.count - 1 < least || mm_script.count - 1 > most) mm_fail("wrong number of words");
    return 1;
}

/* The value of KEY=VALUE on the init line. Without a fallback, it must be there. */
static inline const char *mm_setting(const char *key, const char *fallback) {
    size_t length = strlen(key);
    for (int index = 1; index < mm_script.count; index++) {
        const char *word = mm_word(index);
        if (strncmp(word, key, length) == 0 && word[length] == '=') return word + length + 1;
    }
    if (!fallback) mm_fail("init lacks a setting");
    return fallback;
}

static inline long mm_number(const char *word) {
    long long value = 0;
    for (const char *digit = word; *digit || digit == word; digit++) {
        value = value * 10 + (*digit - '0');
        if (*digit < '0' || *digit > '9' || value > 2147483647) mm_fail("expected a whole number up to 2147483647");
    }
    return (long)value;
}

/* The place of a word in a list that ends with NULL. */
static inline int mm_choice(const char *word, const char *const choices[]) {
    for (int index = 0; choices[index]; index++)
        if (strcmp(word, choices[index]) == 0) return index;
    mm_fail("a word is not one of its choices");
}

/* A number below MM_MAX_NAMES that stands for the name. */
static inline int mm_name(const char *word) {
    for (int index = mm_name_count - 1; index >= 0; index--)
        if (strcmp(word, mm_names[index]) == 0) return index;
    if (mm_name_count == MM_MAX_NAMES) mm_fail("a script has at most 4096 names");
    strcpy(mm_names[mm_name_count], word);
    return mm_name_count++;
}

#endif
