#include <ctype.h>
#include <stdio.h>
#include <string.h>

int main(int argc, char **argv) {
  int linesOnly = argc == 3 && strcmp(argv[1], "-l") == 0;
  FILE *file = argc == 2 || linesOnly ? fopen(argv[argc - 1], "rb") : NULL;
  if (!file) {
    fputs("usage: program [-l] FILE\n", stderr);
    return 2;
  }
  long lines = 0, words = 0, bytes = 0;
  for (int c, inside = 0; (c = getc(file)) != EOF; bytes++) {
    lines += c == '\n';
    words += !inside && !isspace(c);
    inside = !isspace(c);
  }
  fclose(file);
  if (linesOnly) printf("%ld\n", lines);
  else printf("%ld %ld %ld\n", lines, words, bytes);
  return 0;
}
