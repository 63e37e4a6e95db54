import { posix } from 'node:path';
import { InputError } from '../errors.ts';
import type { Files } from '../files.ts';
import { type Choice, chooseSources, matcher } from './choose-sources.ts';
import { LANGUAGES, type LanguageName } from './languages.ts';
import { byRank, folderOf, folderRank, isWithin, requireClearWinner, someOf } from './rank.ts';
import { scanSource, stripComments } from './scan-source.ts';

const MAX_FILES = 500;

/** Finds the file that starts the program, and with it the language. The entry is the first of the sources. */
export function detectLanguage(
  files: Files,
  allowed: readonly LanguageName[],
  starter: Files,
): [LanguageName, Choice] {
  const paths = [...files.keys()];
  const text = (path: string) => files.get(path)?.toString('latin1') ?? '';
  const languageOf = (path: string) =>
    (Object.keys(LANGUAGES) as LanguageName[]).find(
      (name) => allowed.includes(name) && matcher(LANGUAGES[name].sources)(path),
    );
  // A compiled program may be called run too.
  const isScript = (path: string) => !files.get(path)?.includes(0);
  const sources = paths.filter(
    (path) => !path.includes('node_modules/') && languageOf(path) && isScript(path),
  );
  if (sources.length > MAX_FILES)
    throw new InputError(`it has ${sources.length} source files; the limit is ${MAX_FILES}`);
  const startsProgram = (path: string) => {
    const language = languageOf(path);
    if (language === 'java') return /\bvoid\s+main\s*\(/.test(stripComments(text(path)));
    if (language === 'c' || language === 'c++') return scanSource(text(path)).defines.has('main');
    const stem = posix.parse(path).name.replace(/\W/g, '\\$&');
    const imported = new RegExp(
      language === 'python'
        ? `^[ \\t]*(import|from) [\\w., ]*\\b${stem}\\b`
        : `['"]\\.[\\w./-]*/${stem}(\\.[cm]?js)?['"]`,
      'm',
    );
    return (
      stem !== '__init__' &&
      !sources.some(
        (other) =>
          other !== path &&
          folderRank(other) <= folderRank(path) &&
          !/test/i.test(posix.basename(other)) &&
          imported.test(text(other)),
      )
    );
  };
  const ranked = byRank(sources, files, starter);
  const scripts = ranked.filter(
    (path) => languageOf(path) === 'run' && folderRank(path) <= folderRank(ranked[0] ?? ''),
  );
  const [entry, ...rivals] =
    scripts.length > 0
      ? scripts
      : ([ranked.filter(startsProgram), ranked.slice(0, 1)].find((some) => some.length > 0) ?? []);
  const name = entry && languageOf(entry);
  if (!name) {
    const found = paths.length > 0 ? `it holds ${someOf(paths)}` : 'it is empty';
    throw new InputError(`found no program in any of ${allowed.join(', ')}: ${found}`);
  }
  requireClearWinner(entry, rivals, files, starter);

  const { sources: patterns, data = [] } = LANGUAGES[name];
  if (name === 'run')
    return [
      name,
      { sources: [entry], others: paths.filter((path) => path !== entry && isWithin(path, folderOf(entry))) },
    ];
  if (name === 'c' || name === 'c++') {
    const rest = new Map([...files].filter(([path]) => !rivals.includes(path)));
    return [
      name,
      chooseSources(
        rest,
        { sources: [...patterns], single: false, defines: ['main'], library: false, data: [] },
        starter,
      ),
    ];
  }
  const foreign = rivals.map(folderOf).filter((folder) => !isWithin(entry, folder));
  const isOurs = (path: string) =>
    path !== entry &&
    folderRank(path) <= folderRank(entry) &&
    !(name === 'java' && foreign.some((folder) => isWithin(path, folder)));
  const same = sources.filter((path) => languageOf(path) === name && isOurs(path));
  const used = (path: string) =>
    !rivals.includes(path) ||
    new RegExp(`\\b${posix.parse(path).name.replace(/\W/g, '\\$&')}\\b`).test(text(entry));
  return [
    name,
    {
      sources: [entry, ...(name === 'java' ? same.filter(used) : same)],
      others: paths.filter(matcher(data)).filter(isOurs),
    },
  ];
}

export function javaClass(path: string, text: string): string {
  const code = stripComments(text);
  const main = code.search(/\bvoid\s+main\s*\(/);
  let name = posix.parse(path).name;
  let depth = 0;
  for (const [mark, declared] of code
    .slice(0, Math.max(main, 0))
    .matchAll(/[{}]|\b(?:class|enum|record|interface)\s+([\w$]+)/g)) {
    if (declared && depth === 0) name = declared;
    if (!declared) depth += mark === '{' ? 1 : -1;
  }
  const within = /^\s*package\s+([\w.]+)\s*;/m.exec(code)?.[1];
  return within ? `${within}.${name}` : name;
}
