/* Tells a fault's report from debug prints: it starts at the first line unlike any that right calls print. */
#ifndef MM_REPORTS_H
#define MM_REPORTS_H

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "caller.h"
#include "rehearse.h"

/* The shapes of the lines that right calls have printed, one after another. */
static char mm_usual[MM_MAX_PRINTED];
static size_t mm_usual_length;

/* Reads a line, and gives it with a linefeed first, # for each number or address, and no padding. */
static const char *mm_shape(const char **text) {
    static char shape[MM_MAX_PRINTED + 1];
    const char *at = *text;
    char *end = shape;
    *end++ = '\n';
    while (*at && *at != '\n') {
        size_t length = 0;
        int is_number = strncmp(at, "(nil)", 5) == 0;
        if (is_number) length = 5;
        else
            for (; isalnum((unsigned char)at[length]); length++) is_number |= isdigit((unsigned char)at[length]) != 0;
        if (length == 0) length = 1;
        if (is_number) *end++ = '#';
        else if (!isspace((unsigned char)*at) && *at != '-') end = (char *)memcpy(end, at, length) + length;
        at += length;
    }
    if (*at == '\n') *end++ = *at++;
    *end = '\0';
    *text = at;
    return shape;
}

static int mm_is_usual(const char *shape) { return !shape[strspn(shape, "\n")] || strstr(mm_usual, shape); }

/* Notes that the latest rehearsal was of a right call. */
static void mm_learn(void) {
    for (const char *text = mm_printed; *text;) {
        const char *shape = mm_shape(&text);
        size_t length = strlen(shape);
        if (mm_is_usual(shape) || mm_usual_length + length >= sizeof mm_usual) continue;
        memcpy(mm_usual + mm_usual_length, shape, length);
        mm_usual_length += length;
    }
}

/* The report in the latest rehearsal, or NULL. */
static const char *mm_report(void) {
    for (const char *text = mm_printed; *text;) {
        const char *line = text;
        if (!mm_is_usual(mm_shape(&text))) return line;
    }
    return NULL;
}

static int mm_has_number(const char *text, long number) {
    for (char *end; *(text += strcspn(text, "0123456789")); text = end)
        if (strtol(text, &end, 10) == number) return 1;
    return 0;
}

/* What `where` says of a report on a call at this line. */
static const char *mm_place(const char *report, long line) {
    if (!report) return "no report";
    if (strstr(report, MM_FILE)) return mm_has_number(report, line) ? "caller" : "wrong line";
    return mm_has_number(report, line) ? "wrong file" : "wrong file and line";
}

#endif
