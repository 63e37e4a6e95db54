import { InputError } from '../model/errors.ts';
import { memoize } from '../model/memoize.ts';
import { isInBackupOrTestFolder, testScore } from './backups-and-tests.ts';
import { type Choice, type Guess, sourceGatherer } from './gather-sources.ts';
import { JAVA_MAIN, javaSources } from './java.ts';
import { LANGUAGES, type LanguageName } from './languages.ts';
import { distance, folderOf, isWithin, matcher, sortBy, stemOf } from './paths.ts';
import { READS_INPUT } from './rank.ts';
import { stripComments } from './scan-source.ts';
import type { SourceTree } from './source-tree.ts';
import type { Wanted } from './wanted.ts';

/** The programs that a submission may hold. */
export interface Programs {
  /** Every file of a kind that the assignment builds. */
  readonly sources: readonly string[];
  /** Those that may start the program or, in a library, define what the driver calls. */
  readonly entries: readonly string[];
  choose(guess: Guess): Choice & { readonly language?: LanguageName };
  /** The code that an entry really uses. */
  codeOf(entry: string): readonly string[];
  /** Whether two entries cannot both be part of the work. */
  areRivals(a: string, b: string): boolean;
  /** Whether the work is incomplete without this file, even if it links. */
  isEssential(path: string): boolean;
}

/** For an assignment with its own build command. */
export function programsByPattern(tree: SourceTree, wanted: Wanted): Programs {
  const { entries, gather, isMarked, areRivals } = sourceGatherer(tree, wanted);
  const codeOf = (entry: string) =>
    [...(gather({ entry }).includes?.keys() ?? [])].filter((path) => !path.startsWith('/'));
  return {
    sources: tree.matching(wanted.sources),
    entries: entries(),
    choose: gather,
    codeOf,
    areRivals,
    isEssential: isMarked,
  };
}

const IMPORTS: Partial<Record<LanguageName, RegExp>> = {
  python: /^[ \t]*(?:import|from) ([\w., ]+)/gm,
  javascript: /['"]\.\.?\/([\w./-]{1,200})['"]/g,
};

/** For an assignment that lets students choose. An entry's name tells its language. */
export function programsByLanguage(
  tree: SourceTree,
  wanted: Wanted,
  allowed: readonly LanguageName[],
): Programs {
  const matchers = (Object.keys(LANGUAGES) as LanguageName[])
    .filter((name) => allowed.includes(name))
    .map((name) => ({ name, matches: matcher(LANGUAGES[name].sources) }));
  const languageOf = memoize((path: string) => matchers.find(({ matches }) => matches(path))?.name ?? 'run');
  // A stale binary may be called run too.
  const sources = tree
    .matching(allowed.flatMap((name) => LANGUAGES[name].sources))
    .filter((path) => !tree.text(path).includes('\0'));
  if (sources.length === 0)
    throw new InputError(`found no program in any of ${allowed.join(', ')}: ${tree.describe()}`);
  const isC = (path: string) => ['c', 'c++'].includes(languageOf(path));
  const inC = memoize((name: LanguageName) =>
    programsByPattern(tree, {
      ...wanted,
      sources: [...LANGUAGES[name].sources],
      single: false,
      defines: ['main'],
      library: false,
      header: undefined,
      data: [],
      buildTakesSources: true,
    }),
  );
  const beside = (entry: string) =>
    sortBy(
      sources.filter(
        (path) =>
          path !== entry && languageOf(path) === languageOf(entry) && !isInBackupOrTestFolder(path, entry),
      ),
      (path) => [distance(entry, path)],
    );
  const importsOf = memoize((path: string) => {
    const pattern = IMPORTS[languageOf(path)];
    const stems = [...(pattern ? tree.text(path).matchAll(pattern) : [])].flatMap(([, names = '']) =>
      languageOf(path) === 'python' ? names.toLowerCase().split(/[., ]+/) : stemOf(names),
    );
    // heap.py may well import a library's heap.
    return stems.length === 0
      ? []
      : beside(path).filter((other) => stems.includes(stemOf(other)) && stemOf(other) !== stemOf(path));
  });

  const isMain = (path: string) =>
    isC(path) ? tree.scan(path).defines.has('main') : stemOf(path) === 'main';

  function entries(): string[] {
    // A run script wins, unless it lies in a spare folder or below another program.
    const scripts = sources.filter(
      (path) =>
        languageOf(path) === 'run' &&
        !sources.some(
          (other) =>
            isInBackupOrTestFolder(path, other) ||
            (!isWithin(other, folderOf(path)) &&
              distance('', other) < distance('', path) &&
              testScore(other) === 0 &&
              isMain(other)),
        ),
    );
    if (scripts.length > 0) return scripts;
    // A test imports the program. But if nothing else reads the input, test.py is the program.
    const reading = sources.filter((path) => READS_INPUT.test(tree.text(path)));
    const isTest = (path: string) =>
      testScore(path) > 0 && !(reading.includes(path) && reading.every(testScore));
    const imported = new Set(sources.filter((path) => !isTest(path)).flatMap(importsOf));
    const found = sources.filter((path) => {
      if (languageOf(path) === 'java') return JAVA_MAIN.test(stripComments(tree.text(path)));
      return isC(path)
        ? tree.scan(path).defines.has('main')
        : stemOf(path) !== '__init__' && !imported.has(path);
    });
    return found.length > 0 ? found : sources;
  }

  function codeOf(entry: string): readonly string[] {
    if (isC(entry)) return inC(languageOf(entry)).codeOf(entry);
    if (languageOf(entry) === 'java') return javaSources(tree, entry, beside(entry));
    const used = new Set([entry]);
    for (const path of used) for (const other of importsOf(path)) used.add(other);
    return [...used];
  }

  function choose(guess: Guess): Choice {
    const { entry } = guess;
    const language = languageOf(entry);
    if (isC(entry)) return inC(language).choose(guess);
    if (language === 'run')
      return {
        sources: [entry],
        others: tree.paths.filter((path) => path !== entry && isWithin(path, folderOf(entry))),
      };
    // An import can be made at run time, so an interpreter gets every file.
    const used = language === 'java' ? codeOf(entry) : [entry, ...beside(entry)];
    return {
      sources: used,
      others: tree.paths
        .filter(matcher(LANGUAGES[language].data ?? []))
        .filter((path) => !isInBackupOrTestFolder(path, entry)),
    };
  }

  const found = entries();
  return {
    sources,
    entries: found,
    choose: (guess) => ({ ...choose(guess), language: languageOf(guess.entry) }),
    codeOf,
    areRivals: () => true,
    isEssential: (path) => found.includes(path),
  };
}
