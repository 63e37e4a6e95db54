import { existsSync, lstatSync, readdirSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { runTool } from './run-tool.ts';
import { installHint, onPath, pathFolders, type Tool } from './tools.ts';

export const SCRATCH = '/box';
/** Holds, under each tool's own name, the links that lie in folders which the sandbox does not have. */
const LINKS = '/links';
const USUAL_PATH = ['/usr/local/bin', '/usr/bin', '/bin'];
const SYSTEM = ['/usr', '/bin', '/sbin', '/lib', '/lib32', '/lib64', '/libx32', '/nix/store'];
/** What compilers and runtimes read under /etc. */
const ETC_FILES = /^(alternatives|ld\.so\..*|ld-musl.*|java.*|crypto-policies|python.*|perl|mono|R)$/;
/** What a tool needs of the folder that it is installed in. */
const INSTALLATION = /^(bin|lib(64|exec)?|include|share|conf|jre|release|pyvenv\.cfg)$|-linux-/;

export interface Bubblewrap {
  readonly kind: 'available';
  readonly path: string;
  /** Whether it can bound a tmpfs, which came with version 0.7. */
  readonly canLimitTmpfs: boolean;
  /** The options that every sandbox gets. */
  readonly baseArguments: readonly string[];
}

export interface NoBubblewrap {
  /** With `blocked`, the reason holds the command that lifts the block. */
  readonly kind: 'unavailable' | 'blocked';
  readonly reason: string;
}

/** Finds bubblewrap and tries it, since many containers have it installed and forbid the namespaces that it needs. */
export async function findBubblewrap(): Promise<Bubblewrap | NoBubblewrap> {
  if (process.platform !== 'linux') return unavailable('the sandbox needs Linux');
  const [path] = onPath('bwrap');
  if (!path) return unavailable(`bubblewrap is not installed (${installHint('bwrap')})`);
  const baseArguments = [...isolationArguments(), ...systemMounts()];
  const probe = (...extra: string[]) =>
    runTool(path, [...baseArguments, ...extra, '--tmpfs', SCRATCH, '/bin/sh', '-c', ':']);
  const available = { kind: 'available', path, baseArguments } as const;
  if (!(await probe('--size', '4096')).failure) return { ...available, canLimitTmpfs: true };
  const { failure } = await probe();
  if (!failure) return { ...available, canLimitTmpfs: false };
  if (APPARMOR_SYMPTOM.test(failure))
    return { kind: 'blocked', reason: `${APPARMOR} (${failure}). ${howToAllow(real(path))}` };
  return unavailable(
    `bubblewrap cannot make a sandbox here, perhaps because namespaces are not allowed (${failure})`,
  );
}

export const unavailable = (reason: string): NoBubblewrap => ({ kind: 'unavailable', reason });

const APPARMOR = 'AppArmor seems to stop bubblewrap, as it does by default on Ubuntu 24.04';
/** AppArmor lets bubblewrap make its namespaces, and then refuses the first thing that it does in them. */
const APPARMOR_SYMPTOM =
  /(setting up [ug]id map|RTM_NEW(ADDR|LINK)): (Permission denied|Operation not permitted)/;

const howToAllow = (path: string) =>
  `To allow it, run: echo 'abi <abi/4.0>, profile bwrap ${path} flags=(unconfined) { userns, }' | ` +
  'sudo tee /etc/apparmor.d/bwrap && sudo apparmor_parser -r /etc/apparmor.d/bwrap';

interface Contents {
  readonly runner: string;
  readonly tools: readonly Tool[];
  /** Paths that stay out of sight even when they lie within a system or tool folder. */
  readonly hide: readonly string[];
  readonly scratchBytes: number;
}

/** Nothing of the host is writable: files come and go through the runner's pipes. */
export function bubblewrapArguments(
  { baseArguments, canLimitTmpfs }: Bubblewrap,
  contents: Contents,
): string[] {
  const folders = [...new Set(contents.tools.flatMap(toolFolders))];
  const mounted = [...SYSTEM, ...folders];
  const masked = [...new Set([...contents.hide, homedir(), '/usr/src'].filter(existsSync).map(real))].filter(
    (path) =>
      mounted.some((folder) => isUnder(path, folder)) &&
      !/^\/usr(\/local)?(\/(s?bin|lib\d*|include|share))?$/.test(path),
  );
  const maskedFolders = masked.filter((path) => statSync(path).isDirectory());
  const mounts = [
    ...folders.map((path) => ['--ro-bind', path, path]),
    ...masked.map((path) =>
      maskedFolders.includes(path) ? ['--tmpfs', path] : ['--ro-bind', '/dev/null', path],
    ),
  ].sort((a, b) => String(a.at(-1)).length - String(b.at(-1)).length);
  return [
    ...baseArguments,
    ...[...new Set(folders.flatMap(parents))].sort().flatMap((path) => ['--dir', path]),
    ...mounts.flat(),
    ...(folders.some((path) => isUnder(path, '/tmp')) ? [] : ['--symlink', `${SCRATCH}/tmp`, '/tmp']),
    ...['--dir', LINKS],
    ...contents.tools
      .filter(needsOwnLink)
      .flatMap((tool) => ['--symlink', tool.realPath, join(LINKS, tool.name)]),
    ...['--ro-bind', contents.runner, '/runner'],
    ...(canLimitTmpfs ? ['--size', String(contents.scratchBytes)] : []),
    ...['--tmpfs', SCRATCH],
    ...[...maskedFolders, '/dev', '/'].flatMap((path) => ['--remount-ro', path]),
    '/runner',
  ];
}

/**
 * The path by which a tool is started inside. clang++ and ccache act by the name that they are called by, so a link
 * with another name than its target is kept. Other tools find their installation from their real path.
 */
export function sandboxPath(tool: Tool): string {
  if (needsOwnLink(tool) && basename(tool.realPath) !== tool.name) return join(LINKS, tool.name);
  return isSystem(tool.path) ? tool.path : tool.realPath;
}

/** A PATH on which each tool's name means what it does on this machine. */
export function searchPath(tools: readonly Tool[]): string {
  const order = pathFolders().map((folder) => resolve(folder));
  const folders = tools
    .filter((tool) => !needsOwnLink(tool) || !isSystem(tool.realPath))
    .toSorted((a, b) => order.indexOf(dirname(a.path)) - order.indexOf(dirname(b.path)))
    .map(({ path, realPath }) => dirname(isSystem(path) ? path : realPath));
  return [...new Set([...(tools.some(needsOwnLink) ? [LINKS] : []), ...folders, ...USUAL_PATH])].join(':');
}

/** A link that lies outside the system's folders, or leads out of them, is not in the sandbox or dangles there. */
const needsOwnLink = ({ name, path, realPath }: Tool) =>
  !isAbsolute(name) && !(isSystem(path) && isSystem(realPath)) && lstatSync(path).isSymbolicLink();

function isolationArguments(): string[] {
  // As root, the runner keeps what it needs to start programs as another user and to clear up after them.
  const kept = ['SETUID', 'SETGID', 'KILL', 'CHOWN', 'FOWNER', 'DAC_OVERRIDE'];
  const privileges =
    process.getuid?.() === 0 ? kept.flatMap((name) => ['--cap-add', `CAP_${name}`]) : ['--unshare-user'];
  return [
    ...['pid', 'net', 'ipc', 'uts', 'cgroup-try'].map((kind) => `--unshare-${kind}`),
    ...['--cap-drop', 'ALL', ...privileges],
    ...['--as-pid-1', '--die-with-parent', '--new-session', '--hostname', 'sandbox'],
  ];
}

function systemMounts(): string[] {
  const settings = readdirSync('/etc').filter((name) => ETC_FILES.test(name));
  return [
    ...SYSTEM.filter(existsSync).flatMap((path) =>
      lstatSync(path).isSymbolicLink() ? ['--symlink', readlinkSync(path), path] : ['--ro-bind', path, path],
    ),
    ...['--dir', '/etc'],
    ...settings.flatMap((name) => ['--ro-bind-try', `/etc/${name}`, `/etc/${name}`]),
    ...['--proc', '/proc', '--dev', '/dev'],
  ];
}

/** A tool outside the system brings its installation, unless that folder is a general one, such as a home. */
function toolFolders({ realPath }: Tool): string[] {
  if (isSystem(realPath)) return [];
  const prefix = dirname(dirname(realPath));
  const home = existsSync(homedir()) ? real(homedir()) : homedir();
  const general = dirname(prefix) === '/' || isUnder(join(home, '.local', 'bin'), prefix);
  if (general || basename(dirname(realPath)) !== 'bin') return [realPath];
  return readdirSync(prefix)
    .filter((name) => INSTALLATION.test(name))
    .map((name) => join(prefix, name))
    .filter(existsSync);
}

const real = (path: string) => realpathSync(path);
const parents = (path: string): string[] =>
  dirname(path) === '/' ? [] : [dirname(path), ...parents(dirname(path))];
const isUnder = (path: string, folder: string) => path.startsWith(`${folder}/`);
const isSystem = (path: string) => SYSTEM.some((folder) => isUnder(path, folder));
