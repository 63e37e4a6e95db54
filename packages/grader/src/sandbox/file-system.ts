// The sandbox's root is a bounded tmpfs that holds both the working folder and /tmp, so that a file can be renamed from
// one to the other. All that comes from the host is mounted read-only on it. After a job that changed the root,
// runner/reset.c deletes everything but the mount points, and makes the symbolic links again.
import {
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { isUnder } from '../model/files.ts';
import { homeFolder, LINKS, needsOwnLink, SYSTEM, toolFolders } from './tool-paths.ts';
import type { Tool } from './tools.ts';

export const SCRATCH = '/box';
export const RUNNER = '/runner';
/** A tool that is installed in one of these is mounted under `RELOCATED`, and a link leads there from its own path. */
const TEMPORARY = ['/tmp', '/var/tmp', '/dev/shm'];
const RELOCATED = '/host';
/** What compilers, runtimes and the C library read under /etc. */
const ETC_FILES =
  /^(alternatives|ld\.so\..*|ld-musl.*|java.*|crypto-policies|python.*|perl|mono|R|services|protocols|os-release|terminfo)$/;

export interface Contents {
  /** The host's path of each file that we supply, by its path inside. */
  readonly ownFiles: ReadonlyMap<string, string>;
  readonly tools: readonly Tool[];
  /** Paths that stay out of sight even when they lie within a system or tool folder. */
  readonly hide: readonly string[];
  readonly scratchBytes: number;
}

/** One option of bubblewrap's. Its last word is the path that it makes inside. */
type Entry = readonly string[];

/** Nothing of the host is writable: files come and go through the runner's pipes. */
export function fileSystemArguments(contents: Contents, canLimitTmpfs: boolean): string[] {
  const bounded = [...(canLimitTmpfs ? ['--size', String(contents.scratchBytes)] : []), '--tmpfs'];
  const folders = [...new Set(contents.tools.flatMap(toolFolders))];
  const entries = [
    ...systemEntries(),
    ...[...contents.ownFiles].map(([inside, outside]) => ['--ro-bind', outside, inside]),
    ...folders.map((path) => ['--ro-bind', path, mountPoint(path)]),
    ...masks(contents.hide, [...SYSTEM, ...folders]),
    ...contents.tools
      .filter(needsOwnLink)
      .map((tool) => ['--symlink', tool.realPath, join(LINKS, tool.name)]),
    ['--symlink', '../tmp', '/var/tmp'],
  ];
  const readOnly = [...parentEntries(entries), ...entries].sort(
    (a, b) => pathOf(a).length - pathOf(b).length,
  );
  const hasQueues = /\bmqueue$/m.test(readFileSync('/proc/filesystems', 'utf8'));
  return [
    ...[...bounded, '/', '--dir', '/tmp', '--dir', SCRATCH, '--proc', '/proc', '--dev', '/dev'],
    ...[...bounded, '/dev/shm', ...(hasQueues ? ['--mqueue', '/dev/mqueue'] : [])],
    ...readOnly.flat(),
    ...[...new Set(folders.flatMap((path) => temporaryEntryOf(path) ?? []))].flatMap((path) => [
      '--symlink',
      RELOCATED + path,
      path,
    ]),
    ...[...readOnly.filter(([option]) => option === '--tmpfs').map(pathOf), '/dev'].flatMap((path) => [
      '--remount-ro',
      path,
    ]),
  ];
}

const systemEntries = (): Entry[] => [
  ...SYSTEM.filter(existsSync).map((path) =>
    lstatSync(path).isSymbolicLink() ? ['--symlink', readlinkSync(path), path] : ['--ro-bind', path, path],
  ),
  ...readdirSync('/etc')
    .filter((name) => ETC_FILES.test(name))
    .map((name) => ['--ro-bind-try', `/etc/${name}`, `/etc/${name}`]),
];

/** Covers the private paths that the mounted folders would otherwise show. */
function masks(hide: readonly string[], mounted: readonly string[]): Entry[] {
  const paths = [...hide, homeFolder() ?? [], '/usr/src']
    .flat()
    .filter(existsSync)
    .map((path) => realpathSync(path));
  return [...new Set(paths)]
    .filter((path) => mounted.some((folder) => isUnder(path, folder)))
    .filter((path) => !/^\/usr(\/local)?(\/(s?bin|lib\d*|include|share))?$/.test(path))
    .map((path) => [
      ...(statSync(path).isDirectory() ? ['--tmpfs'] : ['--ro-bind', '/dev/null']),
      mountPoint(path),
    ]);
}

/**
 * The folders that lead to the entries. One at the top, such as /etc, is a mount of its own, so that it can be made
 * read-only. The others are made explicitly, since bubblewrap would make them readable by their owner alone.
 */
function parentEntries(entries: readonly Entry[]): Entry[] {
  const paths = entries.map(pathOf);
  return [...new Set(paths.flatMap(parents))]
    .filter((path) => !paths.includes(path))
    .map((path) => [dirname(path) === '/' ? '--tmpfs' : '--dir', path]);
}

/** For /tmp/kit/bin, /tmp/kit. Undefined for a path in no temporary folder. */
const temporaryEntryOf = (path: string) =>
  [path, ...parents(path)].find((each) => TEMPORARY.includes(dirname(each)));
const mountPoint = (path: string) => (temporaryEntryOf(path) ? RELOCATED + path : path);
const pathOf = (entry: Entry) => entry.at(-1) ?? '';
const parents = (path: string): string[] =>
  dirname(path) === '/' ? [] : [dirname(path), ...parents(dirname(path))];
