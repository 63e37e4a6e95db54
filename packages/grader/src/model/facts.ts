import type { Ending } from './ending.ts';
import { InputError, messageOf } from './errors.ts';
import type { Cause, Finding, Note } from './results.ts';
import type { TestFact } from './test-fact.ts';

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
  /** Set when fixing the machine could change these facts, so that they must not be cached as a whole. */
  readonly isProvisional?: boolean;
  /** By the name of the script. */
  readonly memory: Readonly<Record<string, MemoryFact>>;
  /** What each measure's command gave, by the name of the measure and then of the test. */
  readonly measured?: Readonly<Record<string, Readonly<Record<string, number>>>>;
  /** Text for the student from each measure's commands, by the name of the measure. */
  readonly advice?: Readonly<Record<string, string>>;
  readonly causes: readonly CauseFact[];
}

/** A cause as diagnose/ finds it, before it has points. */
export interface CauseFact extends Omit<Cause, 'tests' | 'points' | 'extraPoints'> {
  /** The names of the failed scripts that are put down to it. */
  readonly scripts: readonly string[];
}

export interface BuildFact {
  /** Absent when it succeeded. */
  readonly failure?: BuildFailure;
  readonly log: string;
  readonly warnings: number;
  readonly messages: readonly CompilerMessage[];
}

export interface BuildFailure {
  /** Of the step that failed. */
  readonly ending: Ending;
  readonly clues: BuildClues;
}

/** A warning or an error, at a line of a submitted file. */
export interface CompilerMessage {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

/** What the messages of a failed build say about the choice of files. */
export interface BuildClues {
  /** How many errors the compiler reported at a line of source. */
  readonly compileErrors: number;
  /** The files in which the compiler found errors, and those that include them. */
  readonly faulty: readonly string[];
  readonly undefinedNames: readonly string[];
  readonly duplicateNames: readonly string[];
  /** A header, a library or a Makefile's tool that was not found. */
  readonly notFound?: string;
}

export const MEMORY_KINDS = ['leaks', 'errors'] as const;
export type MemoryKind = (typeof MEMORY_KINDS)[number];

export interface MemoryFact {
  /** Set when the program did not get to its end: how it was killed, or that its errors brought valgrind down. */
  readonly unfinished?: Ending | { readonly kind: 'valgrind-failed' };
  readonly leaks: readonly MemoryFinding[];
  /** All that was still allocated at exit. */
  readonly leaked?: { readonly bytes: number; readonly blocks: number };
  readonly errors: readonly MemoryFinding[];
  /** Why finding no leaks, or no errors, is not evidence that there are none. */
  readonly doubts?: Readonly<Partial<Record<MemoryKind, string>>>;
  /** Set when the run did not print what it is known to print last. A batch then may not have reached every script. */
  readonly lacksOutput?: boolean;
}

export interface MemoryFinding {
  readonly finding: Finding;
  /** The same for two findings that start at one place in the student's code. */
  readonly origin?: string;
  readonly isOutOfBoundsRead?: boolean;
}

/** Whether the grader failed on the whole submission, or on one of its tests. */
export const hasGraderFault = (facts: Facts): boolean =>
  facts.status === 'grader-error' ||
  ('tests' in facts && Object.values(facts.tests).some(({ kind }) => kind === 'unjudged'));

/** Work that could not be read is `unreadable` when the fault lies in what was handed in. */
export const failureToRead = (error: unknown): Facts => ({
  status: error instanceof InputError ? 'unreadable' : 'grader-error',
  reason: messageOf(error),
});
