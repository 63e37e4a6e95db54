import type { BuildClues } from '../model/facts.ts';
import type { FileSelection, Guess } from './gather-sources.ts';
import { nameOf } from './paths.ts';
import type { Plan } from './plan.ts';
import type { Programs } from './programs.ts';
import type { SourceTree } from './source-tree.ts';

/** docs/reference/submissions.md states this limit. */
const MAX_BUILDS_PER_ENTRY = 5;

/** One build of one set of files. */
export interface Attempt {
  readonly guess: Guess;
  readonly choice: FileSelection;
  readonly plan: Plan;
  readonly succeeded: boolean;
}

/**
 * Builds the program that starts in `entry`. Its files are chosen by scanning the source, which can be wrong, so after a
 * failure this adjusts them by the compiler's and linker's errors and retries. Returns the attempt that succeeded or,
 * if none did, the one whose errors the student should see. `build` gives no `clues` when it succeeds.
 */
export async function buildEntry(
  tree: SourceTree,
  programs: Programs,
  entry: string,
  build: (choice: FileSelection) => Promise<{ plan: Plan; clues: BuildClues | undefined }>,
): Promise<Attempt> {
  const failures: Attempt[] = [];
  for (let guess: Guess | undefined = { entry }; guess && failures.length < MAX_BUILDS_PER_ENTRY; ) {
    const choice = programs.chooseFiles(guess);
    if (failures.some((earlier) => haveSameSources(earlier.choice, choice))) break;
    const { plan, clues } = await build(choice);
    if (!clues) return { guess, choice, plan, succeeded: true };
    // Adding a file for an undefined symbol may reveal the real error, in that file. Excluding a file only hides its
    // error. So the failure to report, which is kept first, is the latest one that excluded nothing.
    failures[guess.excluded?.length ? 'push' : 'unshift']({ guess, choice, plan, succeeded: false });
    guess = nextGuess(tree, programs, guess, choice, clues);
  }
  return failures[0] as Attempt;
}

export const haveSameSources = (a: FileSelection, b: FileSelection): boolean =>
  String(a.sources.toSorted()) === String(b.sources.toSorted());

/**
 * Records the undefined symbols, and excludes the non-essential files that did not compile or, if there are none, the
 * last one that mentions a duplicate symbol. Returns undefined if the errors suggest no change.
 */
function nextGuess(
  tree: SourceTree,
  programs: Programs,
  { entry, undefinedSymbols = [], excluded = [] }: Guess,
  { sources }: FileSelection,
  clues: BuildClues,
): Guess | undefined {
  const removable = sources.filter((path) => path !== entry && !programs.isEssential(path));
  const withErrors = removable.filter((path) => clues.faulty.some((file) => nameOf(file) === nameOf(path)));
  const withDuplicate = removable.findLast((path) =>
    clues.duplicateNames.some((name) => tree.words(path).has(name)),
  );
  const toExclude = withErrors.length > 0 ? withErrors : withDuplicate ? [withDuplicate] : [];
  if (toExclude.length === 0 && clues.undefinedNames.length === 0) return undefined;
  return {
    entry,
    undefinedSymbols: [...undefinedSymbols, ...clues.undefinedNames],
    excluded: [...excluded, ...toExclude],
  };
}
