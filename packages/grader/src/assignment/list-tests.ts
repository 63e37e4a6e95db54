import picomatch from 'picomatch';
import { once } from '../model/memoize.ts';
import { nameOf, type TestConfig, type TestEntry, type TestSettings, USUAL } from './test-schema.ts';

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
const NO_SCRIPT = /\.(out|ans|err|exit)(\.bin)?$|\.(files|writes)\//;

/**
 * Every test, with the row that it comes from. `paths` are those under tests/. A test that is listed by name, or found
 * by an earlier pattern, is not found again. So a row with a found test's name changes that test.
 */
export function listTests(entries: readonly TestEntry[], defaults: TestSettings, paths: readonly string[]) {
  const [tests, rows, problems]: [TestConfig[], number[], Problem[]] = [[], [], []];
  const scripts = paths.filter((path) => !NO_SCRIPT.test(path)).sort(byNumber);
  const foundBy = entries.map(({ find }) => {
    const matches = find && picomatch(find);
    return matches ? scripts.filter((path) => matches(path)) : [];
  });
  const nameAfter = (script: string) => nameLike(withoutExtension(script)) || 'test';
  const listed = new Set(entries.flatMap(({ name, also = [] }) => [name, ...also.map(nameOf)]));
  const taken = new Set(entries.map(({ script }) => script));

  for (const [row, { find, ...own }] of entries.entries()) {
    const problem = (key: string, message: string) => problems.push({ path: ['tests', row, key], message });
    const add = (name: string, script?: string, ofPattern: TestSettings = {}) => {
      const { points, ...test } = merged({ script }, defaults, ofPattern, own);
      if (points === undefined) return !problem('points', 'is missing');
      rows.push(row);
      return tests.push({ ...test, name, points, stdin: test.stdin || test.stdinOnly === true });
    };
    if (own.name !== undefined && !find) {
      const isOwn = (script: string) => own.script === undefined && nameAfter(script) === own.name;
      const at = foundBy.findIndex((found) => found.some(isOwn));
      const { find: _, ...ofPattern } = entries[at] ?? {};
      add(own.name, foundBy[at]?.find(isOwn), ofPattern);
    } else if (!find) problem('name', 'is missing');
    else if ([own.name, own.also, own.script ?? defaults.script].some((value) => value !== undefined))
      problem('find', 'finds the scripts, so it goes without name, script and also');
    else if (foundBy[row]?.length === 0) problem('find', `no script under tests/ matches "${find}"`);
    else {
      const isShown = (path: string) =>
        tests.some(({ script, hidden }, at) => script === path && !hidden && entries[rows[at] ?? 0]?.find);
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

/** A later layer wins, but `limits` are merged and `files` add up. */
function merged(...layers: Omit<TestEntry, 'find'>[]): Omit<TestConfig, 'name' | 'points'> & TestSettings {
  const files = layers.flatMap((layer) => layer.files ?? []);
  return Object.assign({}, USUAL, ...layers, {
    limits: Object.assign({}, ...layers.map(({ limits }) => limits)),
    files: files.length > 0 ? files : undefined,
  });
}
