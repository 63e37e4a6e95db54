// Students hand in backups, tests and other projects along with their solution. To decide which files to grade:
//   1. Find the entry files, those that could start the program (programs.ts).
//   2. Rank them by heuristics (rank.ts).
//   3. For the best ones, gather the files that each needs and build it, retrying on errors (build-entry.ts).
//   4. Tell the student what was skipped (notes.ts).
import type { Assignment } from '../assignment/assignment.ts';
import { InputError } from '../model/errors.ts';
import type { BuildClues } from '../model/facts.ts';
import type { Files } from '../model/files.ts';
import { memoize } from '../model/memoize.ts';
import type { Note } from '../model/results.ts';
import { type Attempt, buildEntry, haveSameSources } from './build-entry.ts';
import { buildWithDialects } from './build-with-dialects.ts';
import type { FileSelection } from './gather-sources.ts';
import { notesOnChoice, notesOnMakefile } from './notes.ts';
import { someOf } from './paths.ts';
import { type Plan, planFor } from './plan.ts';
import { programsByLanguage } from './programs-by-language.ts';
import { programsByPattern } from './programs-by-pattern.ts';
import { projectPlan } from './project.ts';
import { rank } from './rank.ts';
import { SourceTree } from './source-tree.ts';
import { withUnitTests } from './unit-plan.ts';
import { normalizeSources, wantedBy } from './wanted.ts';

/** docs/reference/submissions.md states this limit. */
const MAX_ENTRIES_TO_BUILD = 4;

/** Builds a plan. Resolves to undefined on success, and otherwise to what the error messages say about the files. */
export type TryBuild = (plan: Plan) => Promise<BuildClues | undefined>;

/**
 * Chooses a submission's files, by whether they build and never by what they would score. If nothing builds, the plan
 * is that of the best-ranked entry, so that its errors are the ones shown. Throws an InputError if the submission has
 * no program, or several that are equally likely.
 */
export async function choosePlan(
  assignment: Assignment,
  submitted: Files,
  tryBuild: TryBuild,
): Promise<{ plan: Plan; notes: Note[] }> {
  const { languages } = assignment.config;
  const wanted = wantedBy(assignment);
  const tree = new SourceTree(normalizeSources(submitted), wanted.starter);
  if (wanted.project) {
    const whole = projectPlan(assignment, tree, wanted);
    const { plan, notes } = assignment.config.unitTests
      ? withUnitTests(assignment, whole.plan)
      : { plan: whole.plan, notes: [] };
    await tryBuild(plan);
    return { plan, notes: [...whole.notes, ...notes] };
  }
  const programs =
    languages.length > 0 ? programsByLanguage(tree, wanted, languages) : programsByPattern(tree, wanted);
  const { winners, fallbacks, unrelated } = rank(
    tree,
    wanted,
    programs.entries,
    memoize(programs.filesUsedBy),
  );
  const [best = ''] = winners;
  const isBestOrAlternative = (path: string) => path === best || programs.areAlternatives(best, path);
  const tied = winners.filter(isBestOrAlternative);
  if (tied.length > MAX_ENTRIES_TO_BUILD && programs.isEssential(best)) throw ambiguityError(tied);

  const build = (choice: FileSelection) =>
    buildWithDialects(planFor(assignment, tree, wanted, choice, submitted), tryBuild);
  // If two tied entries both build, the submission is ambiguous, so all of them are tried. A fallback is tried only
  // while nothing has built.
  const attempts: Attempt[] = [];
  for (const entry of [...tied, ...fallbacks.filter(isBestOrAlternative)].slice(0, MAX_ENTRIES_TO_BUILD)) {
    if (tied.includes(entry) || !attempts.some(({ succeeded }) => succeeded))
      attempts.push(await buildEntry(tree, programs, entry, build));
  }
  const successes = attempts.filter(({ succeeded }) => succeeded);
  const { guess, choice, plan, succeeded } = (successes[0] ?? attempts[0]) as Attempt;
  if (successes.some((other) => !haveSameSources(other.choice, choice)))
    throw ambiguityError(successes.map(({ guess }) => guess.entry));

  const skippedForErrors = succeeded
    ? [
        ...attempts.filter((other) => !other.succeeded).map(({ guess }) => guess.entry),
        ...(guess.excluded ?? []),
      ].filter((path) => !plan.chosen.includes(path))
    : [];
  const notes = [
    ...notesOnChoice(tree, wanted, programs, {
      entry: guess.entry,
      choice,
      succeeded,
      skippedForErrors,
      unrelated,
    }),
    ...plan.dataNotes,
    ...(succeeded ? [] : notesOnMakefile(tree, guess.entry, wanted.commandWords)),
  ];
  return { plan, notes };
}

const ambiguityError = (entries: readonly string[]) =>
  new InputError(`cannot tell which of these is meant: ${someOf(entries)}. Hand in only one of them`);
