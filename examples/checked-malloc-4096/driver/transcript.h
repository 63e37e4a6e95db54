/*
 * The transcript: what a driver prints, and the only output that is graded.
 *
 * It goes to a private copy of stdout. Everything else that is written to stdout goes to stderr, so debug
 * prints do no harm. Nothing is buffered, so a crash loses nothing. Nothing here uses malloc, and every
 * name is static and starts with mm_. Include this in one file of a program.
 */
#ifndef MM_TRANSCRIPT_H
#define MM_TRANSCRIPT_H

#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

static int mm_transcript = -1;

static void mm_open_transcript(void) {
    mm_transcript = fcntl(STDOUT_FILENO, F_DUPFD, 20);
    if (mm_transcript < 0 || dup2(STDERR_FILENO, STDOUT_FILENO) < 0) _exit(3);
}

/* This runs before every constructor, any of which might print. */
#ifdef __ELF__
__attribute__((used, section(".preinit_array"))) static void (*mm_first)(void) = mm_open_transcript;
#else
__attribute__((constructor(101))) static void mm_first(void) { mm_open_transcript(); }
#endif

static inline void mm_write(const char *bytes, size_t count) {
    while (count > 0) {
        ssize_t written = write(mm_transcript, bytes, count);
        if (written < 0 && errno == EINTR) continue;
        if (written < 0) _exit(3);
        bytes += written;
        count -= (size_t)written;
    }
}

/* As printf, for up to 1023 bytes at a time. */
__attribute__((format(printf, 1, 2))) static inline void mm_say(const char *format, ...) {
    char text[1024];
    va_list values;
    va_start(values, format);
    int length = vsnprintf(text, sizeof text, format, values);
    va_end(values);
    if (length > 0) mm_write(text, (size_t)length < sizeof text ? (size_t)length : sizeof text - 1);
}

#endif
