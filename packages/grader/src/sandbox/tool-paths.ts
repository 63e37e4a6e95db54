// How this machine's tools are reached from inside the sandbox.
import { existsSync, lstatSync, readdirSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { isUnder } from '../model/files.ts';
import { pathFolders, type Tool } from './tools.ts';

/** Holds, under each tool's own name, the links that lie in folders which the sandbox does not have. */
export const LINKS = '/links';
const USUAL_PATH = ['/usr/local/bin', '/usr/bin', '/bin'];
export const SYSTEM = ['/usr', '/bin', '/sbin', '/lib', '/lib32', '/lib64', '/libx32', '/nix/store'];
/** What a tool needs of the folder that it is installed in. */
const INSTALLATION = /^(bin|lib(64|exec)?|include|share|conf|jre|release|pyvenv\.cfg)$|-linux-/;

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
export const needsOwnLink = ({ name, path, realPath }: Tool) =>
  !isAbsolute(name) && !(isSystem(path) && isSystem(realPath)) && lstatSync(path).isSymbolicLink();

/** A tool outside the system brings its installation, unless that folder is a general one, such as a home. */
export function toolFolders({ realPath }: Tool): string[] {
  if (isSystem(realPath)) return [];
  const prefix = dirname(dirname(realPath));
  const home = homeFolder() ?? '/';
  const general = dirname(prefix) === '/' || isUnder(join(home, '.local', 'bin'), prefix);
  if (general || basename(dirname(realPath)) !== 'bin') return [realPath];
  return readdirSync(prefix)
    .filter((name) => INSTALLATION.test(name))
    .map((name) => join(prefix, name))
    .filter(existsSync);
}

/** Undefined for a user who has none, as in a container that runs under an id with no entry in /etc/passwd. */
export function homeFolder(): string | undefined {
  try {
    return realpathSync(homedir());
  } catch {
    return undefined;
  }
}

const isSystem = (path: string) => SYSTEM.some((folder) => isUnder(path, folder));
