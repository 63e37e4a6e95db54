import type { Files } from '../../model/files.ts';

/** The smallest assignment that passes `mm verify`: a program that prints its input. */
export const blankAssignment = (): Files =>
  new Map(
    Object.entries({
      'assignment.yaml': YAML,
      'HANDOUT.md': HANDOUT,
      'solution/main.c': SOLUTION,
      'starter/main.c': STARTER,
      'tests/example.txt': 'Hello\n',
      'tests/example.out': 'Hello\n',
    }).map(([path, text]) => [path, Buffer.from(text)]),
  );

const YAML = `# After a change, run mm bless and then mm verify on this folder. Students never see these comments.
formatVersion: 1
name: blank
# title: A longer name

# Which submitted files are used, and how they are built and run. {script} is the test's input file.
files:
  sources: ["*.c"]
# The options make newer compilers and Arm processors agree with gcc 12 on x86, so that every machine gives the same score.
build: >-
  gcc -std=gnu17 -fsigned-char -Wall -gdwarf-4 -o program {sources}
  -Wno-error=implicit-function-declaration -Wno-error=implicit-int -Wno-error=int-conversion
  -Wno-error=incompatible-pointer-types -Wno-error=return-type
run: ./program {script}
# To let students choose, replace files, build and run with:
# languages: [c, c++, java, python, javascript]

# limits: { cpuSeconds: 2, memoryMiB: 256 }

# You write each test's script, tests/NAME.txt. mm bless writes tests/NAME.out from solution/.
tests:
  - { name: example, points: 10, description: A file of one line }
  # - { name: unseen, points: 5, hidden: true }
  # - { name: piped, points: 5, stdin: true, args: [--verbose] }
  # - { name: bad-input, points: 5, compare: [stdout, stderr, exit] }

# warnings: { points: -1 } # for each compiler warning
# memoryChecks: { tests: [example], leaks: 2, errors: 2 } # under valgrind
# handMarked: # pending until you type the marks into marks.csv
#   - { name: style, points: 5 }

# due: { date: "2027-03-12 23:59", timeZone: America/Denver }
# late: { percentPerDay: 10, maxPercent: 50 }
`;

const HANDOUT = `# The assignment

Write a C program that prints the file named by its argument. Output is compared byte for byte.

Begin with \`starter/main.c\`. To run the tests, type \`./check\` in this folder.
`;

const SOLUTION = `#include <stdio.h>

int main(int argc, char **argv) {
  FILE *file = argc > 1 ? fopen(argv[1], "rb") : NULL;
  if (!file) return 1;
  for (int c; (c = getc(file)) != EOF;) putchar(c);
  fclose(file);
  return 0;
}
`;

const STARTER = `#include <stdio.h>

int main(int argc, char **argv) {
  /* Your code goes here. */
  return 0;
}
`;
