import { posix } from 'node:path';
import { isInBackupOrTestFolder } from './backups-and-tests.ts';
import { C_FAMILY, distance, folderOf, sortBy } from './paths.ts';
import { type Include, scanSource } from './scan-source.ts';
import type { SourceTree } from './source-tree.ts';

/** A submission may have an unrelated `string.h` in some other folder. It must not shadow the system's header. */
const SYSTEM_HEADER =
  /^(sys\/.*|[^.]*|(assert|ctype|errno|fcntl|float|inttypes|limits|malloc|math|memory|pthread|setjmp|signal|std\w+|strings?|time|unistd)\.h)$/;

/** For each file reached, a map from the text of each of its #includes to the file which that resolves to. */
export type IncludeGraph = ReadonlyMap<string, ReadonlyMap<string, string>>;

/** In an `IncludeGraph`, submitted files have relative paths, and the instructor's driver files are `/driver/…`. */
export const isDriverFile = (path: string): boolean => path.startsWith('/');

/** Follows #includes transitively, from `roots` (the entry file first) and from every file of the instructor's driver. */
export function followIncludes(tree: SourceTree, roots: readonly string[], driver: SourceTree): IncludeGraph {
  const [entry = ''] = roots;
  const graph = new Map<string, Map<string, string>>();
  const follow = (includer: string, relativeTo: string, includes: readonly Include[]) => {
    const targets = new Map<string, string>();
    graph.set(includer, targets);
    for (const include of includes) {
      const [path] = includeCandidates(tree, relativeTo, include).filter((path) => path !== includer);
      const [driverHeader] = isDriverFile(includer) || include.angled ? [] : driver.named(include.spelled);
      // Students need not hand in a header that the driver provides. If they have no copy of it, or have one only
      // among backups or tests, the driver's is used.
      if (driverHeader && (!path || isInBackupOrTestFolder(path, entry))) {
        if (include.spelled !== posix.basename(driverHeader) && !SYSTEM_HEADER.test(include.spelled))
          targets.set(include.spelled, `/driver/${driverHeader}`);
        continue;
      }
      if (!path || (isDriverFile(includer) && isInBackupOrTestFolder(path, entry))) continue;
      targets.set(include.spelled, path);
      if (!graph.has(path)) follow(path, path, includesOf(tree, path));
    }
  };
  for (const path of roots) if (!graph.has(path)) follow(path, path, includesOf(tree, path));
  for (const path of driver.paths) {
    const isWithinDriver = ({ spelled }: Include) =>
      driver.paths.includes(posix.join(folderOf(path), spelled));
    follow(
      `/driver/${path}`,
      entry,
      driver.scan(path).includes.filter((include) => !isWithinDriver(include)),
    );
  }
  return graph;
}

/**
 * The submitted files that an #include may refer to, the likeliest first. Its letter case, slashes and folders may all
 * differ from the file's, so without an exact match every file of that name is a candidate.
 */
export function includeCandidates(
  tree: SourceTree,
  includer: string,
  { spelled, angled }: Include,
): string[] {
  const path = spelled.replaceAll('\\', '/');
  const exact = posix.join(folderOf(includer), path);
  const sameName = tree.named(path);
  if (!angled && sameName.includes(exact)) return [exact];
  if (SYSTEM_HEADER.test(path)) return [];
  const segments = path.toLowerCase().split('/').reverse();
  const matchingTrailingSegments = (other: string) => {
    const otherSegments = other.toLowerCase().split('/').reverse();
    return [...segments, undefined].findIndex(
      (segment, index) => segment === undefined || segment !== otherSegments[index],
    );
  };
  return sortBy(sameName, (other) => [
    other.toLowerCase() !== exact.toLowerCase(),
    -matchingTrailingSegments(other),
    isInBackupOrTestFolder(other, includer),
    !/(^|\/)(inc|includes?|headers?)$/i.test(folderOf(other)),
    distance(includer, other),
  ]);
}

/** `tree.scan` reads only files with a C or C++ extension. An included file may have any, such as .tpp or .def. */
function includesOf(tree: SourceTree, path: string): readonly Include[] {
  return (C_FAMILY.test(path) ? tree.scan(path) : scanSource(tree.text(path), () => false)).includes;
}
