import { posix } from 'node:path';
import { memoize } from '../model/memoize.ts';
import { backupScore, testScore } from './backups-and-tests.ts';
import { JAVA_MAIN } from './java.ts';
import { haveMostWordsInCommon, isInFolderNamed, projectRootOf } from './other-projects.ts';
import { folderOf, isWithin, nameOf, stemOf } from './paths.ts';
import type { SourceTree } from './source-tree.ts';
import type { FileRequirements } from './wanted.ts';

/** Code that reads command-line arguments, standard input or a file, in any of the supported languages. */
export const READS_INPUT =
  /argv|args\b|argparse|fileinput|stdin|System\.in|\b(input|scanf|getchar|fopen|read)\s*\(|\bcin\b|main\s*\([^)]*,/;

export interface Ranking {
  /** The entry files that no rule eliminated. There is more than one when they are tied. */
  readonly winners: readonly string[];
  /** The entry files to try, best first, if no winner builds. */
  readonly fallbacks: readonly string[];
  /** The entry files that are evidently programs for some other task, as in a repository of a whole course. */
  readonly unrelated: readonly string[];
}

/** Whether the entry file `path` loses to the entry file `other`. */
type Rule = (path: string, other: string) => boolean;

/**
 * A submission may have several entry files (files that could start the program). This picks the likeliest to be the
 * student's solution, without building or running any. Each rule in turn eliminates the entries that lose to another
 * remaining entry, unless that would eliminate them all.
 * `filesUsedBy` gives all the files of an entry's program, including the entry itself.
 */
export function rank(
  tree: SourceTree,
  wanted: FileRequirements,
  entries: readonly string[],
  filesUsedBy: (entry: string) => readonly string[],
): Ranking {
  const codeOf = memoize((path: string) => filesUsedBy(path).map(tree.code).join(''));
  const testWordCount = memoize((path: string) => {
    const code = codeOf(path).toLowerCase();
    return wanted.vocabulary().filter((word) => code.includes(word)).length;
  });
  const isUnmodifiedStarter = memoize((path: string) =>
    filesUsedBy(path).every((file) => tree.isEmptyOrStarter(file)),
  );
  const readsInput = memoize((path: string) =>
    filesUsedBy(path).some((file) => READS_INPUT.test(tree.text(file))),
  );
  // Every Java `main` declares `args`, so here that declaration does not count.
  const readsOwnInput = (path: string) => READS_INPUT.test(tree.text(path).replace(JAVA_MAIN, ''));
  const hasExpectedName = (path: string) =>
    !isMainOrIndex(path) &&
    (tree.starter.has(posix.basename(path)) ||
      wanted.commandWords.has(nameOf(path)) ||
      [wanted.name, ...wanted.products].includes(stemOf(path)));
  const isInAssignmentFolder = (path: string) => isInFolderNamed(path, wanted.name);
  // An IDE starts a new project with a main.c that prints "Hello, World". Real solutions are called main.c too, so
  // such a file is judged by its contents, and any other file by its name.
  const mayBeScratchFile = (path: string) =>
    isMainOrIndex(path) ? /hello,?world/i.test(tree.code(path)) : !hasExpectedName(path);
  const isMuchSmaller: Rule = (path, other) => codeOf(path).length * 4 < codeOf(other).length;
  // A solution has to parse the tests' input, so it mentions their common words. A library leaves that to the driver.
  const lacksTestWords: Rule = (path, other) =>
    !wanted.library && testWordCount(other) >= 3 && testWordCount(path) * 3 <= testWordCount(other);
  const [testScoreOf, backupScoreOf] = [memoize(testScore), memoize(backupScore)];
  const rootOf = memoize(projectRootOf);

  /** An entry that loses by one of these is not the solution, so it is not graded even if the winner fails to build. */
  const disqualifyingRules: Record<string, Rule> = {
    rejectUnmodifiedStarter: prefer((path) => !isUnmodifiedStarter(path)),
    // A student may call the solution test.c, so it is kept if it reads input and the other entry does not.
    rejectTest: (path, other) =>
      testScoreOf(path) > testScoreOf(other) && (!readsInput(path) || readsInput(other)),
    rejectUnrelatedProgram: lacksTestWords,
    rejectOmittedFromMakefile: (path, other) =>
      tree.isInMakefile(other, path) && tree.isInMakefile(other) && !tree.isInMakefile(path),
    rejectScratchFile: (path, other) =>
      mayBeScratchFile(path) && !readsInput(path) && isMuchSmaller(path, other),
    rejectBackup: (path, other) => backupScoreOf(path) > backupScoreOf(other),
  };
  /** These are weaker evidence, so an entry that loses by one of them may still be a fallback. */
  const tieBreakingRules: Record<string, Rule> = {
    preferExpectedName: prefer((path) => hasExpectedName(path) || isInAssignmentFolder(path)),
    preferOuterFolder: (path, other) => rootOf(path) !== rootOf(other) && isWithin(path, rootOf(other)),
    preferMainOrIndex: (path, other) =>
      rootOf(path) === rootOf(other) && isMainOrIndex(other) && !isMainOrIndex(path),
    // A browser saves a second download of db.c as "db (1).c".
    preferOriginalToNumberedCopy: (path, other) =>
      stemOf(path) !== stemOf(other) && stemOf(path).replace(/ ?\(\d+\)$/, '') === stemOf(other),
    // Of two files with the same project root, the one with the longer folder path is in src/ or source/.
    preferSrcFolder: (path, other) =>
      rootOf(path) === rootOf(other) && folderOf(other).length > folderOf(path).length,
    // In Java, a class that the program uses often has a `main` of its own, for trying it out.
    preferUserOfOther: (path, other) =>
      filesUsedBy(other).includes(path) && !filesUsedBy(path).includes(other) && !readsOwnInput(path),
    preferMuchLarger: (path, other) => rootOf(path) === rootOf(other) && isMuchSmaller(path, other),
  };

  const tieBreakers = Object.values(tieBreakingRules);
  const runnersUp: string[] = [];
  let remaining = entries;
  for (const rule of [...Object.values(disqualifyingRules), ...tieBreakers]) {
    const losers = remaining.filter((path) => remaining.some((other) => other !== path && rule(path, other)));
    if (losers.length === remaining.length) continue;
    remaining = remaining.filter((path) => !losers.includes(path));
    if (tieBreakers.includes(rule)) runnersUp.unshift(...losers);
  }
  // Entries with identical code are copies of one program and not a tie, so only the first is kept.
  const winners = remaining.filter(
    (path, index) => !remaining.slice(0, index).some((earlier) => codeOf(earlier) === codeOf(path)),
  );
  const [best = ''] = winners;
  // If the solution has a compile error, grading an unrelated program that builds would hide the error. So a fallback
  // must have at least half as much code as the winner and, unless it is a library, use half of its identifiers.
  const isVersionOfBest = (path: string) => {
    const words = [...tree.words(best)];
    const shared = words.filter((word) => filesUsedBy(path).some((file) => tree.words(file).has(word)));
    return (
      codeOf(path).length * 2 >= codeOf(best).length && (wanted.library || shared.length * 2 >= words.length)
    );
  };
  // Calling the solution unrelated would hide a wrong choice, so that takes two signs, and none to the contrary.
  const isUnrelated = (path: string) => {
    const signs = [
      lacksTestWords(path, best),
      rootOf(path) !== rootOf(best),
      isInAssignmentFolder(best) || (hasExpectedName(best) && !isMuchSmaller(best, path)),
    ];
    const mayBeSolution =
      wanted.library ||
      isInAssignmentFolder(path) ||
      hasExpectedName(path) ||
      (testWordCount(path) >= 3 && !lacksTestWords(path, best)) ||
      haveMostWordsInCommon(tree, path, best);
    return !mayBeSolution && signs.filter(Boolean).length >= 2;
  };
  return {
    winners,
    fallbacks: runnersUp.filter(isVersionOfBest),
    unrelated: entries.filter((path) => path !== best && isUnrelated(path)),
  };
}

/** Makes the rule that an entry which fails the predicate loses to one which passes it. */
const prefer =
  (predicate: (path: string) => boolean): Rule =>
  (path, other) =>
    predicate(other) && !predicate(path);

const isMainOrIndex = (path: string) => /^(main|__main__|index)$/.test(stemOf(path));
