import type { Assignment } from '../assignment/assignment.ts';
import { InputError } from '../model/errors.ts';
import type { BuildClues } from '../model/facts.ts';
import type { Files } from '../model/files.ts';
import { memoize } from '../model/memoize.ts';
import type { Note } from '../model/results.ts';
import type { Choice, Guess } from './gather-sources.ts';
import { notesOn, notesOnMakefile } from './notes.ts';
import { nameOf, someOf } from './paths.ts';
import { type Plan, planFor } from './plan.ts';
import { type Programs, programsByLanguage, programsByPattern } from './programs.ts';
import { projectPlan } from './project.ts';
import { rank } from './rank.ts';
import { SourceTree } from './source-tree.ts';
import { asSources, wantedBy } from './wanted.ts';

/** The bounds of the search, as docs/choosing-files.md states them. */
const MOST = { entries: 4, buildsForEach: 5 };

/** Builds a plan. Gives nothing when that succeeds. */
export type TryBuild = (plan: Plan) => Promise<BuildClues | undefined>;

interface Attempt {
  readonly guess: Guess;
  readonly choice: Choice;
  readonly plan: Plan;
  readonly builds: boolean;
}

/**
 * Chooses a submission's files. Only whether they build counts, never what they score. If nothing builds, the plan is
 * the first guess, so that its errors are the ones shown. Throws an InputError when the work cannot be told.
 */
export async function choosePlan(
  assignment: Assignment,
  submitted: Files,
  tryBuild: TryBuild,
): Promise<{ plan: Plan; notes: Note[] }> {
  const { languages } = assignment.config;
  const wanted = wantedBy(assignment);
  const tree = new SourceTree(asSources(submitted), wanted.starter);
  if (wanted.project) {
    const whole = projectPlan(assignment, tree, wanted);
    await tryBuild(whole.plan);
    return whole;
  }
  const programs =
    languages.length > 0 ? programsByLanguage(tree, wanted, languages) : programsByPattern(tree, wanted);
  const { winners, fallbacks } = rank(tree, wanted, programs.entries, memoize(programs.codeOf));
  const [best = ''] = winners;
  const isRival = (path: string) => path === best || programs.areRivals(best, path);
  const tied = winners.filter(isRival);
  const cannotTell = (paths: readonly string[]) =>
    new InputError(`cannot tell which of these is meant: ${someOf(paths)}. Hand in only one of them`);
  if (tied.length > MOST.entries && programs.isEssential(best)) throw cannotTell(tied);

  async function attempt(entry: string): Promise<Attempt> {
    const tried: Attempt[] = [];
    for (let guess: Guess | undefined = { entry }; guess && tried.length < MOST.buildsForEach; ) {
      const choice = programs.choose(guess);
      if (tried.some((earlier) => isSame(earlier.choice, choice))) break;
      const plan = planFor(assignment, tree, wanted, choice);
      const clues = await tryBuild(plan);
      if (!clues) return { guess, choice, plan, builds: true };
      // After the linker has asked for a file, the error worth showing is the one in that file.
      tried[guess.dropped?.length ? 'push' : 'unshift']({ guess, choice, plan, builds: false });
      guess = nextGuess(tree, programs, guess, choice, clues);
    }
    return tried[0] as Attempt;
  }

  const attempts: Attempt[] = [];
  for (const entry of [...tied, ...fallbacks.filter(isRival)].slice(0, MOST.entries)) {
    if (tied.includes(entry) || !attempts.some(({ builds }) => builds)) attempts.push(await attempt(entry));
  }
  const built = attempts.filter(({ builds }) => builds);
  const { guess, choice, plan, builds } = (built[0] ?? attempts[0]) as Attempt;
  if (built.some((other) => !isSame(other.choice, choice)))
    throw cannotTell(built.map(({ guess }) => guess.entry));

  const failed = builds
    ? [
        ...attempts.filter((other) => !other.builds).map(({ guess }) => guess.entry),
        ...(guess.dropped ?? []),
      ].filter((path) => !plan.chosen.includes(path))
    : [];
  const notes = [
    ...(failed.length > 0
      ? [
          {
            kind: 'file-did-not-build',
            text: `the build failed with ${someOf(failed)}, so it was made from ${someOf(choice.sources)}`,
          },
        ]
      : []),
    ...notesOn(tree, wanted, programs, guess.entry, choice, failed),
    ...(builds ? [] : notesOnMakefile(tree, guess.entry, wanted.commandWords)),
  ];
  return { plan, notes };
}

const isSame = (a: Choice, b: Choice) => String(a.sources.toSorted()) === String(b.sources.toSorted());

/** Leaves out what the compiler refused or the linker found twice, and asks for what the linker missed. */
function nextGuess(
  tree: SourceTree,
  programs: Programs,
  guess: Guess,
  { sources }: Choice,
  clues: BuildClues,
): Guess | undefined {
  const { entry, missing = [], dropped = [] } = guess;
  const helpers = sources.filter((path) => path !== entry && !programs.isEssential(path));
  const faulty = helpers.filter((path) => clues.faulty.some((file) => nameOf(file) === nameOf(path)));
  const repeating = helpers.findLast((path) =>
    clues.duplicateNames.some((name) => tree.words(path).has(name)),
  );
  const drop = faulty.length > 0 ? faulty : repeating ? [repeating] : [];
  if (drop.length === 0 && clues.undefinedNames.length === 0) return undefined;
  return { entry, missing: [...missing, ...clues.undefinedNames], dropped: [...dropped, ...drop] };
}
