import { posix } from 'node:path';
import { isInBackupOrTestFolder } from './backups-and-tests.ts';
import { C_FAMILY, distance, folderOf, sortBy } from './paths.ts';
import { type Include, scanSource } from './scan-source.ts';
import type { SourceTree } from './source-tree.ts';

/** The system's headers. Another project's `string.h` must not stand in for one. */
const STANDARD =
  /^(sys\/.*|[^.]*|(assert|ctype|errno|fcntl|float|inttypes|limits|malloc|math|memory|pthread|setjmp|signal|std\w+|strings?|time|unistd)\.h)$/;

/** For each including file, the file that each of its includes means. */
export type Resolved = ReadonlyMap<string, ReadonlyMap<string, string>>;

/** Follows includes from these files and from the driver, whose files are keyed as `/driver/…`. */
export function followIncludes(tree: SourceTree, from: readonly string[], driver: SourceTree): Resolved {
  const [first = ''] = from;
  const resolved = new Map<string, Map<string, string>>();
  const follow = (key: string, beside: string, includes: readonly Include[]) => {
    const meanings = new Map<string, string>();
    resolved.set(key, meanings);
    for (const include of includes) {
      const [path] = meaningsOf(tree, beside, include).filter((path) => path !== key);
      const [given] = key.startsWith('/') || include.angled ? [] : driver.named(include.spelled);
      // The driver's own copy of a header is likelier than one in a backup.
      if (given && (!path || isInBackupOrTestFolder(path, first))) {
        if (include.spelled !== posix.basename(given) && !STANDARD.test(include.spelled))
          meanings.set(include.spelled, `/driver/${given}`);
        continue;
      }
      if (!path || (key.startsWith('/') && isInBackupOrTestFolder(path, first))) continue;
      meanings.set(include.spelled, path);
      if (!resolved.has(path)) follow(path, path, includesOf(tree, path));
    }
  };
  for (const path of from) if (!resolved.has(path)) follow(path, path, includesOf(tree, path));
  for (const path of driver.paths) {
    const isOwn = ({ spelled }: Include) => driver.paths.includes(posix.join(folderOf(path), spelled));
    follow(
      `/driver/${path}`,
      first,
      driver.scan(path).includes.filter((include) => !isOwn(include)),
    );
  }
  return resolved;
}

/** The files that an include may mean, the likeliest first: by the folders that it spells, then the nearest. */
export function meaningsOf(tree: SourceTree, includer: string, { spelled, angled }: Include): string[] {
  const path = spelled.replaceAll('\\', '/');
  const exact = posix.join(folderOf(includer), path);
  const named = tree.named(path);
  if (!angled && named.includes(exact)) return [exact];
  if (STANDARD.test(path)) return [];
  const parts = path.toLowerCase().split('/').reverse();
  const matchingParts = (other: string) => {
    const own = other.toLowerCase().split('/').reverse();
    return [...parts, undefined].findIndex((part, index) => part === undefined || part !== own[index]);
  };
  return sortBy(named, (other) => [
    other.toLowerCase() !== exact.toLowerCase(),
    -matchingParts(other),
    isInBackupOrTestFolder(other, includer),
    !/(^|\/)(inc|includes?|headers?)$/i.test(folderOf(other)),
    distance(includer, other),
  ]);
}

/** A file of any kind may be included, such as a .tpp or a .def. */
function includesOf(tree: SourceTree, path: string): readonly Include[] {
  return (C_FAMILY.test(path) ? tree.scan(path) : scanSource(tree.text(path), () => false)).includes;
}
