import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { basename, delimiter, dirname, isAbsolute, join } from 'node:path';
import { ToolError } from '../model/errors.ts';
import { runTool } from './run-tool.ts';

/** A compiler, runtime or other program of this machine. */
export interface Tool {
  readonly name: string;
  /** As found on PATH: some programs act by the name that they are called by. */
  readonly path: string;
  readonly realPath: string;
  /** Changes when the tool is replaced. */
  readonly fingerprint: string;
}

export async function findTool(name: string): Promise<Tool | undefined> {
  for (const found of onPath(name)) {
    const path = basename(dirname(found)) === 'shims' ? await behindShim(found) : found;
    if (!path) continue;
    const realPath = realpathSync(path);
    const { size, mtimeMs } = statSync(realPath);
    return { name, path, realPath, fingerprint: `${realPath} ${size} ${mtimeMs}` };
  }
  return undefined;
}

/** What a script, a Makefile or a compiler may start, though the assignment does not name it. */
export const BUILD_TOOLS = ['gcc', 'g++', 'cc', 'c++', 'clang', 'clang++', 'make', 'as', 'ld'];

export const pathFolders = (): string[] => (process.env.PATH ?? '').split(delimiter).filter(isAbsolute);

export const onPath = (name: string): string[] =>
  (isAbsolute(name) ? [name] : pathFolders().map((folder) => join(folder, name))).filter(isProgram);

const PACKAGES: Record<string, string> = {
  bwrap: 'bubblewrap',
  gcc: 'build-essential',
  'g++': 'build-essential',
  gdb: 'gdb',
  ar: 'binutils',
  nm: 'binutils',
  objcopy: 'binutils',
  java: 'default-jdk-headless',
  javac: 'default-jdk-headless',
  node: 'nodejs',
  python3: 'python3',
  valgrind: 'valgrind',
};

/** The Debian package that has a program. */
export const packageOf = (name: string): string => (Object.hasOwn(PACKAGES, name) && PACKAGES[name]) || name;

export const installHint = (name: string): string =>
  Object.hasOwn(PACKAGES, name)
    ? `on Debian or Ubuntu: sudo apt install ${PACKAGES[name]}`
    : 'it is not on PATH';

export const missingTool = (name: string): ToolError =>
  new ToolError(`${name} is not installed (${installHint(name)})`);

/** A shim of pyenv, asdf, rbenv or mise needs the home folder, which programs do not get. */
async function behindShim(shim: string): Promise<string | undefined> {
  const home = dirname(dirname(shim));
  const manager = basename(home).replace(/^\./, '');
  const [program] = [join(home, 'bin', manager), manager].flatMap(onPath);
  const path = program && (await runTool(program, ['which', basename(shim)])).stdout.trim();
  return path && isProgram(path) ? path : undefined;
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
