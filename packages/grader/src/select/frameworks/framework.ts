import type { Files } from '../../model/files.ts';

/** The folder of the build that holds our own files. */
export const HARNESS = 'mm-unit';

/** How to recognize a unit-test framework, build its tests, list their cases and run one. */
export interface Framework {
  readonly title: string;
  /** Patterns for the names of the language's source files. */
  readonly sources: readonly string[];
  /** Whether a source file is written for the framework. */
  readonly isUsedBy: (path: string, text: string) => boolean;
  /** The paths of the framework's own code and settings. A student's copies are left out. */
  readonly ownFiles?: RegExp;
  readonly tools: readonly string[];
  /** Debian's packages. */
  readonly packages: readonly string[];
  /** A shell command that fails if the framework is missing, and whose output changes with its version. It sees the test files. */
  readonly probe: string;
  /** What to do when the probe fails, if it is not to install `packages`. */
  readonly remedy?: string;
  /** What the runtime and the framework take before a case begins. It is added to the limits. */
  readonly overhead?: { readonly cpuSeconds: number; readonly memoryMiB: number };
  /** Whether one run takes many cases, and isolates them from each other. That pays where starting is slow. */
  readonly runsBatches?: boolean;
  /** The argument that makes the test program report its cases without running them. */
  readonly list: string;
  recipe(project: Project): Recipe;
}

/** A submission with the instructor's test files laid over it. */
export interface Project {
  readonly tests: Files;
  /** The paths of the test files that are written for the framework. */
  readonly testSources: readonly string[];
  /** The student's source files that are to be compiled. */
  readonly sources: Files;
  readonly headerFolders: { readonly ofTests: readonly string[]; readonly ofStudent: readonly string[] };
  /** As shell code: our own options for C, and the assignment's for any compiler and for the linker. */
  readonly options: { readonly c: string; readonly any: string; readonly link: string };
  readonly memoryMiB: number;
}

export interface Recipe {
  /** Files for the `HARNESS` folder, by name. */
  readonly harness: Readonly<Record<string, string>>;
  /** A command that needs only the test files and these harness files. `build` uses what it makes, or else makes it too. */
  readonly precompile?: { readonly line: string; readonly harness: Recipe['harness'] };
  readonly build: readonly string[];
  /** Takes a case as its argument, and writes the report. */
  readonly run: string;
}
