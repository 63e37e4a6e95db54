import type { LANGUAGE_NAMES } from '../assignment/schema.ts';
import { JVM } from './frameworks/junit.ts';

export interface Language {
  readonly sources: readonly string[];
  readonly data?: readonly string[];
  readonly build: readonly string[];
  /** Tried in turn in place of the build's `-std=` option, if the sources do not compile. */
  readonly otherDialects?: readonly string[];
  /** `{entry}` is the file that starts the program, `{class}` its Java class, `{heap}` the JVM's heap option. */
  readonly run: string;
  /** What the runtime takes before the program's first line. It is added to the limits. */
  readonly overhead?: { readonly cpuSeconds: number; readonly memoryMiB: number };
  /** A program that does nothing, to tell a broken toolchain from a broken submission. */
  readonly emptyProgram: readonly [name: string, text: string];
}

export type LanguageName = (typeof LANGUAGE_NAMES)[number];

/** Newer compilers refuse what older ones warn of, and a score must not depend on the compiler. */
const OLD_WARNINGS = [
  'implicit-function-declaration',
  'implicit-int',
  'int-conversion',
  'incompatible-pointer-types',
  'return-type',
]
  .map((name) => `-Wno-error=${name}`)
  .join(' ');

/** On Linux for Arm, `char` is unsigned by default, so one that holds `EOF` never equals it. */
export const C_OPTIONS = `-std=gnu17 -fsigned-char -Wall ${OLD_WARNINGS} -gdwarf-4`;

export const LANGUAGES: Readonly<Record<LanguageName, Language>> = {
  c: {
    sources: ['*.c'],
    build: [`gcc ${C_OPTIONS} -o program {sources} {includes} -lm`],
    // Since gcc 14, a few more faults are errors. gcc 12 refuses their own options, and complains of -fpermissive.
    otherDialects: ['-std=gnu17 -fpermissive', '-std=gnu2x'],
    run: './program {script}',
    emptyProgram: ['main.c', '#include <stdio.h>\nint main(void) { return 0; }\n'],
  },
  'c++': {
    sources: ['*.cpp', '*.cc', '*.cxx', '*.c++', '*.c'],
    build: ['g++ -std=gnu++17 -fsigned-char -Wall -gdwarf-4 -o program {sources} {includes}'],
    // C++20, 23 and 26, by the draft names that older compilers know too.
    otherDialects: ['-std=gnu++2a', '-std=gnu++2b', '-std=gnu++2c'],
    run: './program {script}',
    emptyProgram: ['main.cpp', '#include <cstdio>\nint main() {}\n'],
  },
  java: {
    sources: ['*.java'],
    build: [
      `javac ${JVM.map((option) => `-J${option}`).join(' ')} -J-Xmx512m -encoding UTF-8 -proc:none -d classes {sources}`,
    ],
    run: `java ${JVM.join(' ')} {heap} -cp classes {class} {script}`,
    overhead: { cpuSeconds: 2, memoryMiB: 192 },
    emptyProgram: ['Main.java', 'class Main { public static void main(String[] args) {} }\n'],
  },
  python: {
    sources: ['*.py'],
    build: ['python3 -m py_compile {entry}'],
    run: 'python3 -B {entry} {script}',
    overhead: { cpuSeconds: 1, memoryMiB: 16 },
    emptyProgram: ['main.py', 'import sys\n'],
  },
  javascript: {
    sources: ['*.js', '*.mjs', '*.cjs'],
    data: ['package.json'],
    build: ['node --check {entry}'],
    run: 'node {entry} {script}',
    overhead: { cpuSeconds: 1, memoryMiB: 64 },
    emptyProgram: ['main.js', 'process.exitCode = 0;\n'],
  },
  run: {
    sources: ['run'],
    build: [],
    // Through a shell, so that an interpreter that does not exist is the script's own failure.
    run: 'exec ./run {script}',
    overhead: { cpuSeconds: 3, memoryMiB: 256 },
    emptyProgram: ['run', '#!/bin/sh\n'],
  },
};
