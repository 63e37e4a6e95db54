import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { findSubmissions } from '../../intake/find-submissions.ts';
import { CUT, readableSources } from '../../intake/work/readable-sources.ts';
import { InputError, messageOf, type Warn } from '../../model/errors.ts';
import type { ComparedPair, SimilarPair } from '../../model/review-api.ts';
import type { Sources } from '../../model/sources.ts';
import { printable } from '../../model/text/visible.ts';
import { readGradedClass, readSources } from '../../output/graded-class.ts';
import { someOf } from '../../select/paths.ts';
import { distinctFingerprints } from '../../similar/fingerprints.ts';
import { matchPassages } from '../../similar/match-passages.ts';
import { type Fingerprinted, rankPairs } from '../../similar/rank-pairs.ts';
import { grammarOf, unitsOf } from '../../similar/tokenize.ts';
import type { SimilarOptions } from './similar-options.ts';

export interface Comparison {
  readonly pairs: SimilarPair[];
  compare(one: string, other: string): Promise<ComparedPair>;
}

/** Sources are read when they are needed, so a class never sits in memory. */
interface Term {
  readonly works: readonly { readonly id: string; read(): Sources | Promise<Sources> }[];
  readonly starter: Sources;
}

export async function compareClass(
  folder: string,
  { also = [], warn = () => {} }: SimilarOptions,
): Promise<Comparison> {
  const paths = [folder, ...also].map((path) => resolve(path));
  const twice = paths.find((path, index) => paths.indexOf(path) < index);
  if (twice) throw new InputError(`${twice} is given twice`);
  const terms = [await termIn(folder, '', warn)];
  for (const path of also) {
    const isNamedAlike = also.some(
      (other) => other !== path && basename(resolve(other)) === basename(resolve(path)),
    );
    terms.push(
      await termIn(path, `${isNamedAlike ? path.replace(/\/+$/, '') : basename(resolve(path))}/`, warn),
    );
  }
  const works = terms.flatMap((term) => term.works);

  const all: Fingerprinted[] = [];
  const cut: string[] = [];
  for (const { id, read } of works) {
    const sources = await read();
    if (Object.entries(sources).some(([path, text]) => grammarOf(path) && text.endsWith(CUT))) cut.push(id);
    all.push({ id, fingerprints: distinctFingerprints(await unitsOf(sources)) });
    // The server of mm review goes on answering.
    await setImmediate();
  }
  const empty = all.filter(({ fingerprints }) => fingerprints.length === 0).map(({ id }) => id);
  if (empty.length > 0)
    warn(`not compared, having next to no code in C, C++, Java, Python or JavaScript: ${someOf(empty)}`);
  if (cut.length > 0) warn(`compared only in part, since their code is too long: ${someOf(cut)}`);
  const starters = (await Promise.all(terms.map(({ starter }) => unitsOf(starter)))).flat();
  const size = terms[0]?.works.length;
  const { pairs, counts } = rankPairs(all.slice(0, size), all.slice(size), distinctFingerprints(starters));

  async function sourcesOf(wanted: string): Promise<Sources> {
    const work = works.find(({ id }) => id === wanted);
    if (!work) throw new InputError(`no submission has the id "${wanted}"`);
    return work.read();
  }
  return {
    pairs,
    async compare(one, other) {
      const [left, right] = [await sourcesOf(one), await sourcesOf(other)];
      return {
        sources: [shown(left), shown(right)],
        matches: matchPassages(await unitsOf(left), await unitsOf(right), counts),
      };
    },
  };
}

const shown = (sources: Sources): Sources =>
  Object.fromEntries(Object.entries(sources).map(([path, text]) => [path, printable(text)]));

/** An output folder, or else a class as it was downloaded. */
async function termIn(path: string, prefix: string, warn: Warn): Promise<Term> {
  if (['.mm', 'results.json'].some((name) => existsSync(join(path, name)))) {
    const { submissions, starter } = readGradedClass(path);
    const works = submissions.map(({ result, sources }) => ({
      id: prefix + result.id,
      read: () => readSources(path, sources),
    }));
    return { works, starter: readSources(path, starter) };
  }
  if (!prefix)
    warn(`${path} was not written by mm grade, so all its code is compared, and no starter code is known`);
  const works = (await findSubmissions(path, { warn })).map(({ id, read }) => ({
    id: prefix + id,
    read: () =>
      read().then(readableSources, (error) => {
        warn(`${prefix}${id} cannot be read: ${messageOf(error)}`);
        return {};
      }),
  }));
  return { works, starter: {} };
}
