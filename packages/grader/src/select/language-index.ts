import { InputError } from '../model/errors.ts';
import { memoize } from '../model/memoize.ts';
import { isInBackupOrTestFolder } from './backups-and-tests.ts';
import { javascriptImportsOf } from './javascript-imports.ts';
import { LANGUAGES, type LanguageName } from './languages.ts';
import { distance, matcher, sortBy } from './paths.ts';
import { pythonImportsOf } from './python-imports.ts';
import type { SourceTree } from './source-tree.ts';

/** A submission's sources in the languages that an assignment allows, and the imports between them. */
export interface LanguageIndex {
  readonly sources: readonly string[];
  /** Decided by the file's name alone. */
  languageOf(path: string): LanguageName;
  isCOrCPlusPlus(path: string): boolean;
  /** The other sources in this file's language, the nearest first, less those in folders of backups or tests. */
  sameLanguageSources(path: string): string[];
  /** The sources that a Python or JavaScript file imports directly. Empty for other languages. */
  importsOf(path: string): readonly string[];
}

/** Throws an InputError if the submission has no source in an allowed language, or too many. */
export function indexLanguages(tree: SourceTree, allowed: readonly LanguageName[]): LanguageIndex {
  const matchers = (Object.keys(LANGUAGES) as LanguageName[])
    .filter((name) => allowed.includes(name))
    .map((name) => ({ name, matches: matcher(LANGUAGES[name].sources) }));
  const languageOf = memoize((path: string) => matchers.find(({ matches }) => matches(path))?.name ?? 'run');
  // A file called `run` may be a leftover executable and not a script, so files with a NUL byte are skipped.
  const sources = tree
    .matching(allowed.flatMap((name) => LANGUAGES[name].sources))
    .filter((path) => !tree.text(path).includes('\0'));
  if (sources.length === 0)
    throw new InputError(`found no program in any of ${allowed.join(', ')}: ${tree.describe()}`);

  const sameLanguageSources = (path: string) =>
    sortBy(
      sources.filter(
        (other) =>
          other !== path && languageOf(other) === languageOf(path) && !isInBackupOrTestFolder(other, path),
      ),
      (other) => [distance(path, other)],
    );
  const importsOf = memoize((path: string) => {
    const language = languageOf(path);
    const candidates = sources.filter((other) => other !== path && languageOf(other) === language);
    if (language === 'javascript') return javascriptImportsOf(path, tree.text(path), candidates);
    return language === 'python' ? pythonImportsOf(path, tree.text(path), candidates) : [];
  });
  const isCOrCPlusPlus = (path: string) => ['c', 'c++'].includes(languageOf(path));
  return { sources, languageOf, isCOrCPlusPlus, sameLanguageSources, importsOf };
}
