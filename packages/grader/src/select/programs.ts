import type { FileSelection, Guess } from './gather-sources.ts';
import type { LanguageName } from './languages.ts';

/**
 * The candidate programs in a submission, each identified by its entry file. programs-by-pattern.ts implements this for
 * an assignment with its own build command, and programs-by-language.ts for one that lets students choose a language.
 */
export interface Programs {
  /** Every submitted file of a type that the assignment builds. */
  readonly sources: readonly string[];
  /** The files that could start the program or, for a library, define what the instructor's driver calls. */
  readonly entries: readonly string[];
  /** The files to build and run an entry with. */
  chooseFiles(guess: Guess): FileSelection & { readonly language?: LanguageName };
  /** The entry and the code that it depends on. `chooseFiles` may give more, such as data or modules never imported. */
  filesUsedBy(entry: string): readonly string[];
  /** Whether at most one of two entries can be graded. If not, both may be parts of one program or library. */
  areAlternatives(a: string, b: string): boolean;
  /** Whether the solution is incomplete without this file, so that it must not be left out to make a build succeed. */
  isEssential(path: string): boolean;
}
