import type { Assignment } from '../assignment/assignment.ts';
import type { Config } from '../assignment/schema.ts';
import { normalizeText } from '../assignment/tests.ts';
import { parseCommand } from '../model/command.ts';
import { type Files, filesUnder } from '../model/files.ts';
import { once } from '../model/memoize.ts';
import { decodeText, toUtf8 } from '../model/text/decode-text.ts';
import { nameOf } from './paths.ts';
import { SourceTree } from './source-tree.ts';

/** What an assignment tells about the files that it is looking for. */
export type Wanted = Config['files'] & {
  readonly name: string;
  /** What its build makes, if that has a name of its own. */
  readonly products: readonly string[];
  readonly starter: Files;
  readonly driver: SourceTree;
  /** The words of its commands, in lower case, which may be the names of files. */
  readonly commandWords: ReadonlySet<string>;
  /** False when the build picks its own files, as `make` does. */
  readonly buildTakesSources: boolean;
  /** The commonest words of its visible scripts. A program that reads them is likely to mention them. */
  vocabulary(): string[];
};

export function wantedBy({ name, config, files, tests }: Assignment): Wanted {
  const commands = [...config.build, config.run ?? '', ...config.checks.map(({ run = '' }) => run)];
  const products = config.build
    .flatMap((line) => parseCommand(line).products)
    .filter((made) => made !== 'program');
  return {
    ...config.files,
    name: name.toLowerCase(),
    products: products.map(nameOf),
    starter: normalizeSources(filesUnder(files, 'starter')),
    driver: new SourceTree(normalizeSources(filesUnder(files, 'driver'))),
    commandWords: new Set(commands.flatMap((line) => line.split(/[\s;&|<>"']+/).map(nameOf))),
    buildTakesSources: config.build.some((line) => parseCommand(line).placeholders.includes('sources')),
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

/** C takes any bytes, and they must stay as they are. The other languages stop at what is not UTF-8. */
function normalizeSource(path: string, bytes: Buffer): Buffer {
  if (/\.(java|py|[cm]?js)$/i.test(path)) return normalizeText(Buffer.from(decodeText(bytes)));
  const utf8 = toUtf8(bytes);
  return /(^|\/)(run|(gnu)?makefile)$|\.(sh|mk)$/i.test(path) && !utf8.includes(0)
    ? normalizeText(utf8)
    : utf8;
}
