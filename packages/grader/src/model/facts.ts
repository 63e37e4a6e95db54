import { InputError, messageOf } from './errors.ts';
import type { Difference, Explanation, Finding, Note, Verdict } from './results.ts';

/** All that running a submission showed. It knows nothing of points, and it survives JSON. */
export type Facts = Examined | { readonly status: 'unreadable' | 'grader-error'; readonly reason: string };

export const MEMORY_CHECKS = 'the memory checks';

export interface Examined {
  readonly status: 'graded' | 'build-failed';
  readonly files: readonly string[];
  readonly notes: readonly Note[];
  readonly build: BuildFact;
  /** By the name of the script. A test's scripts after the first that earns nothing are not run. */
  readonly tests: Readonly<Record<string, TestFact>>;
  /** What each failed check printed, by its name. */
  readonly failedChecks: Readonly<Record<string, string>>;
  /** What the objects use and do not define. */
  readonly symbols: readonly string[];
  /** Why something could not be judged, by the name of a check or a measure, `forbidden-calls` or `MEMORY_CHECKS`. */
  readonly unjudged: Readonly<Record<string, string>>;
  /** Set when mending the machine could change these facts, so that they must not be cached as a whole. */
  readonly isProvisional?: boolean;
  /** By the name of the script. */
  readonly memory: Readonly<Record<string, MemoryFact>>;
  /** What each measure's command gave, by the name of the measure and then of the test. */
  readonly measured?: Readonly<Record<string, Readonly<Record<string, number>>>>;
  readonly causes: readonly Cause[];
}

/** One cause of failure. Several may show in one script. */
export interface Cause {
  readonly explanation: Explanation;
  /** The names of the failed scripts in which it shows first. */
  readonly scripts: readonly string[];
  /** Those in which it shows after another cause. */
  readonly laterIn: readonly string[];
}

export interface BuildFact {
  readonly failure?: string;
  /** Set when it failed. */
  readonly clues?: BuildClues;
  readonly log: string;
  readonly warnings: number;
  readonly messages?: readonly CompilerMessage[];
}

/** A warning or an error, at a line of a submitted file. */
export interface CompilerMessage {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

/** What the messages of a failed build say about the choice of files. */
export interface BuildClues {
  /** The files in which the compiler found errors, and those that include them. */
  readonly faulty: readonly string[];
  readonly undefinedNames: readonly string[];
  readonly duplicateNames: readonly string[];
  /** A header, a library or a Makefile's tool that was not found. */
  readonly notFound?: string;
}

export interface TestFact {
  readonly verdict: Verdict;
  readonly reason?: string;
  readonly difference?: Difference;
  readonly stdout?: string;
  readonly stderr?: string;
  /** From a checker: the part of the points, below 1, and what it said. */
  readonly share?: number;
  readonly message?: string;
  /** The numbers that a passing run reported, by name. */
  readonly reported?: Readonly<Record<string, readonly number[]>>;
  readonly isSetupFailure?: boolean;
  /** Of what a failing program printed, to hold against known mistakes. */
  readonly stdoutHash?: string;
  /** What a student's `run` script called, and is not there. */
  readonly missingProgram?: string;
}

export interface MemoryFact {
  /** Why the program did not get to its end. */
  readonly unfinished?: string;
  readonly leaks: readonly Finding[];
  /** All that was still allocated at exit. */
  readonly leaked?: { readonly bytes: number; readonly blocks: number };
  readonly errors: readonly Finding[];
}

/** Work that could not be read is `unreadable` when the fault lies in what was handed in. */
export const failureToRead = (error: unknown): Facts => ({
  status: error instanceof InputError ? 'unreadable' : 'grader-error',
  reason: messageOf(error),
});
