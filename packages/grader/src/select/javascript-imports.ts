import { posix } from 'node:path';
import { folderOf } from './paths.ts';

/** A quoted relative path, as in `require('./heap')` or `from '../lib/heap.js'`. */
const SPECIFIER = /(?<=['"])\.\.?(?:\/[^'"\n]{0,200})?(?=['"])/g;
/** What Node tries, in order, after a specifier of `require`. */
const ENDINGS = ['', '.js', '/index.js'];

/** The `sources` that a file imports. */
export const javascriptImportsOf = (importer: string, text: string, sources: readonly string[]): string[] =>
  (text.match(SPECIFIER) ?? []).flatMap((specifier) => resolve(importer, specifier, sources)?.path ?? []);

/** Windows and macOS find helper.js for `./Helper`, and Linux does not. So such a specifier gets the file's letter case. */
export const withImportCaseFixed = (importer: string, text: string, sources: readonly string[]): string =>
  text.replace(SPECIFIER, (specifier, at: number) => {
    const isImport = /\b(require|import|from)[\s(]*['"]$/.test(text.slice(Math.max(0, at - 20), at));
    const found = isImport && resolve(importer, specifier, sources);
    if (!found || found.isExact) return specifier;
    return `./${posix.relative(`/${folderOf(importer)}`, `/${found.path}`)}`;
  });

/** The file that `npm start` would run, by the text of a package.json in `folder`. */
export function startScriptOf(
  folder: string,
  packageJson: string,
  sources: readonly string[],
): string | undefined {
  const file = /"start"\s*:\s*"node(?:mon)? +(?:-\S+ +)*([^\s"]+)/.exec(packageJson)?.[1];
  return file && resolve(`${folder}/package.json`, file, sources)?.path;
}

function resolve(importer: string, specifier: string, sources: readonly string[]) {
  const wanted = ENDINGS.map((ending) => posix.join(folderOf(importer), specifier + ending));
  const exact = wanted.find((path) => sources.includes(path));
  const [path] = exact
    ? [exact]
    : wanted.flatMap((path) => sources.filter((source) => source.toLowerCase() === path.toLowerCase()));
  return path ? { path, isExact: path === exact } : undefined;
}
