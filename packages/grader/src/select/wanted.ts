import type { Assignment } from '../assignment/assignment.ts';
import type { Config } from '../assignment/schema.ts';
import { normalizeText } from '../assignment/tests.ts';
import { parseCommand } from '../model/command.ts';
import { type Files, filesUnder } from '../model/files.ts';
import { once } from '../model/memoize.ts';
import { decodeText, toUtf8 } from '../model/text/decode-text.ts';
import { namesUsedByTests } from './data-files.ts';
import { nameOf } from './paths.ts';
import { normalizePythonSource } from './python-encoding.ts';
import { SourceTree } from './source-tree.ts';

/** The assignment's `files` settings, and everything else in it that helps to recognize the files of a solution. */
export type FileRequirements = Config['files'] & {
  /** The assignment's name, in lower case. */
  readonly name: string;
  /** The lower-case names of the build's output files, except the generic `program`. A source may be named after one. */
  readonly products: readonly string[];
  /** The starter code that students were given. */
  readonly starter: Files;
  /** The instructor's files that are built together with the student's. */
  readonly driver: SourceTree;
  /** The words of the build, run and check commands, in lower case and without folders. Some may be file names. */
  readonly commandWords: ReadonlySet<string>;
  /** False when the build picks its own files, as `make` does. */
  readonly buildTakesSources: boolean;
  /** The commonest words in the visible tests' input scripts. A solution parses those, so it is likely to contain them. */
  vocabulary(): string[];
  /** The lower-case file names that belong to the tests, and that no handed-in data file may have. */
  reservedNames(): ReadonlySet<string>;
};

export function wantedBy(assignment: Assignment): FileRequirements {
  const { name, config, files, tests } = assignment;
  const commands = [...config.build, config.run ?? '', ...config.checks.map(({ run = '' }) => run)];
  const products = config.build
    .flatMap((line) => parseCommand(line).products)
    .filter((product) => product !== 'program');
  return {
    ...config.files,
    project: config.files.project || config.unitTests !== undefined,
    name: name.toLowerCase(),
    products: products.map(nameOf),
    starter: normalizeSources(filesUnder(files, 'starter')),
    driver: new SourceTree(normalizeSources(filesUnder(files, 'driver'))),
    commandWords: new Set(commands.flatMap((line) => line.split(/[\s;&|<>"']+/).map(nameOf))),
    buildTakesSources: config.build.some((line) => parseCommand(line).placeholders.includes('sources')),
    reservedNames: once(() => namesUsedByTests(assignment)),
    vocabulary: once(() => commonestWords(tests.filter(({ hidden }) => !hidden).map(({ script }) => script))),
  };
}

function commonestWords(scripts: readonly Buffer[]): string[] {
  const counts = new Map<string, number>();
  for (const script of scripts) {
    const words = script
      .toString('latin1', 0, 20_000)
      .toLowerCase()
      .match(/[a-z]{3,}/g);
    for (const word of new Set(words)) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  const common = [...counts].filter(([, count]) => count >= Math.max(2, scripts.length / 5));
  return common
    .sort(([, a], [, b]) => b - a)
    .slice(0, 12)
    .map(([word]) => word);
}

export const normalizeSources = (files: Files): Files =>
  new Map([...files].map(([path, bytes]) => [path, normalizeSource(path, bytes)]));

/**
 * Java, Python and JavaScript need valid UTF-8, so their sources are decoded and their line endings normalized, unless
 * Python is told another encoding. A C compiler accepts any bytes, and changing those in a string literal would change
 * the program's output, so other files only lose a byte-order mark or are converted from UTF-16. Shell scripts and
 * Makefiles also have their line endings normalized, since a carriage return breaks them.
 */
function normalizeSource(path: string, bytes: Buffer): Buffer {
  if (/\.py$/i.test(path)) return normalizePythonSource(bytes);
  if (/\.(java|[cm]?js)$/i.test(path)) return normalizeText(Buffer.from(decodeText(bytes)));
  const utf8 = toUtf8(bytes);
  return /(^|\/)(run|(gnu)?makefile)$|\.(sh|mk)$/i.test(path) && !utf8.includes(0)
    ? normalizeText(utf8)
    : utf8;
}
