import { memoize } from '../model/memoize.ts';
import { isInBackupOrTestFolder, testScore } from './backups-and-tests.ts';
import type { FileSelection, Guess } from './gather-sources.ts';
import { JAVA_MAIN, javaSources } from './java.ts';
import { startScriptOf } from './javascript-imports.ts';
import { indexLanguages, type LanguageIndex } from './language-index.ts';
import { LANGUAGES, type LanguageName } from './languages.ts';
import { distance, folderOf, isWithin, matcher, nameOf, sortBy, stemOf } from './paths.ts';
import type { Programs } from './programs.ts';
import { programsByPattern } from './programs-by-pattern.ts';
import { READS_INPUT } from './rank.ts';
import { stripComments } from './scan-source.ts';
import type { SourceTree } from './source-tree.ts';
import type { FileRequirements } from './wanted.ts';

/** Finds the candidate programs for an assignment that lets students choose among the `allowed` languages. */
export function programsByLanguage(
  tree: SourceTree,
  wanted: FileRequirements,
  allowed: readonly LanguageName[],
): Programs {
  const index = indexLanguages(tree, allowed);
  const { languageOf, isCOrCPlusPlus, sameLanguageSources, importsOf } = index;
  // C and C++ files are gathered just as for an assignment with its own build command that requires a `main`.
  const cPrograms = memoize((name: LanguageName) =>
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

  const javaFiles = index.sources.filter((path) => languageOf(path) === 'java');

  function filesUsedBy(entry: string): readonly string[] {
    if (isCOrCPlusPlus(entry)) return cPrograms(languageOf(entry)).filesUsedBy(entry);
    if (languageOf(entry) === 'java')
      return javaSources(
        tree,
        entry,
        sortBy(javaFiles, (path) => [distance(entry, path)]),
      );
    const used = new Set([entry]);
    for (const path of used) for (const imported of importsOf(path)) used.add(imported);
    return [...used];
  }

  function chooseFiles(guess: Guess): FileSelection {
    const { entry } = guess;
    const language = languageOf(entry);
    if (isCOrCPlusPlus(entry)) return cPrograms(language).chooseFiles(guess);
    if (language === 'run')
      return {
        sources: [entry],
        supportFiles: tree.paths.filter((path) => path !== entry && isWithin(path, folderOf(entry))),
      };
    // Python and JavaScript can compute an import at run time, so they get even the sources that seem unused.
    return {
      sources:
        language === 'java'
          ? filesUsedBy(entry)
          : [...new Set([entry, ...sameLanguageSources(entry), ...filesUsedBy(entry)])],
      supportFiles: tree.paths
        .filter(matcher(LANGUAGES[language].data ?? []))
        .filter((path) => !isInBackupOrTestFolder(path, entry)),
    };
  }

  const entries = findEntries(tree, index);
  return {
    sources: index.sources,
    entries,
    chooseFiles: (guess) => ({ ...chooseFiles(guess), language: languageOf(guess.entry) }),
    filesUsedBy,
    areAlternatives: () => true,
    isEssential: (path) => entries.includes(path),
  };
}

/** Scripts that configure packaging, tests or linting. Nothing imports them, and yet they are no programs. */
const TOOL_SCRIPT = /^(setup|conftest|noxfile|conf)\.py$|^(gulpfile|gruntfile|\.\w+rc|.+\.config)\.[cm]?js$/;

/** The files that could start a program: `run` scripts, or else sources that have a `main` or that nothing imports. */
function findEntries(
  tree: SourceTree,
  { sources, languageOf, isCOrCPlusPlus, importsOf }: LanguageIndex,
): readonly string[] {
  const isMainFile = (path: string) =>
    isCOrCPlusPlus(path) ? tree.scan(path).defines.has('main') : stemOf(path) === 'main';
  const isOuterProgram = (path: string, script: string) =>
    !isWithin(path, folderOf(script)) &&
    distance('', path) < distance('', script) &&
    testScore(path) === 0 &&
    isMainFile(path);
  // A `run` script is the student's own statement of how to start the program, so it wins over other entries. One in
  // a folder of backups or tests, or nested deeper than another program, probably belongs to something else.
  const runScripts = sources.filter(
    (path) =>
      languageOf(path) === 'run' &&
      !sources.some((other) => isInBackupOrTestFolder(path, other) || isOuterProgram(other, path)),
  );
  if (runScripts.length > 0) return runScripts;

  // An imported file is a module and not an entry. Tests import the program itself, so their imports do not count.
  // But if only files named like tests read any input, one of them (say, test.py) is the program, and theirs do.
  const inputReaders = sources.filter((path) => READS_INPUT.test(tree.text(path)));
  const isTest = (path: string) =>
    testScore(path) > 0 && !(inputReaders.includes(path) && inputReaders.every(testScore));
  const imported = new Set(sources.filter((path) => !isTest(path)).flatMap(importsOf));
  // Like a `run` script, a `start` script in package.json says which file of that project is the program.
  const projects = tree.named('package.json').map((path) => ({
    folder: folderOf(path),
    start: startScriptOf(folderOf(path), tree.text(path), sources),
  }));
  const entries = sources.filter((path) => {
    const start = projects.find(({ folder, start }) => start && isWithin(path, folder))?.start;
    if (start && languageOf(path) === 'javascript') return path === start;
    if (TOOL_SCRIPT.test(nameOf(path))) return false;
    if (languageOf(path) === 'java') return JAVA_MAIN.test(stripComments(tree.text(path)));
    return isCOrCPlusPlus(path)
      ? tree.scan(path).defines.has('main')
      : stemOf(path) !== '__init__' && !imported.has(path);
  });
  return entries.length > 0 ? entries : sources;
}
