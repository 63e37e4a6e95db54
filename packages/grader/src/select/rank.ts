import { posix } from 'node:path';
import { memoize } from '../model/memoize.ts';
import { backupScore, testScore } from './backups-and-tests.ts';
import { folderOf, isWithin, nameOf, stemOf } from './paths.ts';
import type { SourceTree } from './source-tree.ts';
import type { Wanted } from './wanted.ts';

export const READS_INPUT =
  /argv|args\b|argparse|fileinput|stdin|System\.in|\b(input|scanf|getchar|fopen|read)\s*\(|\bcin\b|main\s*\([^)]*,/;

export interface Ranking {
  /** More than one when nothing tells them apart. */
  readonly likeliest: readonly string[];
  /** Those that may be graded in their place, if they do not build. */
  readonly reserves: readonly string[];
}

/** Whether a file loses to a rival. */
type Rule = (path: string, rival: string) => boolean;

/**
 * Tells the work from other files that could start the program, without running any. docs/choosing-files.md lists
 * the rules in this order. `programOf` gives the files that go with one.
 */
export function rank(
  tree: SourceTree,
  wanted: Wanted,
  entries: readonly string[],
  programOf: (entry: string) => readonly string[],
): Ranking {
  const codeOf = memoize((path: string) => programOf(path).map(tree.code).join(''));
  const topicWords = memoize((path: string) => {
    const code = codeOf(path).toLowerCase();
    return wanted.vocabulary().filter((word) => code.includes(word)).length;
  });
  const isStarter = memoize((path: string) => programOf(path).every((part) => tree.isUntouched(part)));
  const readsInput = memoize((path: string) =>
    programOf(path).some((part) => READS_INPUT.test(tree.text(part))),
  );
  const isExpected = (path: string) =>
    !isGeneric(path) &&
    (tree.starter.has(posix.basename(path)) ||
      wanted.commandWords.has(nameOf(path)) ||
      [wanted.name, ...wanted.products].includes(stemOf(path)));
  const isInNamedFolder = (path: string) => path.toLowerCase().split('/').includes(wanted.name);
  // An editor starts a new project with a main.c that greets the world.
  const mayBeScrap = (path: string) =>
    isGeneric(path) ? /hello,?world/i.test(tree.code(path)) : !isExpected(path);
  const isDwarfed: Rule = (path, rival) => codeOf(path).length * 4 < codeOf(rival).length;
  const [tests, backups, home] = [memoize(testScore), memoize(backupScore), memoize(homeOf)];

  /** What loses by one of these is not the work, and is never graded in its place. */
  const disqualifying: Rule[] = [
    without((path) => !isStarter(path)),
    (path, rival) => tests(path) > tests(rival) && (!readsInput(path) || readsInput(rival)),
    (path, rival) => !wanted.library && topicWords(rival) >= 3 && topicWords(path) * 3 <= topicWords(rival),
    (path, rival) => tree.isInMakefile(rival, path) && tree.isInMakefile(rival) && !tree.isInMakefile(path),
    (path, rival) => mayBeScrap(path) && !readsInput(path) && isDwarfed(path, rival),
    (path, rival) => backups(path) > backups(rival),
  ];
  const preferring: Rule[] = [
    without((path) => isExpected(path) || isInNamedFolder(path)),
    (path, rival) => home(path) !== home(rival) && isWithin(path, home(rival)),
    (path, rival) => home(path) === home(rival) && isGeneric(rival) && !isGeneric(path),
    (path, rival) =>
      stemOf(path) !== stemOf(rival) && stemOf(path).replace(/ ?\(\d+\)$/, '') === stemOf(rival),
    (path, rival) => home(path) === home(rival) && folderOf(rival).length > folderOf(path).length,
    (path, rival) => home(path) === home(rival) && isDwarfed(path, rival),
  ];

  let [left, reserves]: [readonly string[], string[]] = [entries, []];
  for (const rule of [...disqualifying, ...preferring]) {
    const losers = left.filter((path) => left.some((rival) => rival !== path && rule(path, rival)));
    if (losers.length === left.length) continue;
    left = left.filter((path) => !losers.includes(path));
    if (preferring.includes(rule)) reserves.unshift(...losers);
  }
  const likeliest = left.filter(
    (path, index) => !left.slice(0, index).some((copy) => codeOf(copy) === codeOf(path)),
  );
  const [best = ''] = likeliest;
  // Another program is no stand-in for work that has an error. A fuller version of the same one is.
  const resemblesBest = (path: string) => {
    const words = [...tree.words(best)];
    const shared = words.filter((word) => programOf(path).some((part) => tree.words(part).has(word)));
    return (
      codeOf(path).length * 2 >= codeOf(best).length && (wanted.library || shared.length * 2 >= words.length)
    );
  };
  return { likeliest, reserves: reserves.filter(resemblesBest) };
}

/** The rule that a file loses if it lacks what a rival has. */
const without =
  (has: (path: string) => boolean): Rule =>
  (path, rival) =>
    has(rival) && !has(path);

const isGeneric = (path: string) => /^(main|index)$/.test(stemOf(path));

/** A file's folder, where `src` counts as the folder that it is in. */
const homeOf = (path: string) => folderOf(path.replace(/(^|\/)(src|source)\/(?=[^/]*$)/i, '$1'));
