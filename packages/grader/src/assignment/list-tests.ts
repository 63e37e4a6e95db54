import picomatch from 'picomatch';
import { once } from '../model/memoize.ts';
import { spellingsOf } from './file-index.ts';
import { nameOf, type TestConfig, type TestEntry, type TestSettings, USUAL } from './test-schema.ts';
import { TOLERANCE_KEYS } from './tolerance.ts';

export interface Problem {
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

const collator = once(() => new Intl.Collator('en', { numeric: true }));

/** In the order that people count in: 2 before 10. */
export const byNumber = (a: string, b: string): number => collator().compare(a, b);

export const withoutExtension = (path: string): string => path.replace(/(?<=[^/])\.[^./]*$/, '');

/** As near to the text as the name of a test or an assignment may be. Empty if nothing of it is left. */
export const nameLike = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w.+-]+/g, '-')
    .replace(/^\W+|-+$/g, '')
    .slice(0, 100);

/** Expected files and a test's own folders, which no pattern takes for a script. */
const NO_SCRIPT = /\.(out|ans|err|exit)(\.bin)?$|\.(files|writes)\//i;

/**
 * Every test, with the row that it comes from. `paths` are those under tests/. A test that is listed by name, or found
 * by an earlier pattern, is not found again. So a row with a found test's name changes that test.
 */
export function listTests(entries: readonly TestEntry[], defaults: TestSettings, paths: readonly string[]) {
  const [tests, rows, problems]: [TestConfig[], number[], Problem[]] = [[], [], []];
  const scripts = paths.filter((path) => !NO_SCRIPT.test(path));
  const foundBy = entries.map(({ find }) => (find ? scriptsMatching(find, scripts).sort(byNumber) : []));
  const nameAfter = (script: string) => nameLike(withoutExtension(script)) || 'test';
  const firstFound = new Map<string, { script: string; row: number }>();
  for (const [row, found] of foundBy.entries())
    for (const script of found)
      if (!firstFound.has(nameAfter(script))) firstFound.set(nameAfter(script), { script, row });
  const shownByPattern = new Set<TestSettings['script']>();
  // Some cached runs cover several tests in order, so a row that only drops a found test leaves it in its place.
  const isDropRow = ({ name, dropped, ...rest }: TestEntry) =>
    dropped && name !== undefined && firstFound.has(name) && Object.keys(rest).length === 0;
  const drops = new Map(entries.filter(isDropRow).map(({ name, dropped }) => [name, { dropped }]));
  const listed = new Set(
    entries
      .filter((entry) => !isDropRow(entry))
      .flatMap(({ name, also = [] }) => [name, ...also.map(nameOf)]),
  );
  const taken = new Set(entries.map(({ script }) => script));

  for (const [row, { find, ...own }] of entries.entries()) {
    if (!find && isDropRow(own)) continue;
    const problem = (key: string, message: string) => problems.push({ path: ['tests', row, key], message });
    const add = (name: string, script?: string, ofPattern: TestSettings = {}) => {
      const { points, ...test } = merged({ script }, defaults, ofPattern, own, drops.get(name) ?? {});
      if (points === undefined) return !problem('points', 'is missing');
      rows.push(row);
      if (find && !test.hidden) shownByPattern.add(test.script);
      return tests.push({ ...test, name, points, stdin: test.stdin || test.stdinOnly === true });
    };
    if (own.name !== undefined && !find) {
      const found = own.script === undefined ? firstFound.get(own.name) : undefined;
      const { find: _, ...ofPattern } = (found && entries[found.row]) ?? {};
      add(own.name, found?.script, ofPattern);
    } else if (!find) problem('name', 'is missing');
    else if ([own.name, own.also, own.script ?? defaults.script].some((value) => value !== undefined))
      problem('find', 'finds the scripts, so it goes without name, script and also');
    else if (foundBy[row]?.length === 0) problem('find', `no script under tests/ matches "${find}"`);
    else {
      const isShown = (path: string) => shownByPattern.has(path);
      const shown = (own.hidden ?? defaults.hidden) ? foundBy[row]?.find(isShown) : undefined;
      if (shown) problem('find', `an earlier pattern has made ${shown} a visible test. Put this row first`);
      else if (foundBy[row]?.every((path) => taken.has(path)))
        problem('find', 'earlier rows have all its scripts. Put this row first');
      for (const script of foundBy[row]?.filter((path) => !taken.has(path) && !listed.has(nameAfter(path))) ??
        []) {
        taken.add(script);
        if (!add(nameAfter(script), script)) break;
      }
    }
  }
  return { tests, rows, problems };
}

/** The letter case of an extension does not count, unless the pattern also finds that file as it spells it. */
function scriptsMatching(pattern: string, scripts: readonly string[]): string[] {
  const matches = picomatch(pattern);
  const exact = new Set(scripts.filter((path) => matches(path)));
  return scripts.filter(
    (path) => exact.has(path) || spellingsOf(path).some((other) => matches(other) && !exact.has(other)),
  );
}

/** A later layer wins, but `limits` are merged and `files` add up. The keys for tolerance count as one setting. */
function merged(...layers: Omit<TestEntry, 'find'>[]): Omit<TestConfig, 'name' | 'points'> & TestSettings {
  const files = layers.flatMap((layer) => layer.files ?? []);
  const tolerant = layers.findLast((layer) => TOLERANCE_KEYS.some((key) => layer[key] !== undefined));
  const tolerances = tolerant && Object.fromEntries(TOLERANCE_KEYS.map((key) => [key, tolerant[key]]));
  return Object.assign({}, USUAL, ...layers, tolerances, {
    limits: Object.assign({}, ...layers.map(({ limits }) => limits)),
    files: files.length > 0 ? files : undefined,
  });
}
