import { CUT } from '../../intake/work/readable-sources.ts';
import { InputError, type Warn } from '../../model/errors.ts';
import type { ComparedPair, SimilarPair } from '../../model/review-api.ts';
import type { Sources } from '../../model/sources.ts';
import { printable } from '../../model/text/visible.ts';
import type { GradedClass } from '../../output/graded-class.ts';
import { someOf } from '../../select/paths.ts';
import { distinctFingerprints } from '../../similar/fingerprints.ts';
import { matchPassages } from '../../similar/match-passages.ts';
import { pause } from '../../similar/pause.ts';
import { type Fingerprinted, rankPairs } from '../../similar/rank-pairs.ts';
import { SharedFiles } from '../../similar/shared-files.ts';
import { grammarOf, type Unit, unitsOf } from '../../similar/tokenize.ts';
import type { SimilarOptions } from './similar-options.ts';
import { readGivenCode, readTerms, type Work } from './terms.ts';

const LISTED_FILES = 5;

export interface Comparison {
  readonly pairs: SimilarPair[];
  compare(one: string, other: string): Promise<ComparedPair>;
}

/** `graded` is the class in `folder`, from a caller that has read it. Reading a large one takes too long for a server. */
export async function compareClass(
  folder: string,
  { also = [], given = [], warn = () => {} }: SimilarOptions,
  graded?: GradedClass,
): Promise<Comparison> {
  const terms = await readTerms(folder, also, warn, graded);
  const givenCode = terms.flatMap((term) => term.given);
  for (const path of given) givenCode.push(await readGivenCode(path, warn));
  const works = terms.flatMap((term) => term.works);
  const { all, sharedFiles, skipped } = await fingerprintAll(works, warn);
  const size = terms[0]?.works.length;
  const ignored = await fingerprintGiven(givenCode, warn);
  const { pairs, counts } = await rankPairs(all.slice(0, size), all.slice(size), ignored);
  for (const { file, ids } of sharedFiles.list(counts).slice(0, LISTED_FILES))
    warn(
      `${ids.length} submissions have the same code as ${printable(file)}: ${someOf(ids)}. ` +
        'If you gave it out, name your copy with --given',
    );

  const workOf = new Map(works.flatMap((work) => work.members.map((id) => [id, work])));
  function withTeams(pair: SimilarPair): SimilarPair {
    const [one = [], other = []] = pair.ids.map((id) => workOf.get(id)?.members);
    return one.length + other.length > 2 ? { ...pair, members: [one, other] } : pair;
  }
  async function open(id: string): Promise<{ shown: Sources; units: Unit[] }> {
    const work = workOf.get(id);
    if (!work) throw new InputError(`no submission has the id "${id}"`);
    const files = Object.entries(await work.read());
    const shown: [string, string][] = [];
    for (const [path, text] of files) {
      await pause();
      shown.push([path, printable(text)]);
    }
    const parsed = files.map(([path, text]) => [path, skipped.get(work.id)?.includes(path) ? '' : text]);
    return { shown: Object.fromEntries(shown), units: (await unitsOf(Object.fromEntries(parsed))).units };
  }
  return {
    pairs: pairs.map(withTeams),
    async compare(one, other) {
      const [left, right] = [await open(one), await open(other)];
      return {
        sources: [left.shown, right.shown],
        matches: await matchPassages(left.units, right.units, counts),
      };
    },
  };
}

/** Also warns of whatever is not compared. */
async function fingerprintAll(works: readonly Work[], warn: Warn) {
  const all: Fingerprinted[] = [];
  const cut: string[] = [];
  const skipped = new Map<string, string[]>();
  const sharedFiles = new SharedFiles();
  for (const { id, read } of works) {
    await pause();
    const sources = await read();
    if (Object.entries(sources).some(([path, text]) => grammarOf(path) && text.endsWith(CUT))) cut.push(id);
    const { units, unparsed } = await unitsOf(sources);
    skipped.set(id, unparsed);
    warnOfUnparsed(id, unparsed, warn);
    const { fingerprints, ofFile } = await distinctFingerprints(units);
    for (const [file, own] of ofFile) sharedFiles.add(id, file, own);
    all.push({ id, fingerprints });
  }
  const empty = all.filter(({ fingerprints }) => fingerprints.length === 0).map(({ id }) => id);
  if (empty.length > 0)
    warn(`not compared, having next to no code in C, C++, Java, Python or JavaScript: ${someOf(empty)}`);
  if (cut.length > 0) warn(`compared only in part, since their code is too long: ${someOf(cut)}`);
  return { all, sharedFiles, skipped };
}

/** A header is read as C or as C++, by the files beside it. A given one may end up beside either. */
async function fingerprintGiven(givenCode: readonly Sources[], warn: Warn): Promise<Int32Array> {
  const parsed = [];
  for (const sources of givenCode) {
    const asC = await unitsOf(sources, 'c');
    warnOfUnparsed('the given code', asC.unparsed, warn);
    const headers = Object.entries(sources).filter(([path]) => /\.h$/i.test(path));
    parsed.push(asC, await unitsOf(Object.fromEntries(headers), 'cpp'));
  }
  return (await distinctFingerprints(parsed.flatMap(({ units }) => units))).fingerprints;
}

function warnOfUnparsed(whose: string, files: readonly string[], warn: Warn): void {
  if (files.length > 0)
    warn(
      `skipped ${printable(someOf(files))} of ${whose}: parsing takes too long, as it does with many unclosed comments`,
    );
}
