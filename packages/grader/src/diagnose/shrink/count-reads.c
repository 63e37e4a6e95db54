/* Preloaded into the solution, to tell whether an input is valid. C's input functions fail in silence, and a program
 * that ignores that prints something all the same. At exit this writes two numbers to .mm-reads: how many reads failed,
 * and how many bytes other than white space were never read. */
#define _GNU_SOURCE
#include <ctype.h>
#include <dlfcn.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stddef.h>
#include <sys/types.h>
#include <unistd.h>

/* stdio.h would rename and inline the functions that are defined here. */
typedef struct _IO_FILE FILE;
extern FILE *stdin;
int dprintf(int, const char *, ...), vfscanf(FILE *, const char *, va_list), vsscanf(const char *, const char *, va_list);
int getc_unlocked(FILE *);

#define REAL(name) ((__typeof__(&name))dlsym(RTLD_NEXT, #name))

static int report = -1;
static long failed, unread;
static FILE *input; /* the stream that was read last, while it is open */

static int conversionsIn(const char *format) {
  int count = 0;
  for (; *format; format++)
    if (*format == '%' && format[1] && *++format != '%' && *format != '*' && *format != 'n') count++;
  return count;
}

static int scanned(int result, const char *format) {
  failed += conversionsIn(format) - (result < 0 ? 0 : result);
  return result;
}

/* glibc has each scanf under three names, by the C standard that a program is compiled for. */
#define SCAN(call)                              \
  va_list arguments;                            \
  va_start(arguments, format);                  \
  int result = scanned(call, format);           \
  va_end(arguments);                            \
  return result;
#define SCANF(prefix)                                                                                              \
  int prefix##scanf(const char *format, ...) { SCAN(vfscanf(input = stdin, format, arguments)) }                   \
  int prefix##fscanf(FILE *file, const char *format, ...) { SCAN(vfscanf(input = file, format, arguments)) }       \
  int prefix##sscanf(const char *text, const char *format, ...) { SCAN(vsscanf(text, format, arguments)) }
SCANF() SCANF(__isoc99_) SCANF(__isoc23_)

int getc(FILE *file) {
  int byte = getc_unlocked(input = file);
  failed += byte < 0;
  return byte;
}
int fgetc(FILE *file) { return getc(file); }
int getchar(void) { return getc(stdin); }

char *fgets(char *buffer, int size, FILE *file) {
  char *line = REAL(fgets)(buffer, size, input = file);
  failed += !line;
  return line;
}

ssize_t getline(char **line, size_t *size, FILE *file) {
  ssize_t length = REAL(getline)(line, size, input = file);
  failed += length < 0;
  return length;
}

static void countUnread(void) {
  for (int byte; input && (byte = getc_unlocked(input)) >= 0;) unread += !isspace(byte);
  input = NULL;
}

int fclose(FILE *file) {
  if (file == input) countUnread();
  return REAL(fclose)(file);
}

__attribute__((constructor)) static void start(void) { report = open(".mm-reads", O_WRONLY | O_CREAT | O_CLOEXEC, 0600); }

/* A shell that starts the program has this library too. It reads nothing through stdio, and so stays silent. */
__attribute__((destructor)) static void finish(void) {
  countUnread();
  if (failed || unread) dprintf(report, "%ld %ld", failed, unread);
}
